/*
 * A beam search for tight packings.
 *
 * A state is a partly filled board. Its first empty cell must be covered by some part, or be left empty at
 * the cost of one cell of slack, so those are its only moves. A move scores the edges that the part shares
 * with walls and other parts, which keeps the empty space compact, plus a bonus for awkward parts, which
 * saves the easy ones for the end. Each round keeps the `width` best distinct states. When none is left,
 * the search starts again, twice as wide, with a higher bonus for the parts that were left over.
 *
 *   # # # # #
 *   # # 2 1 2     An empty cell holds the number of its closed neighbours, so one loop
 *   2 1 0 0 1     over a shape's cells both tests the fit and sums the contact.
 */
import { holds, WALL, type PackingBoard, type Part, type PartPlacement, type Orientation } from './board.js';
import { kindsOf, type PartKind } from './kinds.js';

/** Steers the search toward some packings over others. */
export interface Heuristic {
  /** A whole number, 0 or more, to add to the score of putting `shape` on `cell` of `state`. */
  rate(part: Part, shape: Orientation, state: Int32Array, cell: number, isFirst: boolean): number;
  /** Whether this packing ends the search. */
  accept(placements: PartPlacement[]): boolean;
}

/** A move, and the state after it. One with no `shape` leaves cell `at` empty. */
interface Move {
  readonly parent?: Move;
  readonly kind: PartKind;
  readonly shape?: Orientation;
  readonly at: number;
  readonly score: number;
  /** Where the state's cells and counters start in the pool. This and the rest are set if the move is kept. */
  base: number;
  hash: number;
  placed: number;
}

/** Steps charged for the work that is not a cell test. */
const MOVE_STEPS = 6;
const STATE_STEPS = 30;

/** Finds a packing, unless there is none or `board.steps` passes `limit` first. */
export function search(
  board: PackingBoard,
  limit: number,
  heuristic?: Heuristic,
): PartPlacement[] | undefined {
  const { stride, cells, parts } = board;
  if ((board.steps += cells.length + parts.length * STATE_STEPS) > limit) return undefined;
  const kinds = kindsOf(board, !!heuristic);
  const gap: PartKind = { parts: [], turns: [], counter: cells.length + kinds.length, bonus: 0 };
  const size = gap.counter + 1;

  const start = new Int32Array(size);
  let pool = start;
  const close = (cell: number, label = WALL): void => {
    pool[cell] = label;
    pool[cell - 1]!++;
    pool[cell + 1]!++;
    pool[cell - stride]!++;
    pool[cell + stride]!++;
  };
  cells.forEach((value, cell) => value && close(cell));
  for (const kind of kinds) start[kind.counter] = kind.parts.length;
  start[gap.counter] = board.slack;

  /** Adds each move from `parent` to a bucket of `ranks`, indexed by its score minus `floor`. */
  const expand = (parent: Move, ranks: Move[][], floor: number): void => {
    const { base } = parent;
    let { at } = parent;
    while (pool[base + at]! < 0) at++;
    let steps = at - parent.at + kinds.length;
    const offer = (kind: PartKind, shape: Orientation | undefined, gain: number): void => {
      const score = parent.score - floor + gain;
      (ranks[score] ??= []).push({ parent, kind, shape, at, score, base: 0, hash: 0, placed: 0 });
    };
    for (const kind of kinds) {
      const left = pool[base + kind.counter];
      if (!left) continue;
      for (const shape of kind.turns) {
        const { offsets } = shape;
        let contact = 0;
        let i = 0;
        for (let value; i < offsets.length && (value = pool[base + at + offsets[i]!]!) >= 0; i++) {
          contact += value;
        }
        steps += i + 1;
        if (i < offsets.length || !holds(board, shape, at)) continue;
        const preference =
          heuristic?.rate(kind.parts[0]!, shape, pool, base + at, left === kind.parts.length) ?? 0;
        offer(kind, shape, 2 * contact + kind.bonus + preference);
        steps += MOVE_STEPS;
      }
    }
    if (pool[base + gap.counter]) offer(gap, undefined, 0);
    board.steps += steps;
  };

  for (let width = 1; (board.steps += (width * size) >> 3) < limit; width *= 2) {
    // Two halves take turns: one holds this round's states, the other the next round's.
    pool = new Int32Array(2 * width * size);
    pool.set(start);
    let best: Move = { kind: gap, at: stride, score: 0, base: 0, hash: 0, placed: 0 };
    let beam = [best];
    let triedAll = true;

    for (let half = 1; beam.length; half ^= 1) {
      const ranks: Move[][] = [];
      for (const state of beam) {
        expand(state, ranks, beam[beam.length - 1]!.score);
        if (board.steps > limit) return undefined;
      }
      board.steps += STATE_STEPS + ranks.length;
      best = beam[0]!;
      beam = [];
      const seen = new Set<number>();

      while (ranks.length && beam.length < width) {
        for (const move of ranks.pop() ?? []) {
          if (beam.length === width) break;
          const { kind, shape, at } = move;
          const parent = move.parent!;
          const offsets = shape?.offsets ?? [0];
          if ((board.steps += STATE_STEPS + 3 * offsets.length + (size >> 5)) > limit) return undefined;

          let hash = parent.hash ^ scramble(kind.counter + size * pool[parent.base + kind.counter]!);
          for (const offset of offsets) hash ^= scramble(at + offset);
          if (seen.has(hash)) continue;
          seen.add((move.hash = hash));

          move.placed = parent.placed + (shape ? 1 : 0);
          if (move.placed === parts.length) {
            const placements = trace(move);
            if (!heuristic || heuristic.accept(placements)) return placements;
            continue;
          }
          const base = (move.base = (half * width + beam.length) * size);
          // Nothing further back than the line above `at` is read again.
          pool.copyWithin(base + at - stride, parent.base + at - stride, parent.base + size);
          for (const offset of offsets) close(base + at + offset, kind.parts[0]?.label);
          pool[base + kind.counter]!--;
          beam.push(move);
        }
      }
      if (beam.length === width) triedAll = false;
    }
    if (triedAll) break;
    for (const kind of kinds) if (pool[best.base + kind.counter]) kind.bonus += 2;
  }
  return undefined;
}

/** The placements that led to `last`. Parts of one kind lie in their own order. */
function trace(last: Move): PartPlacement[] {
  const left: number[] = [];
  const placements = [];
  for (let move = last; move.parent; move = move.parent) {
    const { kind, shape, at } = move;
    const index = (left[kind.counter] = (left[kind.counter] ?? kind.parts.length) - 1);
    if (shape) placements.push({ part: kind.parts[index]!, shape, at });
  }
  return placements;
}

/** A well-mixed hash of an integer, in 30 bits so that engines need not box it. */
function scramble(n: number): number {
  n = Math.imul(n, 0x9e3779b1);
  return Math.imul(n ^ (n >>> 15), 0x9e3779b1) >>> 2;
}
