// Makes a panel a window: its header drags it, a press raises it, and it stays within reach.
import { listenToHandle } from '../../../input/pointer/handle.js';
import { listenToMouseEvent } from '../../../input/pointer/mouse-events.js';
import type { Surface } from '../../../input/surface.js';
import type { Cleanups } from '../../../dom/cleanups.js';
import { canSwipeFrom } from '../../../dom/screen.js';
import type { ViewHost } from '../settings.js';
import { Placement } from './placement.js';
import { isBagWindow, joinStack, leaveStack, raise } from './stack.js';

type WindowSurface = Surface & { readonly host: ViewHost };

/** Places the window when it opens, through `show()` or the page's own styles, and when its size changes. */
function followOpening(surface: WindowSurface, placement: Placement, cleanups: Cleanups): void {
  const { host, frame } = surface;
  /** Unknown until the first layout. */
  let isOpen: boolean | undefined;
  cleanups.listen(host, 'inventory-toggle' as keyof WindowEventMap, ({ target }) => {
    if (target !== host || host.closed) return;
    isOpen = true;
    raise(surface);
    // A page that swaps two panels may not have hidden the other one yet.
    if (isBagWindow(host)) placement.open();
    else queueMicrotask(() => placement.open());
  });
  if (typeof ResizeObserver === 'undefined') return;
  const observer = new ResizeObserver(([entry]) => {
    const wasOpen = isOpen;
    isOpen = !!entry?.contentRect.width;
    if (!isOpen) return;
    if (wasOpen === undefined) joinStack(surface);
    else if (!wasOpen) raise(surface);
    placement.reviewSoon(wasOpen === false);
  });
  observer.observe(frame);
  cleanups.add(() => observer.disconnect());
}

export function listenAsWindow(surface: WindowSurface, cleanups: Cleanups): void {
  const { host, frame } = surface;
  const head = frame.querySelector('.head') as HTMLElement;
  const placement = new Placement(surface);
  listenToMouseEvent(cleanups, host, 'mousedown', () => raise(surface), true);
  cleanups.listen(host, 'touchstart', () => raise(surface), true);
  const isGrip = (target: Element): boolean => host.movable && !target.closest('.button');
  listenToHandle(head, cleanups, (target) => (isGrip(target) ? placement.grab(head) : undefined), {
    needsHold: (target) => isGrip(target) && canSwipeFrom(head),
    onRelease: () => placement.letGo(),
  });
  followOpening(surface, placement, cleanups);
  cleanups.listen(window, 'resize', () => placement.screenResized());
  cleanups.listen(window, 'scroll', () => placement.scrolled(), true);
  cleanups.add(() => {
    placement.stop();
    leaveStack(surface);
  });
}
