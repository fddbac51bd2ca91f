import type { Inventory, Item, Rotation, Shape } from '../model/index.js';
import { foresee } from './meanings/list.js';
import type { Answer, Question } from './meanings/meaning.js';
import { turned } from './meanings/reshape.js';
import { isTarget } from './meanings/verbs.js';
import type { Panel } from './panel.js';
import { floored, ORIGIN, type Point } from './points.js';
import type { Shown } from './projected.js';

/** How an item is taken in hand. */
export interface Grip {
  /** The point of the container at which it is taken, in cells, with fractions. */
  readonly at?: Point;
  /** The units taken off a stack, when not all of it is carried. */
  readonly part?: number;
  /** The item stays, and its far corner is carried. */
  readonly resizing?: boolean;
  /** It follows the mouse or a finger, and not the cursor. */
  readonly byPointer?: boolean;
}

/** What the player has decided about a carry. */
export interface Hold extends Omit<Grip, 'at'> {
  readonly source: Panel;
  readonly item: Shown;
  readonly rotation: Rotation;
  /** The held point of the turned shape, in cells, with fractions. */
  readonly grab: Point;
  readonly target?: Panel;
  readonly cell: Point;
}

/** The item in the player's hand, and what would become of it. The store is untouched until the drop. */
export interface Carry extends Hold {
  /** The item as it is held: turned, and with the carried units only. */
  readonly held: Item;
  readonly shape: Shape;
  /** The item as it would lie in the target. */
  readonly landing: Item;
  /** Absent over no grid. */
  readonly verdict?: Answer;
}

export function holdOf(inventory: Inventory, source: Panel, item: Item, { at, ...grip }: Grip): Hold {
  const shape = inventory.shapeOf(item);
  let x = 0;
  while (x < shape.columns - 1 && !shape.has(x, 0)) x++;
  const grab =
    at && source.container?.layout !== 'slots'
      ? { x: at.x - item.x, y: at.y - item.y }
      : { x: x + 0.5, y: 0.5 };
  return { ...grip, source, item, rotation: item.rotation, grab, cell: ORIGIN };
}

/** Turns a quarter around the held point, so that the same cell stays in the hand. */
export function quarterTurn(inventory: Inventory, hold: Hold): Hold {
  const { item, rotation, grab } = hold;
  const { rows } = inventory.shapeOf({ ...item, rotation });
  // The small step keeps a point on a cell's edge inside that cell.
  return { ...hold, grab: { x: rows - grab.y - 1e-9, y: grab.x }, rotation: turned(rotation) };
}

const questionOf = (inventory: Inventory, { item, part, source }: Hold): Question => ({
  inventory,
  item,
  part,
  from: source.controls.kind,
  homes: () => [],
});

/** Whether a verb would take the item in hand on this one. */
export const lightsUp = (inventory: Inventory, hold: Hold, item: Shown): boolean =>
  !hold.resizing && !item.projection && isTarget(questionOf(inventory, hold), item);

/** Asks what a drop would do. */
export function planCarry(inventory: Inventory, hold: Hold): Carry {
  const { item, rotation, part, target, cell } = hold;
  const held = { ...item, rotation, quantity: part ?? item.quantity };
  const shape = inventory.shapeOf(held);
  const container = target?.container;
  const question = questionOf(inventory, hold);
  if (hold.resizing) {
    const extent = { x: cell.x - item.x + 1, y: cell.y - item.y + 1 };
    const verdict = target && foresee('resize', { ...question, extent });
    return { ...hold, held, shape, landing: verdict?.target ?? item, verdict };
  }
  const grab = container?.layout === 'slots' ? ORIGIN : floored(hold.grab);
  const landing = { ...held, container: container?.id ?? '', x: cell.x - grab.x, y: cell.y - grab.y };
  const over = container && { kind: target.controls.kind, container, cell, landing };
  return { ...hold, held, shape, landing, verdict: over && foresee('drop', { ...question, over }) };
}

/** The other items that a swap would move, as they would lie. */
export function displacedBy({ verdict, item }: Carry): Item[] {
  if (verdict?.command?.op !== 'swap' || !verdict.result?.ok) return [];
  return verdict.result.changes.flatMap(({ after }) => (after && after.id !== item.id ? after : []));
}
