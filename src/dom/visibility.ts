import { overlap, type Box } from '../player/points.js';
import { focused, isContainingBlock, isModal, lineage } from './ancestors.js';
import { isMoving } from './animations.js';
import { boxOf, windowBox } from './boxes.js';
import type { Cleanups } from './cleanups.js';
import { mayBeOutdated } from './late-styles.js';
import { isScrollable } from './scroll.js';
import { Remeasure } from './remeasure.js';

/** All of the page that the player can scroll to. */
function pageBox(): Box {
  const { scrollWidth, scrollHeight, scrollLeft, scrollTop } = document.documentElement;
  const { overflowX, overflowY, direction } = getComputedStyle(document.documentElement);
  if (/hidden/.test(overflowX + overflowY)) return windowBox();
  const left = (direction === 'rtl' ? innerWidth - scrollWidth : 0) - scrollLeft;
  const [right, bottom] = [left + scrollWidth, scrollHeight - scrollTop];
  return { left, top: -scrollTop, right: Math.max(right, innerWidth), bottom: Math.max(bottom, innerHeight) };
}

/** True when no scrolling can show the frame: it is clipped away, off screen or scaled to nothing. */
function isOutOfReach(frame: HTMLElement, around: Element[]): boolean {
  let box = boxOf(frame);
  // A frame that has not been laid out yet counts as reachable.
  if (!frame.offsetWidth) return false;
  let position = 'static';
  for (const element of around) {
    const style = getComputedStyle(element);
    if (
      !isContainingBlock(style, position) ||
      element === document.body ||
      element === document.documentElement
    )
      continue;
    position = style.position;
    if (isScrollable(style)) box = boxOf(element);
    else if (/hidden|clip/.test(style.overflowX + style.overflowY) && !overlap(box, boxOf(element)))
      return true;
  }
  return !overlap(box, position === 'fixed' ? windowBox() : pageBox());
}

/** Ignores a value that may be stale, because the page may have just shown the element again. */
const isSetTo = (element: Element, property: string, value: string): boolean =>
  getComputedStyle(element).getPropertyValue(property) === value && !mayBeOutdated(element, property);

/** An opacity of 0 does not count during an animation, because the element may be fading in. */
const isHiding = (element: Element): boolean =>
  isSetTo(element, 'display', 'none') ||
  element.hasAttribute('inert') ||
  (isSetTo(element, 'opacity', '0') && !isMoving(element));

/** Whether the player can see and reach a view's frame, given the styles and dialogs around its host. */
export function isVisible(host: Element, frame: HTMLElement): boolean {
  if (host.checkVisibility?.() === false || isSetTo(host, 'visibility', 'hidden')) return false;
  const around = lineage(host);
  const modal = lineage(focused()).find(isModal);
  if ((modal && !around.includes(modal)) || around.some(isHiding)) return false;
  return !isOutOfReach(frame, around) || around.some(isMoving) || mayBeOutdated(host);
}

/** Calls `review` whenever the page may have hidden a host. It polls only for a few frames after a change. */
export function watchVisibility(host: Element, cleanups: Cleanups, review: () => void): void {
  const remeasure = new Remeasure(review);
  const check = (): void => {
    remeasure.start();
    review();
  };
  const changes = new MutationObserver(check);
  const sizes = typeof ResizeObserver === 'function' ? new ResizeObserver(review) : undefined;
  sizes?.observe(host);
  for (const element of lineage(host)) changes.observe(element, { attributes: true });
  for (const root of new Set(lineage(host).map((element) => element.getRootNode()))) {
    for (const type of ['transitionend', 'animationend', 'focusin'] as const)
      cleanups.listen(root, type, check);
  }
  cleanups.add(() => {
    remeasure.stop();
    changes.disconnect();
    sizes?.disconnect();
  });
}
