import type { Surface } from '../../input/surface.js';
import type { Area } from '../../model/index.js';
import type { Cleanups } from '../../dom/cleanups.js';
import { scrollBy, shiftToShow } from '../../dom/scroll.js';
import { Remeasure } from '../../dom/remeasure.js';
import { clamp, type Point } from '../../player/points.js';

/** A container of up to this many cells is drawn whole, and never measured. */
const SMALL_CELLS = 400;
/** Cells drawn beyond each edge, so that scrolling shows no gap. */
const MARGIN = 2;

/** Tracks which cells of a grid are scrolled into view. */
export class Viewport {
  range: Area = { x: 0, y: 0, columns: 0, rows: 0 };
  private readonly remeasure = new Remeasure(() => this.update());

  constructor(
    private readonly surface: Surface,
    private readonly onChange: () => void,
  ) {}

  listen(cleanups: Cleanups, onResize: (seen: DOMRectReadOnly, whole: DOMRectReadOnly) => void): void {
    const { scroller, cells } = this.surface;
    cleanups.listen(scroller, 'scroll', () => this.update());
    cleanups.add(() => this.remeasure.stop());
    if (typeof ResizeObserver === 'undefined') return;
    const sizes = new Map<Element, DOMRectReadOnly>();
    const observer = new ResizeObserver((entries) => {
      for (const { target, contentRect } of entries) sizes.set(target, contentRect);
      const [seen, whole] = [sizes.get(scroller), sizes.get(cells)];
      if (seen && whole) onResize(seen, whole);
      if (this.isLarge) this.remeasure.start();
    });
    observer.observe(scroller);
    observer.observe(cells);
    cleanups.add(() => observer.disconnect());
  }

  /** Updates `range`, and returns whether it changed. */
  measure(): boolean {
    const { container, scroller } = this.surface;
    const { columns = 0, rows = 0 } = container ?? {};
    let range = { x: 0, y: 0, columns, rows };
    if (this.isLarge) {
      const { cell, left } = this.metrics();
      const span = (start: number, length: number, count: number): [number, number] => {
        const first = clamp(Math.floor(start / cell) - MARGIN, 0, count);
        return [first, clamp(Math.ceil((start + length) / cell) + MARGIN, 0, count) - first];
      };
      // Before its first layout a grid has no size, so it draws only its top-left cells.
      const [x, wide] = cell
        ? span(left, scroller.clientWidth, columns)
        : [0, Math.min(columns, SMALL_CELLS)];
      const [y, high] = cell
        ? span(scroller.scrollTop, scroller.clientHeight, rows)
        : [0, Math.ceil(SMALL_CELLS / wide)];
      range = { x, y, columns: wide, rows: high };
    }
    const hasChanged = JSON.stringify(range) !== JSON.stringify(this.range);
    if (hasChanged) this.range = range;
    return hasChanged;
  }

  /** Scrolls the shortest distance that brings a cell into view. */
  reveal({ x, y }: Point): void {
    const { scroller } = this.surface;
    const { cell, left } = this.metrics();
    if (!cell) return;
    const shift = (at: number, start: number, length: number): number =>
      shiftToShow(at * cell, (at + 1) * cell, start, length);
    scrollBy(
      scroller,
      shift(x, left, scroller.clientWidth),
      shift(y, scroller.scrollTop, scroller.clientHeight),
    );
    this.update();
  }

  private update(): void {
    if (this.measure()) this.onChange();
  }

  private get isLarge(): boolean {
    const { container } = this.surface;
    return !!container && container.columns * container.rows > SMALL_CELLS;
  }

  /** A cell's side and the distance scrolled from the left edge, in unscaled pixels. */
  private metrics(): { cell: number; left: number } {
    const { scroller, cells, container } = this.surface;
    const hidden = scroller.scrollWidth - scroller.clientWidth;
    // Right to left, scrolling starts from the right edge and counts down.
    const start = hidden > 0 && getComputedStyle(scroller).direction === 'rtl' ? hidden : 0;
    return { cell: cells.offsetHeight / (container?.rows ?? 1), left: start + scroller.scrollLeft };
  }
}
