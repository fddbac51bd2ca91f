// What is in hand never leaves the store. So an item that a click takes out of a cell, or that a craft has just
// made, needs a free place to wait in.
import { everyCell } from '../../model/every-cell.js';
import type { Command, Container, Inventory, Item } from '../../model/index.js';
import { coveredItems, onDrop, placeOf, stacksWith } from './drop.js';
import type { Resolution, Resolver, DropTarget, GestureContext } from './resolver.js';
import { turned } from './reshape.js';
import { dropVerb } from './verbs.js';

/** A free place is refused only for a reason that the cells do not show, such as the wall of a pocket. */
const TRIES_PER_CONTAINER = 8;

/** The item as it would lie in the first few free places of a container, clear of the `reserved` one. */
function freePlaces(inventory: Inventory, item: Item, container: Container, reserved: Item): Item[] {
  const reservedShape = reserved.container === container.id && inventory.shapeOf(reserved, container.id);
  if (container.layout === 'list') {
    const y = Math.max(container.rows, reservedShape ? reserved.y + 1 : 0);
    return [{ ...item, container: container.id, x: 0, y, rotation: 0 }];
  }
  const { kind, tags } = inventory.typeOf(item);
  const isFor = (name: string): boolean => name === item.type || name === kind || tags.includes(name);
  // Cells that are reserved for other items would use up the tries. A store of an older copy has no `cells`.
  const closed = new Set(
    container.cells?.flatMap(({ x, y, accepts }) => (accepts?.some(isFor) === false ? `${x} ${y}` : [])),
  );
  const isFree = (x: number, y: number): boolean =>
    container.usable(x, y) &&
    !(closed.size && closed.has(`${x} ${y}`)) &&
    (container.itemAt(x, y) ?? item).id === item.id &&
    !(reservedShape && reservedShape.has(x - reserved.x, y - reserved.y));
  const isRotatable = inventory.type(item.type)?.rotatable;
  const places: Item[] = [];
  for (const rotation of isRotatable ? [item.rotation, turned(item.rotation)] : [item.rotation]) {
    const shape = inventory.shapeOf({ ...item, rotation }, container.id);
    for (let y = 0; y <= container.rows - shape.rows; y++) {
      for (let x = 0; x <= container.columns - shape.columns; x++) {
        if (!everyCell(shape, x, y, isFree)) continue;
        places.push({ ...item, container: container.id, x, y, rotation });
        if (places.length === TRIES_PER_CONTAINER) return places;
      }
    }
  }
  return places;
}

/** Tries the places where `item` could wait, and returns the first resolution that the store would accept. */
export function withWaitingPlace(
  { inventory, spareContainers }: GestureContext,
  item: Item,
  reserved: Item,
  resolutionFor: (waiting: Item) => Resolution | undefined,
): Resolution | undefined {
  for (const container of spareContainers?.() ?? []) {
    for (const place of freePlaces(inventory, item, container, reserved)) {
      const resolution = resolutionFor(place);
      if (resolution?.command && inventory.check(resolution.command).ok) return resolution;
    }
  }
}

/** The one item under the landing, if it is of another kind than what is in hand. */
function obstacleOf({ inventory, spareContainers }: GestureContext, over: DropTarget): Item | undefined {
  const [other, second] = spareContainers && over.cell ? coveredItems(inventory, over) : [];
  return other && !second && !stacksWith(inventory, other, over.landing) ? other : undefined;
}

/** Moves an obstacle to a waiting place, and then puts down what is in hand. */
const swapBy = (
  context: GestureContext,
  over: DropTarget,
  obstacle: Item,
  put: Command,
): Resolution | undefined =>
  withWaitingPlace(context, obstacle, over.landing, (waiting) => ({
    name: 'swap',
    command: { op: 'batch', commands: [{ op: 'move', id: obstacle.id, ...placeOf(waiting) }, put] },
  }));

/** Under `pickup="click"`, a swap in which the other item cannot take the place that is left. */
export const swapIntoHand = onDrop((context, over) => {
  const { inventory, item, part } = context;
  const obstacle = obstacleOf(context, over);
  const place = { id: item.id, ...placeOf(over.landing) };
  if (!obstacle || (!part && inventory.check({ op: 'swap', ...place }).ok)) return;
  const put: Command = part ? { op: 'split', quantity: part, ...place } : { op: 'move', ...place };
  return swapBy(context, over, obstacle, put);
});

/** The same swap for the product of a bench, which leaves no cell behind for the other item. */
export const swapProductIntoHand: Resolver = {
  ...onDrop((context, over) => {
    const obstacle = context.item.projection?.maxTimes && obstacleOf(context, over);
    const make = obstacle && verbAt(context, over.container, over.landing, over)?.command;
    return make ? swapBy(context, over, obstacle, make) : undefined;
  }),
  takesProjections: true,
};

/** The verb of a drop at a place, whatever lies there now. */
export const verbAt = (
  context: GestureContext,
  container: Container,
  landing: Item,
  { kind }: DropTarget,
): Resolution | undefined =>
  dropVerb.resolve({ ...context, over: { kind, container, cell: landing, landing } }) as
    Resolution | undefined;
