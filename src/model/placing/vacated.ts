import { cached } from '../collections.js';
import { MAX_SWAP_SEARCH } from '../limits.js';
import { type Grid, isAcceptedAt, type Turn } from '../state/grid.js';
import type { Footprint } from '../state/shape.js';
import type { Transaction } from '../state/transaction.js';
import type { Area, Item, Place } from '../types.js';

interface Candidate {
  readonly x: number;
  readonly y: number;
  /** How many vacated cells it covers. Half a cell less away from the vacated corner, so the corner wins a tie. */
  readonly score: number;
}

/** Finds places for the items that a swap displaces, on the cells that the moved item has left. */
export class VacatedCells {
  private readonly shape: Footprint;
  /**
   * For each filter and shape, the places still to try, with the best last. Cells only fill up, so none is tried
   * twice.
   */
  private readonly candidates = new Map<Turn['filter'], Map<Footprint, Candidate[]>>();
  private budget = MAX_SWAP_SEARCH;

  constructor(
    private readonly tx: Transaction,
    private readonly grid: Grid,
    private readonly moved: Item,
  ) {
    this.shape = tx.store.shapeOf(moved, grid);
  }

  /** The free place that covers the most vacated cells, if any covers one. */
  bestPlace(item: Item): Place | undefined {
    let best: Place | undefined;
    let bestScore = 0;
    for (const turn of this.tx.store.turns(item, this.grid)) {
      const { shape, rotation } = turn;
      if (bestScore === this.topScore(shape)) break;
      const candidate = this.bestFor(turn);
      if (!candidate || candidate.score <= bestScore) continue;
      bestScore = candidate.score;
      best = { x: candidate.x, y: candidate.y, rotation };
    }
    return best;
  }

  private topScore(shape: Footprint): number {
    return Math.min(shape.area, this.shape.area);
  }

  /** The corner is always tried. The other places are tried for as long as the budget lasts. */
  private bestFor(turn: Turn): Candidate | undefined {
    const { shape, filter } = turn;
    const { x, y } = this.moved;
    const score = shape.filled.filter((cell) => this.shape.has(cell[0], cell[1])).length;
    const corner =
      score && this.grid.fits(shape, x, y) && isAcceptedAt(turn, x, y) ? { x, y, score } : undefined;
    if (corner && score === this.topScore(shape)) return corner;

    const byShape = cached(this.candidates, filter, () => new Map<Footprint, Candidate[]>());
    const candidates = cached(byShape, shape, () => this.rank(shape));
    for (let next; (next = candidates[candidates.length - 1]); candidates.pop()) {
      const { x, y } = next;
      const blocked = shape.filled.findIndex((cell) => !this.grid.isFree(x + cell[0], y + cell[1]));
      if (blocked < 0 && isAcceptedAt(turn, x, y)) return next;
      if (!this.afford(blocked + 1 || shape.area)) break;
    }
    return corner;
  }

  /** The free places that cover a vacated cell, from the worst to the best. */
  private rank(shape: Footprint): Candidate[] {
    const { grid, moved, shape: vacated } = this;
    const left = Math.max(moved.x - shape.columns + 1, 0);
    const top = Math.max(moved.y - shape.rows + 1, 0);
    const columns = Math.min(moved.x + vacated.columns + shape.columns - 1, grid.spec.columns) - left;
    const rows = Math.min(moved.y + vacated.rows + shape.rows - 1, grid.spec.rows) - top;
    const places = Math.max(columns - shape.columns + 1, 0) * Math.max(rows - shape.rows + 1, 0);
    const parts = rectanglesOf(shape);
    if (!places || !this.afford(columns * rows + places * parts.length)) return [];

    const counter = (has: (x: number, y: number) => boolean) => {
      const count = summedArea(columns, rows, (x, y) => has(left + x, top + y));
      return (x: number, y: number) =>
        parts.reduce((sum, part) => sum + count(x + part.x, y + part.y, part.columns, part.rows), 0);
    };
    const freeUnder = counter((x, y) => grid.isFree(x, y));
    const vacatedUnder = counter((x, y) => vacated.has(x - moved.x, y - moved.y));

    // Backwards, so that of equal places the first in reading order ends up last.
    const found: Candidate[] = [];
    for (let row = rows - shape.rows; row >= 0; row--) {
      for (let column = columns - shape.columns; column >= 0; column--) {
        const [x, y] = [left + column, top + row];
        const covered = freeUnder(column, row) === shape.area && vacatedUnder(column, row);
        if (covered && grid.isInOnePocket(x, y, shape.columns, shape.rows))
          found.push({ x, y, score: x === moved.x && y === moved.y ? covered : covered - 0.5 });
      }
    }
    return found.sort((a, b) => a.score - b.score);
  }

  private afford(work: number): boolean {
    if (work > this.budget) return false;
    this.budget -= work;
    this.tx.spend(work);
    return true;
  }
}

/** Cuts a shape into rectangles: its horizontal runs, each joined with equal runs below it. */
function rectanglesOf({ picture }: Footprint): Area[] {
  const rectangles: Area[] = [];
  const latest = new Map<number, { -readonly [Key in keyof Area]: number }>();
  picture.forEach((row, y) => {
    for (let x = row.indexOf('#'), end; x >= 0; x = row.indexOf('#', end)) {
      end = `${row}.`.indexOf('.', x);
      const above = latest.get(x);
      if (above && above.columns === end - x && above.y + above.rows === y) above.rows++;
      else rectangles.push(latest.set(x, { x, y, columns: end - x, rows: 1 }).get(x)!);
    }
  });
  return rectangles;
}

/** A summed-area table: returns a function that counts the cells of any rectangle in constant time. */
function summedArea(columns: number, rows: number, has: (x: number, y: number) => boolean) {
  const stride = columns + 1;
  const sums = new Int32Array(stride * (rows + 1));
  const before = (x: number, y: number): number => sums[y * stride + x]!;
  for (let y = 0; y < rows; y++) {
    for (let x = 0, inRow = 0; x < columns; x++) {
      if (has(x, y)) inRow++;
      sums[(y + 1) * stride + x + 1] = before(x + 1, y) + inRow;
    }
  }
  return (x: number, y: number, width: number, height: number): number =>
    before(x + width, y + height) - before(x, y + height) - before(x + width, y) + before(x, y);
}
