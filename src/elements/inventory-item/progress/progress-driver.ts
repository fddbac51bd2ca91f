import { Remeasure } from '../../../dom/remeasure.js';
import { countdownLastsFor } from '../../../i18n/time-left.js';
import type { Inventory, Progress } from '../../../model/index.js';
import type { ItemView, ProgressSource } from '../look.js';
import { ClockRate } from './clock-rate.js';
import { Indicator } from './indicator.js';

/** A timer that takes longer than this moves too slowly to need an animation, and is drawn in steps. */
const SLOWEST_ANIMATION_MS = 120_000;
const STEPS = 200;
const SHORTEST_STEP_MS = 1000;
const LONGEST_SLEEP_MS = 3_600_000;

/** What one item element shows, and the time on the store's clock at which that will be out of date. */
interface ShownProgress {
  readonly indicators: readonly Indicator[];
  due: number;
}

const reducedMotionQuery = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');

/** For how long on the store's clock an indicator stays right by itself. */
function lastsFor(progress: Progress, isAnimated: boolean): number {
  const { ms, left, speed, style } = progress;
  if (!speed || !left) return Infinity;
  return Math.min(
    left / speed,
    style === 'sweep' ? countdownLastsFor(progress) : Infinity,
    isAnimated ? Infinity : Math.max(SHORTEST_STEP_MS, ms / speed / STEPS),
  );
}

/**
 * Keeps the progress on the items of one view in step with the store's clock. The engine plays the animations, so
 * script runs only when a number changes, or when the store or the pace of its clock does.
 */
export class ProgressDriver implements ProgressSource {
  private readonly views = new Set<ItemView>();
  private readonly shown = new Map<ItemView, ShownProgress>();
  private readonly clockRate: ClockRate;
  /** Gameface makes an animation a frame or two after it is asked for. */
  private readonly retry = new Remeasure(() => this.update(this.shown.keys(), false));
  private readonly queued = new Set<ItemView>();
  private isOpen = false;
  private isMotionReduced = false;
  private nextDue = Infinity;
  private wakeUp?: ReturnType<typeof setTimeout>;

  constructor(private readonly inventory: Inventory) {
    this.clockRate = new ClockRate(inventory, (isOffCourse) =>
      isOffCourse ? this.update(this.shown.keys()) : inventory.now >= this.nextDue && this.updateDue(),
    );
  }

  /** Call after any change to the store or to the view. A timer may show on items that have not changed. */
  refresh(isOpen: boolean, isMotionReduced: boolean): void {
    const hasClosed = this.isOpen && !isOpen;
    Object.assign(this, { isOpen, isMotionReduced });
    if (hasClosed) this.update(this.shown.keys());
    else if (isOpen)
      for (const view of this.inventory.hasProgress ? this.views : this.shown.keys()) this.queue(view);
  }

  indicatorsFor(view: ItemView): readonly Indicator[] {
    if (!view.isConnected) return [];
    this.views.add(view);
    const all = this.progressOf(view);
    const before = this.shown.get(view)?.indicators;
    if (!all.length && !before) return [];
    const indicators = all.map(
      ({ style }) =>
        before?.find((each) => each.style === style) ?? new Indicator(style, () => this.queue(view)),
    );
    if (all.length) this.shown.set(view, { indicators, due: Infinity });
    else this.shown.delete(view);
    // They can be set only once they are in the page.
    this.queue(view);
    return indicators;
  }

  connect(view: ItemView): void {
    this.views.add(view);
    if (this.inventory.hasProgress) view.requestUpdate();
  }

  disconnect(view: ItemView): void {
    this.views.delete(view);
    if (this.shown.delete(view)) this.queue(view);
  }

  private progressOf({ look }: ItemView): readonly Progress[] {
    // A store from an older copy of the kit has no `hasProgress`.
    return this.inventory.hasProgress && look ? this.inventory.progressOf(look.item) : [];
  }

  private queue(view: ItemView): void {
    const { queued } = this;
    if (!queued.size) {
      queueMicrotask(() => {
        const views = [...queued];
        queued.clear();
        this.update(views);
      });
    }
    queued.add(view);
  }

  private updateDue(): void {
    const { now } = this.inventory;
    this.update([...this.shown].flatMap(([view, { due }]) => (due <= now ? view : [])));
  }

  private update(views: Iterable<ItemView>, mayRetry = true): void {
    const drawn = [...views].flatMap((view) => this.draw(view));
    // After all the writes, since finding an animation makes a browser work out its styles.
    const missing = drawn.filter(
      ([indicator, progress]) => !indicator.correct(progress, this.clockRate.value),
    );
    if (missing.length && mayRetry) this.retry.start();
    this.planWakeUp();
  }

  private draw(view: ItemView): [Indicator, Progress][] {
    if (!this.views.has(view)) return [];
    const { now } = this.inventory;
    const all = this.progressOf(view);
    const shown = this.shown.get(view);
    const indicators = shown?.indicators ?? [];
    const isSame =
      all.length === indicators.length && all.every(({ style }, at) => style === indicators[at]?.style);
    if (shown) shown.due = Infinity;
    if (!isSame) view.requestUpdate();
    if (!isSame || !shown) return [];
    const mayAnimate = this.isOpen && !this.isMotionReduced && !reducedMotionQuery?.matches;
    return all.map((progress, at) => {
      const indicator = indicators[at] as Indicator;
      const isAnimated = mayAnimate && progress.ms / (progress.speed || 1) <= SLOWEST_ANIMATION_MS;
      indicator.show(progress, isAnimated);
      shown.due = Math.min(shown.due, now + lastsFor(progress, isAnimated));
      return [indicator, progress];
    });
  }

  private planWakeUp(): void {
    const { inventory, shown, clockRate } = this;
    clearTimeout(this.wakeUp);
    if (!this.isOpen || !shown.size) {
      this.retry.stop();
      return clockRate.stop();
    }
    clockRate.watch();
    this.nextDue = Infinity;
    for (const { due } of shown.values()) this.nextDue = Math.min(this.nextDue, due);
    if (!inventory.isClockRunning || this.nextDue === Infinity) return;
    const wait = Math.min(Math.ceil(this.nextDue - inventory.now), LONGEST_SLEEP_MS);
    this.wakeUp = setTimeout(() => this.updateDue(), wait);
  }
}
