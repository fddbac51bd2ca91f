import { lineage } from '../../dom/ancestors.js';
import { boxOf, windowBox } from '../../dom/boxes.js';
import { isScrollable, scrollBy } from '../../dom/scroll.js';
import { isInside, type Point } from '../../player/points.js';

const EDGE_PX = 32;
const TOP_SPEED_PX_PER_MS = 0.9;
// The pointer must stay at an edge for this long, so that crossing the edge scrolls nothing.
const DWELL_MS = 150;

/** The scrollable elements among an element and its ancestors. */
const scrollersAround = (start: Element): Element[] =>
  lineage(start).filter((at) => at === document.documentElement || isScrollable(getComputedStyle(at)));

/** From -1 at the low edge through 0 in the middle to 1 at the high edge. */
function push(at: number, low: number, high: number): number {
  const edge = Math.min(EDGE_PX, (high - low) / 4);
  return (Math.max(0, at - high + edge) - Math.max(0, low + edge - at)) / edge;
}

/** Scrolls the innermost scroller whose edge a drag rests near. It requests frames only while it scrolls. */
export class AutoScroll {
  readonly scrollers: Element[];
  private point: Point = { x: 0, y: 0 };
  private frame = 0;

  constructor(viewScrollers: Element[]) {
    // Reversed twice, so that a scroller shared by several views comes after all the scrollers inside it.
    this.scrollers = [...new Set(viewScrollers.flatMap(scrollersAround).reverse())].reverse();
  }

  follow(point: Point): void {
    this.point = point;
    if (this.frame || !this.pushed().length) return;
    let start = 0;
    let last = 0;
    const step = (now: number): void => {
      start ||= now;
      const distance = Math.min(now - last, 50) * TOP_SPEED_PX_PER_MS;
      last = now;
      const pushed = this.pushed();
      const goesOn = now - start < DWELL_MS ? pushed.length : pushed.some((each) => nudge(...each, distance));
      this.frame = goesOn ? requestAnimationFrame(step) : 0;
    };
    this.frame = requestAnimationFrame(step);
  }

  stop(): void {
    if (this.frame) cancelAnimationFrame(this.frame);
  }

  private pushed(): [Element, Point][] {
    const { point } = this;
    return this.scrollers.flatMap((scroller) => {
      const box = scroller === document.documentElement ? windowBox() : boxOf(scroller);
      const x = scroller.scrollWidth > scroller.clientWidth ? push(point.x, box.left, box.right) : 0;
      const y = scroller.scrollHeight > scroller.clientHeight ? push(point.y, box.top, box.bottom) : 0;
      return isInside(box, point) && (x || y) ? [[scroller, { x, y }]] : [];
    });
  }
}

const nudge = (scroller: Element, { x, y }: Point, distance: number): boolean =>
  scrollBy(scroller, x * distance + Math.sign(x), y * distance + Math.sign(y));
