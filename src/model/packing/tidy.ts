/*
 * Tidy layouts. The parts first go down in the given order. If that has a flaw, the largest go first
 * instead, and then the search runs with a heuristic that favours order. The layout with the lowest penalty wins.
 */
import { WALL, type PackingBoard, type PartPlacement } from './board.js';
import { firstFit } from './first-fit.js';
import { search } from './search.js';

const TIDY_STEPS = 300_000;

/** What a move earns in the search, where an edge of contact earns 2. */
const JOINS_GROUP = 16;
const STARTS_GROUP = 8;
const UPRIGHT = 4;

/** What each flaw adds to a layout's penalty. A skipped cell is a free one before the last part. */
const EXTRA_SPACE = 1e6;
const EXTRA_PATCH = 16;
const SKIPPED_CELL = 3;
const TURNED = 6;
const OUT_OF_ORDER = 8;

/** The tidiest layout found, if any was. */
export function tidy(board: PackingBoard): PartPlacement[] | undefined {
  const { parts, stride, cells } = board;
  let best: PartPlacement[] | undefined;
  let least = Infinity;

  const accept = (placements?: PartPlacement[]): boolean => {
    board.steps += 3 * cells.length + 10 * parts.length;
    const penalty = placements ? penaltyOf(board, placements) : Infinity;
    if (penalty < least) {
      best = placements;
      least = penalty;
    }
    return !penalty;
  };
  if (accept(firstFit(board, true)) || accept(firstFit(board))) return best;

  // Earlier parts get a higher score: the number of board lines that this part and all later ones would fill.
  const urgency: number[] = [];
  for (let i = parts.length, area = 0; i--;) urgency[i] = ((area += parts[i]!.area) / stride) | 0;
  const sides = [-1, 1, -stride, stride];
  search(board, TIDY_STEPS, {
    accept,
    rate({ index, label, turns }, shape, state, cell, isFirst) {
      let shared = 0;
      for (const offset of shape.offsets) {
        // Masking with WALL drops the neighbour count that a closed cell picks up.
        for (const side of sides) if ((state[cell + offset + side]! & WALL) === label) shared++;
      }
      board.steps += 3 * shape.offsets.length;
      const grouping = shared ? JOINS_GROUP + shared : isFirst ? STARTS_GROUP : 0;
      return urgency[index]! + grouping + (shape === turns[0] ? UPRIGHT : 0);
    },
  });
  return best;
}

/** 0 for a layout with no flaw. */
function penaltyOf({ cells, stride }: PackingBoard, placements: readonly PartPlacement[]): number {
  const labels = cells.slice();
  const anchors: number[] = [];
  let penalty = 0;
  let last = 0;
  for (const { part, shape, at } of placements) {
    for (const offset of shape.offsets) labels[at + offset] = part.label;
    last = Math.max(last, at);
    if (shape !== part.turns[0]) penalty += TURNED;
    anchors[part.index] = at;
  }
  anchors.forEach((at, index) => {
    if (at > anchors[index + 1]!) penalty += OUT_OF_ORDER;
  });

  // Floods each patch of one label. The first patch of a group, or of free space, costs nothing.
  const seen = new Set<number>();
  labels.forEach((label, first) => {
    if (label === WALL) return;
    if (seen.has(label)) penalty += label ? EXTRA_PATCH : EXTRA_SPACE;
    seen.add(label);
    for (const stack = [first]; stack.length;) {
      const cell = stack.pop()!;
      if (labels[cell] !== label) continue;
      labels[cell] = WALL;
      if (!label && cell < last) penalty += SKIPPED_CELL;
      stack.push(cell - 1, cell + 1, cell - stride, cell + stride);
    }
  });
  return penalty;
}
