import { holds, WALL, type PackingBoard, type PartPlacement, type Orientation } from './board.js';

/** The step budget grows with the board, so that a pass is linear in its cells whatever the shapes are. */
const BASE_STEPS = 100_000;
const STEPS_PER_CELL = 32;

/**
 * Puts each part on the first place that takes it: the largest first, each in the orientation that lands
 * earliest. With `asGiven`, parts keep their order, and are turned only if they fit nowhere otherwise.
 * With `leavesGaps`, no part lies before an earlier one.
 */
export function firstFit(
  board: PackingBoard,
  asGiven?: boolean,
  leavesGaps?: boolean,
): PartPlacement[] | undefined {
  const cells = board.cells.slice();
  const budget = BASE_STEPS + STEPS_PER_CELL * cells.length;
  // Cells only ever fill up, so each shape resumes where its last scan stopped.
  const resume: number[] = [];
  const placements: PartPlacement[] = [];
  let furthest = 0;
  let steps = 0;

  for (const part of asGiven ? board.parts : [...board.parts].sort((a, b) => b.area - a.area)) {
    let shape: Orientation | undefined;
    let best = cells.length;
    for (const turn of part.turns) {
      const { id, offsets, runs } = turn;
      // Over budget, stop looking in the gaps between earlier parts. At twice the budget, give up.
      let at = Math.max(resume[id] ?? 0, leavesGaps || steps > budget ? furthest : 0);
      while (at < best && steps < 2 * budget) {
        let i = 0;
        while (i < offsets.length && cells[at + offsets[i]!] === 0) i++;
        steps += i + 1;
        if (i === offsets.length && holds(board, turn, at)) {
          shape = turn;
          best = at;
        } else {
          at += runs[i] ?? 1;
        }
      }
      resume[id] = at;
      if (shape && asGiven) break;
    }
    if (!shape) break;
    for (const offset of shape.offsets) cells[best + offset] = WALL;
    placements.push({ part, shape, at: best });
    furthest = Math.max(furthest, best);
  }
  board.steps += steps;
  return placements.length === board.parts.length ? placements : undefined;
}
