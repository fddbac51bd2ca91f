import { fractionOf } from '../../../i18n/item-facts.js';
import { countdownText } from '../../../i18n/time-left.js';
import type { Progress, Shape } from '../../../model/index.js';
import { clamp } from '../../../player/points.js';
import { isRectangle, longestRun } from '../../shared/outline.js';

/** An animation that is out by less than this many real milliseconds is left alone. */
const TOLERANCE_MS = 25;

/** A node that moves. It does so for only its own part of the time, since an animation at rest costs nothing. */
interface Mover {
  readonly node: HTMLElement;
  readonly keyframes: string;
  /** Its part, as shares of the whole time. */
  readonly from: number;
  readonly to: number;
  /** What the keyframes give when so much of its part is done. */
  transformAt(done: number): string;
  animation?: Animation;
}

function box(className: string, parent?: Element, part?: string): HTMLElement {
  const node = document.createElement('div');
  node.className = className;
  if (part) node.setAttribute('part', part);
  return parent?.appendChild(node) ?? node;
}

/** A polygon of a shape's filled cells. It returns to one corner after each cell, which encloses nothing more. */
function polygonOf(shape: Shape): string {
  const point = (x: number, y: number): string => `${(100 * x) / shape.columns}% ${(100 * y) / shape.rows}%`;
  const points: string[] = [];
  for (let y = 0; y < shape.rows; y++) {
    for (let x = 0; x < shape.columns; x++) {
      if (!shape.has(x, y)) continue;
      points.push(
        point(x, y),
        point(x + 1, y),
        point(x + 1, y + 1),
        point(x, y + 1),
        point(x, y),
        point(0, 0),
      );
    }
  }
  return `polygon(${points.join()})`;
}

/**
 * One sweep or one bar. A sweep is two shades, each of which turns out of its half of the item, because Gameface
 * would have to rewrite a conic gradient on every frame.
 */
export class Indicator {
  readonly node: HTMLElement;
  private readonly movers: Mover[];
  private readonly dial?: HTMLElement;
  private readonly countdown?: HTMLElement;
  private shape?: Shape;
  /** The length of the animations, or 0 while there are none. */
  private duration = 0;

  /** `onRestart` is called when the engine has started an animation anew, as it does after `display: none`. */
  constructor(
    readonly style: Progress['style'],
    onRestart: () => void,
  ) {
    const node = (this.node = box(style, undefined, `progress ${style}`));
    node.setAttribute('aria-hidden', 'true');
    node.addEventListener('animationstart', () => {
      for (const mover of this.movers) mover.animation = undefined;
      onRestart();
    });
    if (style === 'bar') {
      const fill = box('bar-fill', node, 'bar-fill');
      this.movers = [
        { node: fill, keyframes: 'bar-fill', from: 0, to: 1, transformAt: (done) => `scaleX(${1 - done})` },
      ];
      return;
    }
    const dial = (this.dial = box('dial', node));
    this.movers = ['first', 'second'].map((which, halves) => ({
      node: box(`shade ${which}-shade`, box(`half ${which}-half`, dial), 'sweep-shade'),
      keyframes: 'half-turn',
      from: halves / 2,
      to: (halves + 1) / 2,
      transformAt: (done) => `rotate(${180 * done}deg)`,
    }));
    this.countdown = box('time-left', node, 'time-left');
  }

  /** Keeps a sweep off the cells that a shape lacks, and a bar off the durability bar. Returns the node. */
  fit(shape: Shape, hasDurability: boolean): HTMLElement {
    const { node, dial, countdown } = this;
    if (!dial || !countdown) node.className = hasDurability ? 'bar over-durability' : 'bar';
    else if (shape !== this.shape) {
      this.shape = shape;
      dial.style.clipPath = isRectangle(shape) ? '' : polygonOf(shape);
      countdown.style.cssText = isRectangle(shape) ? '' : longestRun(shape, 0);
    }
    return node;
  }

  /** Writes the number, and either gives the movers their animations or holds them where they belong. */
  show(progress: Progress, isAnimated: boolean): void {
    const { countdown } = this;
    const count = countdown && countdownText(progress);
    if (countdown && countdown.textContent !== count) countdown.textContent = count as string;
    const duration = isAnimated ? progress.ms : 0;
    if (duration && duration === this.duration) return;
    this.duration = duration;
    for (const mover of this.movers) {
      const { node, keyframes, from, to } = mover;
      node.style.transform = mover.transformAt(fractionOf(1 - progress.left / progress.ms - from, to - from));
      node.style.animationName = duration ? keyframes : '';
      node.style.animationDelay = `${duration * from}ms`;
      node.style.animationDuration = `${duration * (to - from)}ms`;
      mover.animation = undefined;
    }
  }

  /**
   * Brings the animations to the right time and speed. `clockRate` is the store's time for each unit of real time.
   * Returns false if the engine has not made them yet.
   */
  correct({ ms, left, speed }: Progress, clockRate: number): boolean {
    if (!this.duration) return true;
    const rate = speed * clockRate;
    return this.movers.every((mover) => {
      // An animation that the engine has cancelled has no time.
      if (typeof mover.animation?.currentTime !== 'number') mover.animation = mover.node.getAnimations?.()[0];
      const { animation } = mover;
      if (!animation) return false;
      const time = clamp(ms - left, 0, ms * mover.to);
      if (animation.playbackRate !== rate) animation.playbackRate = rate;
      if (Math.abs(Number(animation.currentTime) - time) > TOLERANCE_MS * rate) animation.currentTime = time;
      return true;
    });
  }
}
