import type { Container, Inventory, Item, Rotation, Shape } from '../model/index.js';
import { previewGesture } from './resolvers/resolve.js';
import type { Resolution, DropTarget, GestureContext } from './resolvers/resolver.js';
import { turned } from './resolvers/reshape.js';
import { dropGroup, landingBeside, spread } from './resolvers/groups.js';
import { isTarget } from './resolvers/verbs.js';
import type { PanelKind } from './panel-kind.js';
import { cellOf, storageOf, type Panel } from './panel.js';
import { floored, isSamePoint, ORIGIN, type Point } from './points.js';
import type { DisplayItem } from './projections.js';

/** How an item is taken in hand. */
export interface LiftOptions {
  /** The point of the container at which it is taken, in cells, with fractions. */
  readonly at?: Point;
  /** The units taken off a stack, when not all of it is carried. */
  readonly part?: number;
  /** The player drags the item's bottom right corner to resize it, and the item itself stays. */
  readonly resizing?: boolean;
  /** It follows the mouse or a finger, and not the cursor. */
  readonly byPointer?: boolean;
  /** It is on the pointer, but the first step of the cursor takes it over. */
  readonly yieldsToKeys?: boolean;
  /** The game has called `lift()`, perhaps while a button or a finger was already down on its own canvas. */
  readonly isGiven?: boolean;
  /** The marked items that go along. */
  readonly others?: readonly Item[];
}

/** What is in hand and where it is held. `planCarry` works out the rest. */
export interface HeldItem extends Omit<LiftOptions, 'at'> {
  readonly source: Panel;
  /** The player's panels that can be seen. */
  readonly shown: () => Panel[];
  /** The kind of the source, when the item was lifted. */
  readonly from: PanelKind;
  readonly item: DisplayItem;
  /** How many times the verb of a carried projection is given. `item` has the units of them all. */
  readonly times?: number;
  /** That verb is running, and what it makes will take the projection's place in the hand. */
  readonly isBeingMade?: boolean;
  readonly rotation: Rotation;
  /** The held point of the turned shape, in cells, with fractions. */
  readonly grab: Point;
  readonly target?: Panel;
  /** The place of the target that it is held over. */
  readonly key?: unknown;
  /** The cells that a stack has been dragged across, to spread it. Each gets an even share, or one unit. */
  readonly spread?: { readonly places: readonly DropTarget[]; readonly isByOne: boolean };
}

/** The item in the player's hand, and what would become of it. The store is untouched until the drop. */
export interface Carry extends HeldItem {
  /** The item as it is held: turned, and with the carried units only. */
  readonly held: Item;
  readonly shape: Shape;
  /** The item as it would lie in the target. */
  readonly landing: Item;
  /** What a spread over several places would put in each. */
  readonly shares?: readonly Item[];
  /** What a drop would do now. Absent while the item is over no panel. */
  readonly resolution?: Resolution;
}

export function holdOf(
  { inventory, shown }: Pick<HeldItem, 'shown'> & { inventory: Inventory },
  source: Panel,
  item: Item,
  { at, ...grip }: LiftOptions,
): HeldItem {
  const shape = inventory.shapeOf(item);
  let x = 0;
  while (x < shape.columns - 1 && !shape.has(x, 0)) x++;
  const grab =
    at && source.container?.layout === 'grid'
      ? { x: at.x - item.x, y: at.y - item.y }
      : { x: x + 0.5, y: 0.5 };
  return { ...grip, source, shown, from: source.controls.kind, item, rotation: item.rotation, grab };
}

/** Turns a quarter around the held point, so that the same cell stays in the hand. */
export function quarterTurn(inventory: Inventory, hold: HeldItem): HeldItem {
  const { item, rotation, grab } = hold;
  const { rows } = inventory.shapeOf({ ...item, rotation });
  // The small step keeps a point on a cell's edge inside that cell.
  return { ...hold, grab: { x: rows - grab.y - 1e-9, y: grab.x }, rotation: turned(rotation) };
}

/** The larger of the two containers in play comes first, since a bench or a hotbar is a poor place to wait in. */
function spareContainersOf({ source, target = source, shown }: HeldItem): Container[] {
  const areaOf = ({ container }: Panel): number => (container ? container.columns * container.rows : 0);
  const byArea = (a: Panel, b: Panel): number => areaOf(b) - areaOf(a);
  return storageOf([...[source, target].sort(byArea), ...shown().sort(byArea)]);
}

export function contextOf(inventory: Inventory, hold: HeldItem): GestureContext {
  const { item, part, from, source, others } = hold;
  const swapsIntoHand = source.controls.pickup && from.isStorage && !others?.length;
  const spareContainers = swapsIntoHand ? () => spareContainersOf(hold) : undefined;
  const isUnarranged = !source.view.cellOf;
  return { inventory, item, part, from, destinations: () => [], spareContainers, isUnarranged };
}

/** Whether `item` is highlighted as a target, because dropping the held item on it would give a verb. */
export const isHighlighted = (inventory: Inventory, hold: HeldItem, item: DisplayItem): boolean =>
  !hold.resizing && !item.projection && isTarget(contextOf(inventory, hold), item);

/** Where the held item would be dropped. Absent while it is over no panel. */
export function overOf(
  inventory: Inventory,
  { item, rotation, part, grab, target, key }: HeldItem,
): DropTarget | undefined {
  const container = target?.container;
  if (!container) return;
  const cell = cellOf(target, key);
  const listed = key === undefined ? undefined : target.view.itemAt(key);
  const under = listed && inventory.item(listed.id);
  const { x, y } = container.layout === 'grid' ? floored(grab) : ORIGIN;
  const place = cell && { x: cell.x - x, y: cell.y - y };
  return {
    kind: target.controls.kind,
    container,
    cell,
    under: under?.container === container.id ? under : undefined,
    landing: { ...item, ...place, container: container.id, rotation, quantity: part ?? item.quantity },
  };
}

/** Works out what a drop would do now, for the preview and for the drop itself. */
export function planCarry(inventory: Inventory, hold: HeldItem): Carry {
  const { item, rotation, part, target, others } = hold;
  const held = { ...item, rotation, quantity: part ?? item.quantity };
  const context = contextOf(inventory, hold);
  const over = overOf(inventory, hold);
  const carry = {
    ...hold,
    shares: undefined,
    held,
    shape: inventory.shapeOf(held),
    landing: over?.landing ?? held,
  };
  if (hold.resizing) {
    const cell = over?.cell ?? item;
    const extent = { x: cell.x - item.x + 1, y: cell.y - item.y + 1 };
    const resolution = target && previewGesture('resize', { ...context, extent });
    return { ...carry, landing: resolution?.target ?? item, resolution };
  }
  const { places = [], isByOne } = hold.spread ?? {};
  if (places.length > 1) {
    const { shares, ...resolution } = spread(
      context,
      places,
      isByOne ? 1 : Math.floor(held.quantity / places.length),
    );
    return { ...carry, shares, resolution };
  }
  const resolution =
    over &&
    (others?.length ? dropGroup(context, over, others) : previewGesture('drop', { ...context, over }));
  return { ...carry, resolution };
}

/** Whether a marked item keeps its offset from the one that was grabbed. A list has shown no such offset. */
const liesBeside = (source: Panel, lead: Item, other: Item): boolean =>
  !!source.view.cellOf && other.container === lead.container;

/** Every place that a drop would fill. */
export function landingsOf({
  shares,
  source,
  others = [],
  item,
  landing,
  target,
  resolution,
}: Carry): readonly Item[] {
  if (shares) return shares;
  const changes = resolution?.result?.ok ? resolution.result.changes : [];
  const landingOf = (other: Item): Item | Item[] =>
    liesBeside(source, item, other)
      ? landingBeside(other, item, landing)
      : changes.flatMap(({ after }) => (after?.id === other.id ? after : []));
  return target ? [landing, ...others.flatMap(landingOf)] : [];
}

/** The items in hand, placed from the corner of the one that was grabbed. Those that do not lie beside it line up after. */
export function layoutInHand(inventory: Inventory, { source, held, others = [] }: Carry): Item[] {
  const widthOf = (item: Item): number => inventory.shapeOf(item).columns;
  const layout = [held, ...others.filter((other) => liesBeside(source, held, other))].map((item) => ({
    ...item,
    x: item.x - held.x,
    y: item.y - held.y,
  }));
  let x = Math.max(...layout.map((item) => item.x + widthOf(item)));
  for (const item of others.filter((other) => !liesBeside(source, held, other))) {
    layout.push({ ...item, x, y: 0 });
    x += widthOf(item);
  }
  return layout;
}

/** The other items that a swap would move, as they would lie. */
export function displacedBy({ resolution, item }: Carry): Item[] {
  if (resolution?.name !== 'swap' || resolution.label !== undefined || !resolution.result?.ok) return [];
  return resolution.result.changes.flatMap(({ before, after }) => {
    if (!before || !after || after.id === item.id) return [];
    return before.container === after.container && isSamePoint(before, after) ? [] : after;
  });
}
