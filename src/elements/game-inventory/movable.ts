// A panel as a window: its header drags it, and a press raises it.
import { listenToHandle } from '../../input/pointer/handle.js';
import { listenToMouseEvent } from '../../input/pointer/mouse-events.js';
import type { Surface } from '../../input/surface.js';
import { boxOf } from '../../page/boxes.js';
import type { Cleanups } from '../../page/cleanups.js';
import { Settle } from '../../page/settle.js';
import { isOwnLayer } from '../../page/stacking.js';
import { clamp, type Point } from '../../player/points.js';
import type { Host } from './settings.js';

/** So much of a header stays on screen, to take it back by. */
const KEPT_PX = 48;

/** The windows of bags lie above every other panel, or one could vanish behind its neighbour. */
const ABOVE_PANELS = 100_000;

let topmost = 0;

export function raise(host: Host): void {
  const frame = host.movable && host.renderRoot?.querySelector<HTMLElement>('.panel');
  if (!frame) return;
  topmost = Math.max(topmost, (parseInt(getComputedStyle(host).zIndex) || 0) % ABOVE_PANELS) + 1;
  const zIndex = `${topmost + (host.classList.contains('window') ? ABOVE_PANELS : 0)}`;
  // Raising the frame alone leaves the windows inside the element free to be stacked by themselves.
  frame.style.zIndex = zIndex;
  if (isOwnLayer(host)) host.style.zIndex = zIndex;
}

/** Returns a function that shifts an element from where it is now, by its own pixels. */
function shifter(element: HTMLElement): (by: Point) => void {
  const { left, top } = getComputedStyle(element);
  const from = { x: parseFloat(left) || 0, y: parseFloat(top) || 0 };
  return ({ x, y }) =>
    Object.assign(element.style, {
      left: `${from.x + x}px`,
      top: `${from.y + y}px`,
      right: 'auto',
      bottom: 'auto',
    });
}

const scaleOf = (element: HTMLElement): number => {
  const { left, right } = boxOf(element);
  return (right - left) / element.offsetWidth || 1;
};

/** Brings a window that has opened across the edge of the screen inside, as soon as it can be measured. */
export function bringOnScreen(host: HTMLElement): void {
  const attempt = (): void => {
    const { left, top, right, bottom } = boxOf(host);
    if (right === left) return;
    settle.stop();
    const x = Math.max(-left, Math.min(0, innerWidth - right));
    const y = Math.max(-top, Math.min(0, innerHeight - bottom));
    if (x || y) shifter(host)({ x: x / scaleOf(host), y: y / scaleOf(host) });
  };
  const settle = new Settle(attempt);
  settle.start();
  attempt();
}

export function listenAsWindow({ host, frame }: Surface & { host: Host }, cleanups: Cleanups): void {
  const head = frame.querySelector('.head') as HTMLElement;
  listenToMouseEvent(cleanups, host, 'mousedown', () => raise(host), true);
  cleanups.listen(host, 'touchstart', () => raise(host), true);
  listenToHandle(head, cleanups, ({ target }) => {
    if (!host.movable || (target as Element).closest('.button')) return;
    const { left, top, right, bottom } = boxOf(head);
    const scale = scaleOf(head);
    const shift = shifter(host);
    // The windows of its bags lie inside the element, and are not to follow it.
    const bags = Array.from(host.renderRoot.querySelectorAll<HTMLElement>('.window'), shifter);
    return (by) => {
      const x = clamp(by.x, KEPT_PX - right, innerWidth - KEPT_PX - left) / scale;
      const y = clamp(by.y, -top, innerHeight - bottom) / scale;
      shift({ x, y });
      for (const shiftBag of bags) shiftBag({ x: -x, y: -y });
    };
  });
}
