import { listenToHandle } from '../../input/pointer/handle.js';
import type { Surface } from '../../input/surface.js';
import { boxOf } from '../../dom/boxes.js';
import type { Cleanups } from '../../dom/cleanups.js';
import { Countdown } from '../../dom/countdown.js';
import { scrollBy } from '../../dom/scroll.js';

/** The thumb's minimum length as a fraction of the track, so that it can be grabbed. */
const SMALLEST_THUMB = 0.1;

const AXES = [
  { name: 'y', start: 'top', end: 'bottom', length: 'height', scrolled: 'scrollTop' },
  { name: 'x', start: 'left', end: 'right', length: 'width', scrolled: 'scrollLeft' },
] as const;

function part(name: string, className: string): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute('part', name);
  element.className = className;
  return element;
}

function scrollbar({ frame, scroller }: Surface, axis: (typeof AXES)[number], cleanups: Cleanups) {
  const { name, start, end, length, scrolled } = axis;
  const track = part('scrollbar', `scrollbar along-${name}`);
  const thumb = track.appendChild(part('thumb', 'thumb'));
  let [hidden, share, origin] = [0, 1, 0];
  const place = (): void => {
    if (hidden) thumb.style[start] = `${(100 * (1 - share) * (origin + scroller[scrolled])) / hidden}%`;
  };
  // Captured, so that it reads the position before a view draws what has scrolled in, which would force a layout.
  cleanups.listen(scroller, 'scroll', place, true);
  cleanups.add(() => track.remove());
  listenToHandle(track, cleanups, (target, at) => {
    const box = boxOf(track);
    const size = box[end] - box[start];
    const perPx = hidden / (size * (1 - share));
    // A press on the track centres the thumb at that point.
    const from =
      target === thumb ? scroller[scrolled] : (at[name] - box[start] - (size * share) / 2) * perPx - origin;
    const move = (by: number): void => {
      const distance = from + by * perPx - scroller[scrolled];
      scrollBy(scroller, name === 'x' ? distance : 0, name === 'y' ? distance : 0);
    };
    move(0);
    return (by) => move(by[name]);
  });

  return (seen: DOMRectReadOnly, whole: DOMRectReadOnly, isWanted: boolean): void => {
    hidden = isWanted && whole[length] - seen[length] >= 1 ? whole[length] - seen[length] : 0;
    if (!hidden) return track.remove();
    share = Math.max(SMALLEST_THUMB, seen[length] / whole[length]);
    // Right to left, scrolling starts from the right edge and counts down.
    origin = name === 'x' && getComputedStyle(scroller).direction === 'rtl' ? hidden : 0;
    track.style.left = `${scroller.offsetLeft + (name === 'y' ? seen.width : 0)}px`;
    track.style.top = `${scroller.offsetTop + (name === 'x' ? seen.height : 0)}px`;
    track.style[length] = `${seen[length]}px`;
    thumb.style[length] = `${100 * share}%`;
    place();
    frame.appendChild(track);
  };
}

/**
 * Draws custom scrollbars where the engine's own take up no space, as in Gameface, which has none. It also
 * does so where a native scrollbar would cover cells that fit without it, because WebKit reserves no space
 * for one. Returns a function to call with the sizes of the scroller and of its content.
 */
export function scrollbars(surface: Surface, cleanups: Cleanups) {
  const { scroller } = surface;
  let bars: ReturnType<typeof scrollbar>[] | undefined;
  const hideNativeBars = new Countdown(() => (scroller.className = 'scroller barless'));
  cleanups.add(() => hideNativeBars.stop());
  return (seen: DOMRectReadOnly, whole: DOMRectReadOnly): void => {
    const hidden = { x: whole.width - seen.width, y: whole.height - seen.height };
    const taken = {
      x: scroller.offsetWidth - scroller.clientWidth,
      y: scroller.offsetHeight - scroller.clientHeight,
    };
    const isWanted = (hidden.x >= 1 || hidden.y >= 1) && taken.x + taken.y < 1;
    if (isWanted) bars ??= AXES.map((axis) => scrollbar(surface, axis, cleanups));
    scroller.className = isWanted ? 'scroller barless' : 'scroller';
    // Deferred, because a resize observer must not resize what it observes. The resize then calls this again.
    if (AXES.some(({ name }) => hidden[name] >= 1 && hidden[name] < taken[name] + 1)) hideNativeBars.start();
    else hideNativeBars.stop();
    for (const bar of bars ?? []) bar(seen, whole, isWanted);
  };
}
