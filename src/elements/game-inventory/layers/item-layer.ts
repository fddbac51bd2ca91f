import type { Inventory, Item } from '../../../model/index.js';
import { isHighlighted, type Carry } from '../../../player/carry.js';
import { differsOnlyInData } from '../../../player/data-change.js';
import { reshapable } from '../../../player/resolvers/reshape.js';
import type { DisplayItem } from '../../../player/projections.js';
import { applyLook, type ItemView } from '../../inventory-item/look.js';
import { isBuiltInTag } from '../../kinds.js';
import { DeclaredStore, type DeclaringGrid } from '../../inventory-item/declared-store.js';
import type { GridState } from '../grid-state.js';
import { Backlog, MOST_AT_ONCE } from '../../view/backlog.js';
import { createView, lookOf, matchesSearch, tagOf } from '../../view/item-views.js';

export const NEEDS = [
  'config',
  'touched',
  'declared',
  'slice',
  'range',
  'isFlush',
  'carry',
  'heldId',
  'card',
] as const;
type ItemLayerState = Pick<GridState, (typeof NEEDS)[number]>;

/**
 * Whether an item needs an element. A held item keeps its element when scrolled away, because touch events go
 * to the node where the touch began.
 */
function isInView({ config, range, heldId }: ItemLayerState, item: Item): boolean {
  const { x, y, columns, rows } = range;
  if (item.id === heldId) return true;
  if (item.x >= x + columns || item.y >= y + rows) return false;
  if (item.x >= x && item.y >= y) return true;
  const shape = config.inventory.shapeOf(item, item.container);
  return item.x + shape.columns > x && item.y + shape.rows > y;
}

const isCarried = ({ item, others }: Carry, { id }: Item): boolean =>
  item.id === id || !!others?.some((other) => other.id === id);

function statesOf({ config, carry, card }: ItemLayerState, item: DisplayItem): string {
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

function updateView(now: ItemLayerState, view: ItemView, item: Item | undefined, isForced: boolean): void {
  const before = view.look;
  const states = item ? statesOf(now, item) : '';
  const ownStates = item && now.config.itemParts?.(item);
  // A declared child may need an update for its own attributes, even though its item is unchanged.
  const hasSameStates =
    before?.states === states && before.ownStates === ownStates && (view.isDrawn || !view.isUpdatePending);
  const isSame = before?.item === item && (!item || hasSameStates);
  const hasGainedGaps = before?.isFlush && !now.isFlush;
  if (isSame && !isForced && !hasGainedGaps) return;
  // A fast path: durability and charges may change on every frame, and affect nothing else in the look.
  const isOnlyData = !isForced && hasSameStates && item && before && differsOnlyInData(before.item, item);
  const look =
    item &&
    (isOnlyData ? { ...before, item } : lookOf(now.config, item, states, now.config.container, ownStates));
  if (look) look.isFlush = now.isFlush;
  applyLook(view, look);
  if (!view.isUpdatePending && !(isOnlyData && view.redrawWear(before.item))) view.requestUpdate();
}

/** Removes from `spares` a view that can show this item, if there is one. */
function takeSpare(spares: ItemView[], inventory: Inventory, item: Item): ItemView | undefined {
  const tag = !DeclaredStore.of(inventory).originOf(item) && tagOf(inventory, item);
  const at = spares.findIndex(({ localName }) => localName === tag);
  return at < 0 ? undefined : spares.splice(at, 1)[0];
}

interface DrawOptions {
  /** Draws an item again even if it has not changed. */
  isForced?: boolean;
  /** Views that new items may reuse. */
  spares?: ItemView[];
  /** How many views the grid may gain now. If it needs more, they all go to the backlog. */
  mostAtOnce?: number;
}

/**
 * Keeps one element for each visible item: the page's declared child if there is one, or else a view made
 * here.
 */
export class ItemLayer {
  projected: readonly DisplayItem[] = [];
  readonly backlog: Backlog;
  private readonly views = new Map<string, ItemView>();

  /** `onSlice` must get the ids to `drawSlice`, with the render state of that moment. */
  constructor(
    private readonly layer: Element,
    readonly children: DeclaringGrid,
    onSlice: (ids: string[]) => void,
  ) {
    this.backlog = new Backlog({
      draw: onSlice,
      nodesOf: (id) => this.views.get(id)?.shadowRoot?.querySelectorAll('*').length,
    });
  }

  /** Updates the views of these items and no others. */
  draw(
    now: ItemLayerState,
    ids: Iterable<string | undefined>,
    { isForced = false, spares, mostAtOnce = MOST_AT_ONCE }: DrawOptions = {},
  ): void {
    const { views, backlog } = this;
    const { inventory, container } = now.config;
    const missing = new Set<Item>();
    let removed = 0;
    for (const id of ids) {
      if (id === undefined) continue;
      const found = inventory.item(id) ?? this.projected.find((each) => each.id === id);
      const item = found?.container === container?.id ? found : undefined;
      const child = this.children.entries.get(id)?.now.child;
      const needsView = item && !child && isInView(now, item);
      let view = views.get(id);
      if (view && (!needsView || view.localName !== tagOf(inventory, item))) {
        view.remove();
        views.delete(id);
        view = undefined;
        removed++;
      }
      if (!needsView) backlog.delete(id);
      if (!found) DeclaredStore.of(inventory).forget(id);
      if (child) updateView(now, child, item, isForced);
      else if (view) updateView(now, view, item, isForced);
      else if (needsView) {
        const spare = spares?.length ? takeSpare(spares, inventory, item) : undefined;
        if (spare) this.assign(now, spare, item);
        else if (!backlog.ids.has(id)) missing.add(item);
      }
    }
    if (!missing.size) return;
    // Items that replace others, as after a sort or a change of tab, never wait: the grid would flash empty.
    const replacing = now.config.isOpen ? removed : 0;
    const items = [...missing];
    if (items.length > replacing + mostAtOnce) backlog.add(items.splice(replacing).map(({ id }) => id));
    if (items.length) this.addViews(now, items);
  }

  drawAll(now: ItemLayerState, isForced: boolean): void {
    const inSight = now.config.container?.itemsIn(now.range).map(({ id }) => id) ?? [];
    const known = [...this.views.keys(), ...this.children.entries.keys(), ...this.backlog.ids];
    this.draw(now, new Set([...known, ...inSight]), { isForced });
  }

  /** Makes the views that the backlog has put off until now. */
  drawSlice(now: ItemLayerState, ids: readonly string[]): void {
    this.draw(now, ids, { mostAtOnce: Infinity });
    if (now.config.isOpen) return;
    // A browser does not style or lay out what a closed panel holds unless it is measured. Doing so now
    // leaves only the painting for the frame in which it opens.
    const last = this.layer.lastElementChild as ItemView | null;
    void last?.updateComplete.then(() => last.offsetWidth);
  }

  /** Lets a closed panel prepare the items that arrive in it, when the page is idle. */
  prepare(now: ItemLayerState, ids: readonly string[]): void {
    const arrivals = ids.filter((id) => !this.views.has(id));
    if (arrivals.length) this.draw(now, arrivals, { mostAtOnce: 0 });
  }

  /** Recycles the views that have scrolled away for the items that have scrolled in. */
  scroll(now: ItemLayerState): void {
    const { views, backlog } = this;
    const spares: ItemView[] = [];
    for (const [id, view] of views) {
      if (view.look && isInView(now, view.look.item)) continue;
      views.delete(id);
      // A custom element or custom content may hold state from its first item, so it is not recycled.
      if (isBuiltInTag(view.localName) && !view.firstChild) spares.push(view);
      else view.remove();
    }
    const inSight = [...(now.config.container?.itemsIn(now.range) ?? []), ...this.projected];
    const arrivals = inSight.flatMap(({ id }) => (views.has(id) ? [] : id));
    // Once a grid is whole, scrolling never shows a gap in it.
    const mostAtOnce = backlog.size ? 0 : Infinity;
    this.draw(now, new Set([...backlog.ids, ...arrivals]), { spares, mostAtOnce });
    for (const view of spares) view.remove();
  }

  private addViews(now: ItemLayerState, items: Iterable<Item>): void {
    const fragment = document.createDocumentFragment();
    for (const item of items)
      this.assign(now, fragment.appendChild(createView(now.config.inventory, item)), item);
    this.layer.appendChild(fragment);
  }

  private assign(now: ItemLayerState, view: ItemView, item: Item): void {
    view.setAttribute('item-id', item.id);
    this.views.set(item.id, view);
    this.backlog.delete(item.id);
    updateView(now, view, item, true);
  }
}
