import type { Item } from '../../../model/index.js';
import { isHighlighted, type Carry } from '../../../player/carry.js';
import { reshapable } from '../../../player/resolvers/reshape.js';
import type { DisplayItem } from '../../../player/projections.js';
import { applyLook, type ItemView } from '../../inventory-item/look.js';
import { isBuiltInTag } from '../../kinds.js';
import { DeclaredStore, type DeclaringGrid } from '../../inventory-item/declared-store.js';
import type { GridState } from '../grid-state.js';
import { createView, lookOf, matchesSearch, tagOf } from '../../view/item-views.js';

export const NEEDS = ['config', 'touched', 'declared', 'range', 'carry', 'heldId', 'card'] as const;
type Given = Pick<GridState, (typeof NEEDS)[number]>;

/** A touch belongs to the node that it began on, so a held item's view stays when scrolled away. */
function isWanted({ config, range, heldId }: Given, item: Item): boolean {
  const { x, y, columns, rows } = range;
  if (item.id === heldId) return true;
  if (item.x >= x + columns || item.y >= y + rows) return false;
  if (item.x >= x && item.y >= y) return true;
  const shape = config.inventory.shapeOf(item, item.container);
  return item.x + shape.columns > x && item.y + shape.rows > y;
}

const isCarried = ({ item, others }: Carry, { id }: Item): boolean =>
  item.id === id || !!others?.some((other) => other.id === id);

function statesOf({ config, carry, card }: Given, item: DisplayItem): string {
  const { inventory, kind } = config;
  const type = inventory.type(item.type);
  return [
    carry && isCarried(carry, item) && !carry.part && !carry.resizing && kind.isStorage && 'lifted',
    card?.item.id === item.id && 'selected',
    config.marked.includes(item.id) && 'marked',
    item.equipped && 'equipped',
    type?.locked && 'locked',
    !item.quantity && 'empty',
    inventory.isPending(item.id) && 'pending',
    !matchesSearch(config, item) && 'dimmed',
    carry && kind.isStorage && isHighlighted(inventory, carry, item) && 'target',
    item.projection
      ? 'projected'
      : type?.resizable && reshapable({ inventory, item, from: kind }) && 'resizable',
  ]
    .filter(Boolean)
    .join(' ');
}

const differsOnlyInData = (a: Item, b: Item): boolean =>
  (Object.keys({ ...a, ...b }) as (keyof Item)[]).every((field) => field === 'data' || a[field] === b[field]);

function present(now: Given, view: ItemView, item: Item | undefined, isForced: boolean): void {
  const before = view.look;
  const states = item ? statesOf(now, item) : '';
  const ownStates = item && now.config.itemParts?.(item);
  // A declared child's own attributes may have changed with the item the same.
  const hasSameStates =
    before?.states === states && before.ownStates === ownStates && (view.isDrawn || !view.isUpdatePending);
  const isSame = before?.item === item && (!item || hasSameStates);
  if (isSame && !isForced) return;
  // Wear and charges change in every frame, and leave the rest of the look as it is.
  const isOnlyData = !isForced && hasSameStates && item && before && differsOnlyInData(before.item, item);
  const look =
    item &&
    (isOnlyData ? { ...before, item } : lookOf(now.config, item, states, now.config.container, ownStates));
  applyLook(view, look);
  if (!view.isUpdatePending) view.requestUpdate();
}

/** One element for each item in sight: the page's own child if it has one, or else a view made here. */
export class ItemLayer {
  projected: readonly DisplayItem[] = [];
  private readonly views = new Map<string, ItemView>();

  constructor(
    private readonly layer: Element,
    private readonly children: DeclaringGrid,
  ) {}

  /** Brings the views of these items up to date, and touches no other. New ones are made of `spares` if they can be. */
  draw(now: Given, ids: Iterable<string | undefined>, isForced = false, spares: ItemView[] = []): void {
    const { views } = this;
    const { inventory, container } = now.config;
    let newViews: DocumentFragment | undefined;
    for (const id of ids) {
      if (id === undefined) continue;
      const found = inventory.item(id) ?? this.projected.find((each) => each.id === id);
      const item = found?.container === container?.id ? found : undefined;
      const child = this.children.entries.get(id)?.now.child;
      const needsView = item && !child && isWanted(now, item);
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
        const tag = spares.length && !DeclaredStore.of(inventory).originOf(item) && tagOf(inventory, item);
        const spare = spares.findIndex(({ localName }) => localName === tag);
        view = spare < 0 ? createView(inventory, item) : (spares.splice(spare, 1)[0] as ItemView);
        view.setAttribute('item-id', id);
        views.set(id, view);
        present(now, view, item, true);
        if (spare < 0) (newViews ??= document.createDocumentFragment()).appendChild(view);
      }
    }
    if (newViews) this.layer.appendChild(newViews);
  }

  drawAll(now: Given, isForced: boolean): void {
    const inSight = now.config.container?.itemsIn(now.range).map(({ id }) => id) ?? [];
    this.draw(now, new Set([...this.views.keys(), ...this.children.entries.keys(), ...inSight]), isForced);
  }

  /** The views that have scrolled out of sight draw the items that have come into it. */
  scroll(now: Given): void {
    const { views } = this;
    const spares: ItemView[] = [];
    for (const [id, view] of views) {
      if (view.look && isWanted(now, view.look.item)) continue;
      views.delete(id);
      // The game's own element or content may keep something of the item that it first drew.
      if (isBuiltInTag(view.localName) && !view.firstChild) spares.push(view);
      else view.remove();
    }
    const arrivals = [...(now.config.container?.itemsIn(now.range) ?? []), ...this.projected];
    this.draw(
      now,
      arrivals.flatMap(({ id }) => (views.has(id) ? [] : id)),
      false,
      spares,
    );
    for (const view of spares) view.remove();
  }
}
