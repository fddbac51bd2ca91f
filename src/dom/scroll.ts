/** Scrolls instantly, even where the page asks for smooth scrolling. Returns false if nothing moved. */
export function scrollBy(scroller: Element, left: number, top: number): boolean {
  const { scrollLeft, scrollTop } = scroller;
  if (typeof scroller.scrollBy === 'function') scroller.scrollBy({ left, top, behavior: 'instant' });
  else {
    const { style } = scroller as HTMLElement;
    const { scrollBehavior } = style;
    style.setProperty('scroll-behavior', 'auto', 'important');
    scroller.scrollLeft += left;
    scroller.scrollTop += top;
    style.setProperty('scroll-behavior', scrollBehavior ?? '');
  }
  return scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop;
}

/** The shortest scroll after which a viewport at `start` shows the range from `from` to `to`. */
export const shiftToShow = (from: number, to: number, start: number, length: number): number =>
  Math.min(from - start, Math.max(0, to - start - length));

export const isScrollable = ({ overflowX, overflowY }: CSSStyleDeclaration): boolean =>
  /auto|scroll/.test(overflowX + overflowY);
