import { boxOf } from '../../dom/boxes.js';
import { mapOf, type Corners } from '../../dom/cell-map.js';
import type { Cleanups } from '../../dom/cleanups.js';
import { Remeasure } from '../../dom/remeasure.js';
import { scrollBy, shiftToShow } from '../../dom/scroll.js';
import type { Surface } from '../../input/surface.js';
import { clamp, type Box, type Point } from '../../player/points.js';
import type { LineRange, ListMetrics } from './list-state.js';

/** The ruler is this many lines high and tiles wide, as in the styles, since the engine rounds what it reports. */
const RULER_STEPS = 16;
/** Lines drawn beyond each edge, so that scrolling shows no gap. */
const MARGIN = 2;
/** How many lines are assumed to fit where nothing is laid out, as before the first frame or in jsdom. */
const UNMEASURED_LINES = 20;

const UNMEASURED: ListMetrics = {
  lineHeight: 0,
  tileWidth: 0,
  perLine: 1,
  inset: 0,
  isRtl: false,
  scrollbarWidth: 0,
};

/** The inline style that puts a box at a row or a tile. */
export function placeOf(
  { lineHeight, tileWidth, perLine, inset, isRtl }: ListMetrics,
  index: number,
): string {
  const along = inset + (index % perLine) * tileWidth;
  return `top:${Math.floor(index / perLine) * lineHeight}px;${isRtl ? 'right' : 'left'}:${along}px`;
}

/** Tracks which lines of a list are scrolled into view, and maps between its places and the screen. */
export class ListViewport {
  metrics = UNMEASURED;
  range: LineRange = { first: 0, count: 0 };
  private hasTiles = false;
  private lines = 0;
  private height = 0;
  private listHeight?: number;
  /** Kept from the last scroll, so that a change of the store reads no layout. */
  private top = 0;
  /** The first line in sight while there is no layout, and so nothing to scroll. */
  private unmeasuredLine = 0;
  private readonly scroller: HTMLElement;
  private readonly list: HTMLElement;
  private readonly ruler: HTMLElement;
  private rulerPlace = '';
  private readonly corners: Element[];
  private readonly remeasure = new Remeasure(() => this.measure() && this.onChange());

  constructor(
    private readonly surface: Surface,
    private readonly onChange: () => void,
  ) {
    this.scroller = surface.scroller;
    this.list = surface.cells;
    this.ruler = this.list.querySelector('.ruler') as HTMLElement;
    this.corners = Array.from(this.ruler.children);
  }

  /** How many whole lines fit. */
  get pageLines(): number {
    const { lineHeight } = this.metrics;
    return lineHeight ? Math.max(1, Math.floor(this.height / lineHeight + 0.05)) : UNMEASURED_LINES;
  }

  listen(cleanups: Cleanups, onResize: (seen: DOMRectReadOnly, whole: DOMRectReadOnly) => void): void {
    const { scroller, list } = this;
    // The position is read before any other listener writes, and the rows are drawn after all have read.
    cleanups.listen(scroller, 'scroll', () => (this.top = scroller.scrollTop), true);
    cleanups.listen(scroller, 'scroll', () => this.updateRange() && this.onChange());
    cleanups.add(() => this.remeasure.stop());
    if (typeof ResizeObserver === 'undefined') return;
    const sizes = new Map<Element, DOMRectReadOnly>();
    const observer = new ResizeObserver((entries) => {
      for (const { target, contentRect } of entries) sizes.set(target, contentRect);
      const [seen, whole] = [sizes.get(scroller), sizes.get(list)];
      if (seen && whole) onResize(seen, whole);
      this.remeasure.start();
    });
    for (const target of [scroller, list, this.ruler]) observer.observe(target);
    cleanups.add(() => observer.disconnect());
  }

  /** Reads the sizes and the direction from the page. Returns true if there is something else to draw. */
  measure(hasTiles = this.hasTiles): boolean {
    const { scroller, list, ruler, metrics: before } = this;
    this.hasTiles = hasTiles;
    // A list that is closed or hidden keeps its last sizes.
    if (!this.surface.isOpen || !list.offsetWidth) return false;
    const tileWidth = hasTiles ? ruler.offsetWidth / RULER_STEPS : 0;
    const perLine = tileWidth ? Math.max(1, Math.floor((list.offsetWidth + 1) / tileWidth)) : 1;
    const metrics: ListMetrics = {
      lineHeight: ruler.offsetHeight / RULER_STEPS,
      tileWidth,
      perLine,
      inset: tileWidth && Math.max(0, Math.floor((list.offsetWidth - perLine * tileWidth) / 2)),
      isRtl: getComputedStyle(list).direction === 'rtl',
      scrollbarWidth: scroller.offsetWidth - scroller.clientWidth,
    };
    this.height = scroller.clientHeight;
    this.top = scroller.scrollTop;
    if (JSON.stringify(metrics) === JSON.stringify(before)) return this.updateRange();
    this.metrics = metrics;
    this.updateRange();
    this.placeRuler();
    return true;
  }

  /** Makes room for this many rows or tiles. */
  setLength(places: number): void {
    const { lineHeight, perLine } = this.metrics;
    this.lines = Math.ceil(places / perLine);
    const height = this.lines * lineHeight;
    if (height !== this.listHeight) this.list.style.height = `${(this.listHeight = height)}px`;
    this.updateRange();
  }

  isInSight(index: number): boolean {
    const { lineHeight, perLine } = this.metrics;
    const top = Math.floor(index / perLine) * lineHeight;
    return top + lineHeight >= this.top && top <= this.top + this.height;
  }

  /** Scrolls the shortest distance that brings a row or a tile into view. */
  reveal(index: number): void {
    const { scroller } = this;
    const { lineHeight, perLine } = this.metrics;
    const line = Math.floor(index / perLine);
    if (lineHeight) {
      const shift = shiftToShow(line * lineHeight, (line + 1) * lineHeight, scroller.scrollTop, this.height);
      if (shift) scrollBy(scroller, 0, shift);
      this.top = scroller.scrollTop;
    } else this.unmeasuredLine += shiftToShow(line, line + 1, this.unmeasuredLine, UNMEASURED_LINES);
    if (this.updateRange()) this.onChange();
  }

  /** The index of the row or the tile at a point of the screen. It may be past the last one. */
  indexAt(point: Point): number | undefined {
    const { perLine, isRtl } = this.metrics;
    const { x, y } = this.map().fromScreen(point);
    const along = isRtl ? 1 - x : x;
    const line = this.range.first + Math.floor(y * RULER_STEPS + 1e-7);
    if (!(line >= 0)) return;
    if (!this.hasTiles) return along >= 0 && along <= 1 ? line : undefined;
    const column = Math.floor(along * RULER_STEPS + 1e-7);
    // The strips beside the tiles count as free room, so that they take a drop.
    return column >= 0 && column < perLine ? line * perLine + column : Infinity;
  }

  /** Where a row or a tile is on screen. One that is scrolled away gets a place just past the drawn lines. */
  boxOf(index: number): Box {
    const { perLine, isRtl } = this.metrics;
    const { first, count } = this.range;
    const line = clamp(Math.floor(index / perLine) - first, -1, count);
    const column = index % perLine;
    const sides = this.hasTiles ? [column / RULER_STEPS, (column + 1) / RULER_STEPS] : [0, 1];
    const map = this.map();
    const corners = sides.flatMap((side) =>
      [line, line + 1].map((down) => map.toScreen({ x: isRtl ? 1 - side : side, y: down / RULER_STEPS })),
    );
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
  }

  /** The ruler starts at the first drawn line. Its corners are measured, since an ancestor may tilt the list. */
  private map(): ReturnType<typeof mapOf> {
    return mapOf(this.corners.map(boxOf).map(({ left, top }) => ({ x: left, y: top })) as Corners);
  }

  private updateRange(): boolean {
    const { lines, range, height, hasTiles } = this;
    const { lineHeight } = this.metrics;
    // The engine pulls the scroll position back when the list gets shorter, but tells of that only later.
    const top = clamp(this.top, 0, lines * lineHeight - height);
    const [start, end] = lineHeight
      ? [Math.floor(top / lineHeight), Math.ceil((top + height) / lineHeight)]
      : [this.unmeasuredLine, this.unmeasuredLine + UNMEASURED_LINES];
    const first = clamp(start - MARGIN, 0, lines - 1);
    // Empty tiles fill the room that is in sight.
    const last = hasTiles && lineHeight ? Math.max(lines, Math.floor(height / lineHeight + 0.05)) : lines;
    const count = Math.min(end + MARGIN, last) - first;
    if (first === range.first && count === range.count) return false;
    this.range = { first, count };
    this.placeRuler();
    return true;
  }

  private placeRuler(): void {
    const { metrics, range, ruler } = this;
    const style = placeOf(metrics, range.first * metrics.perLine);
    if (style !== this.rulerPlace) ruler.style.cssText = this.rulerPlace = style;
  }
}
