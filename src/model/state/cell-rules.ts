import { cached } from '../collections.js';
import type { CellSpec, ItemType, ResolvedContainerSpec, Shape } from '../types.js';
import type { Footprint } from './shape.js';

/** What a container's `cells` mean for one type. Types that the cells treat alike share one filter. */
export interface CellFilter {
  /** The cells whose `accepts` names the type, in fill order. */
  readonly reserved: readonly CellSpec[];
  /** How many reserved cells a shape covers at this place, or -1 if it covers a cell that it may not. */
  rate(shape: Footprint, x: number, y: number): number;
}

/** An index of a container's `cells`. */
export class CellRules {
  readonly pinned: readonly CellSpec[];
  /** The cells that have `accepts`, in fill order. */
  readonly restricted: readonly CellSpec[];
  readonly restrictsEveryCell: boolean;
  private readonly byIndex: Map<number, CellSpec>;
  /** Every type id, kind and tag that some cell accepts. */
  private readonly names: Set<string>;
  private readonly filters = new Map<string, CellFilter>();
  private readonly columns: number;

  constructor({ cells = [], columns, rows, fill }: ResolvedContainerSpec, isUsable: Shape['has']) {
    this.columns = columns;
    this.byIndex = new Map(cells.map((cell) => [cell.y * columns + cell.x, cell]));
    this.pinned = cells.filter((cell) => cell.pinned);
    this.restricted = cells
      .filter((cell) => cell.accepts)
      .sort((a, b) => (fill === 'rows' ? a.y - b.y || a.x - b.x : a.x - b.x || a.y - b.y));
    this.names = new Set(cells.flatMap((cell) => cell.accepts ?? []));
    let index = 0;
    const isClosed = (x: number, y: number) => this.at(x, y)?.accepts || !isUsable(x, y);
    while (index < columns * rows && isClosed(index % columns, Math.floor(index / columns))) index++;
    this.restrictsEveryCell = index === columns * rows;
  }

  /** Whether a shape, which must lie inside the container, covers a pinned cell. */
  pins(shape: Footprint, x: number, y: number): boolean {
    return shape.filled.some((cell) => this.at(x + cell[0], y + cell[1])?.pinned);
  }

  /** With `avoidsPinned`, the filter rules out the pinned cells too. */
  filterFor({ id, kind, tags }: ItemType, avoidsPinned = false): CellFilter {
    const names = [id, kind, ...tags].filter((name) => this.names.has(name));
    return cached(this.filters, JSON.stringify([avoidsPinned, names]), () => {
      const reserved = this.restricted.filter((cell) => cell.accepts!.some((name) => names.includes(name)));
      const accepting = new Set(reserved);
      const rate: CellFilter['rate'] = (shape, x, y) => {
        let covered = 0;
        for (const offset of shape.filled) {
          const cell = this.at(x + offset[0], y + offset[1]);
          if (avoidsPinned && cell?.pinned) return -1;
          if (!cell?.accepts) continue;
          if (!accepting.has(cell)) return -1;
          covered++;
        }
        return covered;
      };
      return { reserved, rate };
    });
  }

  private at(x: number, y: number): CellSpec | undefined {
    return this.byIndex.get(y * this.columns + x);
  }
}
