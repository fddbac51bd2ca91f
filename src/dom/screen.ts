// How much space the screen and an element's clipping ancestors leave for the element.
import { clamp, type Box } from '../player/points.js';
import { isContainingBlock, lineage } from './ancestors.js';
import { boxOf, windowBox } from './boxes.js';
import { isScrollable } from './scroll.js';

/**
 * The part of the window that the screen shows. On a phone, the window grows with a page that is too wide.
 * Zooming in with a pinch does not make this smaller.
 */
export function screenBox(): Box {
  const seen = window.visualViewport;
  if (!seen?.width) return windowBox();
  const zoom = Math.max(1, seen.scale);
  const [width, height] = [
    Math.min(innerWidth, seen.width * zoom),
    Math.min(innerHeight, seen.height * zoom),
  ];
  const left = clamp(seen.offsetLeft, 0, innerWidth - width);
  const top = clamp(seen.offsetTop, 0, innerHeight - height);
  return { left, top, right: left + width, bottom: top + height };
}

const clips = ({ overflowX, overflowY }: CSSStyleDeclaration): boolean =>
  /auto|scroll|hidden|clip/.test(overflowX + overflowY);

/** The ancestors that clip an element, innermost first, and whether it stays put when the page scrolls. */
function surroundingsOf(element: Element): { clippers: Element[]; isFixed: boolean } {
  const clippers: Element[] = [];
  let { position } = getComputedStyle(element);
  for (const ancestor of lineage(element).slice(1)) {
    if (ancestor === document.documentElement) break;
    const style = getComputedStyle(ancestor);
    if (!isContainingBlock(style, position)) continue;
    position = style.position;
    if (ancestor !== document.body && clips(style)) clippers.push(ancestor);
  }
  return { clippers, isFixed: position === 'fixed' };
}

/** The part of the screen in which an element can be seen. */
export function visibleAreaFor(element: Element): Box {
  return surroundingsOf(element)
    .clippers.map(boxOf)
    .reduce(
      (room, { left, top, right, bottom }) => ({
        left: Math.max(room.left, left),
        top: Math.max(room.top, top),
        right: Math.min(room.right, right),
        bottom: Math.min(room.bottom, bottom),
      }),
      screenBox(),
    );
}

const isPageLocked = (): boolean =>
  [document.documentElement, document.body].some((each) =>
    /hidden|clip/.test(getComputedStyle(each).overflowY),
  );

/** True when no scrolling moves an element, so that the player cannot reach any part that is cut off. */
export function isPinned(element: Element): boolean {
  const { clippers, isFixed } = surroundingsOf(element);
  return (isFixed || isPageLocked()) && !clippers.some((each) => isScrollable(getComputedStyle(each)));
}

/** Whether a swipe that begins on an element has anything to scroll. */
export function canSwipeFrom(element: Element): boolean {
  const overflows = ({ scrollWidth, scrollHeight, clientWidth, clientHeight }: Element): boolean =>
    scrollHeight > clientHeight + 1 || scrollWidth > clientWidth + 1;
  if (!isPageLocked() && overflows(document.scrollingElement ?? document.documentElement)) return true;
  return lineage(element).some((each) => isScrollable(getComputedStyle(each)) && overflows(each));
}
