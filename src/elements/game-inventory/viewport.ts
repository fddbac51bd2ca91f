import type { Area } from '../../model/index.js';
import type { Cleanups } from '../../dom/cleanups.js';
import { scrollBy, shiftToShow } from '../../dom/scroll.js';
import { Remeasure } from '../../dom/remeasure.js';
import { clamp, ORIGIN, type Point } from '../../player/points.js';
import type { GridSurface } from './grid-surface.js';

/** A container of up to this many cells is drawn whole, and never measured. */
const SMALL_CELLS = 400;
/** Cells drawn beyond each edge, so that scrolling shows no gap. */
const MARGIN = 2;

/** Tracks which cells of a grid are scrolled into view, and whether there are gaps between them. */
export class Viewport {
  range: Area = { x: 0, y: 0, columns: 0, rows: 0 };
  hasGaps = false;
  /** The size of the container when the panel was last open. */
  private shownLast?: string;
  private scrolledTo: Point = ORIGIN;
  private wasOpen = false;
  private isGapZero = false;
  private readonly remeasure = new Remeasure(() => this.update());

  constructor(
    private readonly surface: GridSurface,
    private readonly onChange: () => void,
  ) {}

  listen(cleanups: Cleanups, onResize: (seen: DOMRectReadOnly, whole: DOMRectReadOnly) => void): void {
    const { scroller, cells, gapProbe } = this.surface;
    cleanups.listen(scroller, 'scroll', () => this.update());
    cleanups.add(() => this.remeasure.stop());
    if (typeof ResizeObserver === 'undefined') return;
    const sizes = new Map<Element, DOMRectReadOnly>();
    const observer = new ResizeObserver((entries) => {
      for (const { target, contentRect } of entries) sizes.set(target, contentRect);
      const [seen, whole] = [sizes.get(scroller), sizes.get(cells)];
      if (seen && whole) onResize(seen, whole);
      if (this.isLarge) this.remeasure.start();
      // A grid that is not laid out measures 0 everywhere, and keeps its slots for the next opening.
      if (!whole?.width || this.hasGaps === !!sizes.get(gapProbe)?.width) return;
      this.hasGaps = !this.hasGaps;
      this.onChange();
    });
    for (const element of [scroller, cells, gapProbe]) observer.observe(element);
    cleanups.add(() => observer.disconnect());
  }

  /** Whether the cells are known to touch. Unlike `hasGaps`, a browser knows this before the first layout. */
  get isFlush(): boolean {
    return this.isGapZero && !this.hasGaps;
  }

  /** Call when the panel may have opened or closed. Some engines forget how far a closed one was scrolled. */
  keepScrollPosition(isOpen: boolean): void {
    const { scroller } = this.surface;
    const { scrolledTo, wasOpen } = this;
    this.wasOpen = isOpen;
    if (wasOpen && !isOpen) this.scrolledTo = { x: scroller.scrollLeft, y: scroller.scrollTop };
    else if (isOpen && !wasOpen && (scrolledTo.x || scrolledTo.y))
      scrollBy(scroller, scrolledTo.x - scroller.scrollLeft, scrolledTo.y - scroller.scrollTop);
  }

  readGap(): void {
    const gap = getComputedStyle(this.surface.cells).getPropertyValue('--inventory-cell-gap');
    this.isGapZero = /^\s*0(px)?$/.test(gap);
  }

  /** Updates `range`, and returns whether it changed. */
  measure(): boolean {
    const { container, scroller, isOpen } = this.surface;
    const { columns = 0, rows = 0 } = container ?? {};
    let range = { x: 0, y: 0, columns, rows };
    if (this.isLarge) {
      // A closed panel has no size. It keeps the cells that it showed last, or else prepares a window's worth.
      if (!isOpen && this.shownLast === `${columns}x${rows}`) return false;
      if (isOpen) this.shownLast = `${columns}x${rows}`;
      const { pitch, left } = this.metrics();
      const [width, height] = isOpen
        ? [scroller.clientWidth, scroller.clientHeight]
        : [innerWidth, innerHeight];
      const span = (start: number, length: number, step: number, count: number): [number, number] => {
        const first = clamp(Math.floor(start / step) - MARGIN, 0, count);
        return [first, clamp(Math.ceil((start + length) / step) + MARGIN, 0, count) - first];
      };
      // Before its first layout a grid has no size, so it draws only its top-left cells.
      const [x, wide] = pitch ? span(left, width, pitch.x, columns) : [0, Math.min(columns, SMALL_CELLS)];
      const [y, high] = pitch
        ? span(scroller.scrollTop, height, pitch.y, rows)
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
    const { pitch, gap, left } = this.metrics();
    if (!pitch) return;
    const shift = (at: number, step: number, start: number, length: number): number =>
      shiftToShow(at * step, (at + 1) * step - gap, start, length);
    scrollBy(
      scroller,
      shift(x, pitch.x, left, scroller.clientWidth),
      shift(y, pitch.y, scroller.scrollTop, scroller.clientHeight),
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

  /**
   * In unscaled pixels: the distance from one cell to the next, which is absent before the first layout, the gap,
   * and the distance scrolled from the left edge.
   */
  private metrics(): { pitch?: Point; gap: number; left: number } {
    const { scroller, cells, gapProbe, container } = this.surface;
    const { columns = 1, rows = 1 } = container ?? {};
    const hidden = scroller.scrollWidth - scroller.clientWidth;
    // Right to left, scrolling starts from the right edge and counts down.
    const start = hidden > 0 && getComputedStyle(scroller).direction === 'rtl' ? hidden : 0;
    const gap = gapProbe.offsetWidth;
    const pitch = { x: (cells.offsetWidth + gap) / columns, y: (cells.offsetHeight + gap) / rows };
    return { pitch: cells.offsetHeight ? pitch : undefined, gap, left: start + scroller.scrollLeft };
  }
}
