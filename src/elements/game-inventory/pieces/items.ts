import type { Item } from '../../../model/index.js';
import { lightsUp, type Carry } from '../../../player/carry.js';
import { reshapable } from '../../../player/meanings/reshape.js';
import type { Shown } from '../../../player/projected.js';
import { applyLook, type ItemView } from '../../inventory-item/look.js';
import { DeclaredStore, type DeclaringGrid } from '../markup/declared-store.js';
import { piece, type Piece, type Scene } from '../scene.js';
import { createView, lookOf, matchesSearch, tagOf } from './item-views.js';

const NEEDS = ['setup', 'touched', 'declared', 'range', 'carry', 'heldId', 'card'] as const;
type Given = Pick<Scene, (typeof NEEDS)[number]>;

function isInSight({ setup, range }: Given, item: Item): boolean {
  const { x, y, columns, rows } = range;
  const shape = setup.inventory.shapeOf(item, item.container);
  return item.x < x + columns && item.y < y + rows && item.x + shape.columns > x && item.y + shape.rows > y;
}

const isCarried = ({ item, others }: Carry, { id }: Item): boolean =>
  item.id === id || !!others?.some((other) => other.id === id);

function statesOf({ setup, carry, card }: Given, item: Shown): string {
  const { inventory, kind } = setup;
  const type = inventory.type(item.type);
  return [
    carry && isCarried(carry, item) && !carry.part && !carry.resizing && kind.isStorage && 'lifted',
    card?.item.id === item.id && 'selected',
    setup.marked.includes(item.id) && 'marked',
    item.equipped && 'equipped',
    type?.locked && 'locked',
    !item.quantity && 'empty',
    inventory.isPending(item.id) && 'pending',
    !matchesSearch(setup, item) && 'dimmed',
    carry && kind.isStorage && lightsUp(inventory, carry, item) && 'target',
    item.projection
      ? 'projected'
      : type?.resizable && reshapable({ inventory, item, from: kind }) && 'resizable',
  ]
    .filter(Boolean)
    .join(' ');
}

function present(now: Given, view: ItemView, item: Item | undefined, isForced: boolean): void {
  const before = view.look;
  const states = item ? statesOf(now, item) : '';
  const ownStates = item && now.setup.itemParts?.(item);
  // A declared child's own attributes may have changed with the item the same.
  const isSame =
    before?.item === item &&
    (!item || (before?.states === states && before.ownStates === ownStates && !view.isUpdatePending));
  if (isSame && !isForced) return;
  applyLook(view, item && { ...lookOf(now.setup, item, states, now.setup.container), ownStates });
  if (!view.isUpdatePending) view.requestUpdate();
}

/** One element for each item in sight: the page's own child if it has one, or else a view made here. */
export function items(layer: Element, children: DeclaringGrid): Piece {
  const views = new Map<string, ItemView>();
  let projected: readonly Shown[] = [];

  /** Brings the views of these items up to date, and touches no other. */
  function draw(now: Given, ids: Iterable<string | undefined>, isForced = false): void {
    const { inventory, container } = now.setup;
    let newViews: DocumentFragment | undefined;
    for (const id of ids) {
      if (id === undefined) continue;
      const found = inventory.item(id) ?? projected.find((each) => each.id === id);
      const item = found?.container === container?.id ? found : undefined;
      const child = children.entries.get(id)?.now.child;
      // A touch belongs to the node that it began on, so a held item's view stays when scrolled away.
      const needsView = item && !child && (isInSight(now, item) || id === now.heldId);
      let view = views.get(id);
      if (view && (!needsView || view.localName !== tagOf(inventory, item))) {
        view.remove();
        views.delete(id);
        view = undefined;
      }
      if (!found) DeclaredStore.of(inventory).forget(id);
      if (child) present(now, child, item, isForced);
      else if (view) present(now, view, item, isForced);
      else if (needsView) {
        view = createView(inventory, item);
        view.setAttribute('item-id', id);
        views.set(id, view);
        present(now, view, item, true);
        (newViews ??= document.createDocumentFragment()).appendChild(view);
      }
    }
    if (newViews) layer.appendChild(newViews);
  }

  return piece(NEEDS, (now, before) => {
    const { setup, touched, declared, range } = now;
    const { inventory, container, edition } = setup;
    const wasProjected = projected;
    projected = setup.projected();
    draw(
      now,
      [...wasProjected, ...projected].map(({ id }) => id),
    );
    // Which items light up depends on what is in hand, and on the verbs.
    const isOtherHand = now.carry?.item !== before.carry?.item || now.carry?.part !== before.carry?.part;
    const mayLightUp = now.carry && touched !== before.touched && !touched.ids.length;
    if (
      setup !== before.setup ||
      range !== before.range ||
      mayLightUp ||
      (isOtherHand && inventory.verbs().length)
    ) {
      const inSight = container?.itemsIn(range).map(({ id }) => id) ?? [];
      draw(
        now,
        new Set([...views.keys(), ...children.entries.keys(), ...inSight]),
        edition !== before.setup?.edition,
      );
    }
    if (touched !== before.touched) {
      draw(now, touched.ids);
      const retyped =
        touched.type && container?.items.flatMap(({ id, type }) => (type === touched.type ? id : []));
      if (retyped) draw(now, retyped, true);
      draw(now, touched.holders?.filter((id) => inventory.container(id)?.sockets) ?? [], true);
    }
    if (declared !== before.declared) draw(now, declared);
    if (isOtherHand || now.heldId !== before.heldId) {
      const others = [before.carry, now.carry].flatMap((carry) => carry?.others ?? []);
      draw(now, [before.heldId, now.heldId, ...others.map(({ id }) => id)]);
    }
    if (now.card?.item.id !== before.card?.item.id) draw(now, [before.card?.item.id, now.card?.item.id]);
  });
}
