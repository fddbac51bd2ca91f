import {
  createBoard,
  type Allows,
  type PackingBoard,
  type Mask,
  type PackingPiece,
  type PartPlacement,
} from './board.js';
import { firstFit } from './first-fit.js';
import { search } from './search.js';
import { tidy } from './tidy.js';

export type { Mask, PackingPiece };

/** Where a piece goes: the top-left of its bounding box, and an index into its `turns`. */
export interface Spot {
  x: number;
  y: number;
  turn: number;
}

/** About a frame's worth of work. */
const TIGHT_STEPS = 600_000;

/**
 * Finds a spot on the `free` cells for every piece, in the order of `pieces`, or gives up with undefined.
 * The work is bounded by counting steps, so the same input gives the same answer on every machine.
 *
 * With `tidy`, the layout starts at the top-left in the `fill` direction. As far as it can, it leaves the
 * free space in one piece, and keeps groups together, pieces in order, and each in its first orientation.
 * With `ordered`, the pieces' order comes before all that.
 */
export function pack(
  free: Mask,
  pieces: readonly PackingPiece[],
  options: { tidy?: boolean; ordered?: boolean; fill?: 'rows' | 'columns'; allows?: Allows } = {},
): Spot[] | undefined {
  const attempt = (
    byColumns: boolean,
    solve: (board: PackingBoard) => PartPlacement[] | undefined,
  ): Spot[] | undefined => {
    const board = createBoard(free, pieces, byColumns, options.allows);
    const placements = board.slack < 0 ? undefined : solve(board);
    return placements
      ?.sort((a, b) => a.part.index - b.part.index)
      .map(({ part, shape, at }) => {
        const along = (at - shape.anchor) % board.stride;
        const line = Math.floor((at - shape.anchor) / board.stride) - 1;
        return { x: byColumns ? line : along, y: byColumns ? along : line, turn: part.turns.indexOf(shape) };
      });
  };
  const spots = options.tidy
    ? attempt(options.fill === 'columns', options.ordered ? inOrder : tidy)
    : undefined;
  // Along the short side the edge of the filled part is short, so a dead end shows early.
  return spots ?? attempt(free.columns > free.rows, tight);
}

function inOrder(board: PackingBoard): PartPlacement[] | undefined {
  return firstFit(board, true, true) ?? firstFit(board, true) ?? tidy(board);
}

function tight(board: PackingBoard): PartPlacement[] | undefined {
  return firstFit(board) ?? search(board, TIGHT_STEPS);
}
