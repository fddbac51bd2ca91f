import { boxOf } from '../../dom/boxes.js';
import { Cleanups, consume } from '../../dom/cleanups.js';
import { aim, cancel, throwAway } from '../../player/actions/carrying.js';
import { clickPressed, type Hit, type ClickModifiers } from '../../player/actions/pointing.js';
import { beginSpread, endSpread, extendSpread, gather, putDown } from '../../player/actions/stacks.js';
import type { PlayerController } from '../../player/controller.js';
import { distance, isInside, isSamePoint, ORIGIN, type Point } from '../../player/points.js';
import { focusView } from '../focus.js';
import { isTyping } from '../typing.js';
import { AutoScroll } from './auto-scroll.js';
import { uncoveredHitAt } from './hit-test.js';
import { clickTabAt } from './keep-carry.js';
import { pressKey } from '../keyboard.js';
import { surfaces, surfacesOf, type Surface } from '../surface.js';

/** A release this near a panel counts as a missed drop, and does not throw the item into the world. */
const NEAR_PX = 20;

const POLL_MS = 80;

const DOUBLE_CLICK_MS = 350;
const DOUBLE_CLICK_PX = 12;

/** The view that would receive a drop at a point, and the place in that view. */
function targetAt(player: PlayerController, point: Point): [Surface?, Hit?] {
  for (const surface of surfacesOf(player)) {
    const at = surface.isOpen && uncoveredHitAt(surface, point);
    // `isShown` reads styles and layout, so check it only on entering a view.
    if (
      at &&
      (surface === player.state.carry?.target || (surface.controls.kind.isPlayable && surface.isShown))
    ) {
      return [surface, at];
    }
  }
  return [];
}

const drags = new WeakMap<PlayerController, Drag>();

/** Follows the mouse or a finger for as long as it presses or carries an item. */
export class Drag {
  static of(player: PlayerController): Drag | undefined {
    return drags.get(player);
  }

  readonly player: PlayerController;
  readonly cleanups = new Cleanups();
  /** The device whose button or finger is down. The other device is ignored until the release. */
  heldBy?: 'mouse' | 'touch';
  private autoScroll?: AutoScroll;
  private liftedAt = 0;
  private liftPoint = ORIGIN;

  constructor(
    private readonly surface: Surface,
    private point: Point,
  ) {
    const player = (this.player = surface.player);
    const watch = (): void => {
      if (!player.state.press && !player.state.carry?.byPointer) this.cleanups.run();
    };
    drags.set(player, this);
    this.cleanups.hold(player.watchers, watch);
    this.cleanups.add(() => {
      drags.delete(player);
      this.autoScroll?.stop();
    });
    this.cleanups.listen(window, 'blur', () => cancel(player));
  }

  /** Call once an item has been lifted. */
  carry(): void {
    const { surface, player, cleanups } = this;
    if (this.autoScroll) return;
    const shown = surfacesOf(player).filter(({ isShown }) => isShown);
    this.autoScroll = new AutoScroll(shown.map(({ scroller }) => scroller));
    for (const scroller of [window, ...this.autoScroll.scrollers]) {
      cleanups.listen(scroller, 'scroll', () => this.move(this.point));
    }
    this.followPanels();
    cleanups.listen(window, 'contextmenu', consume, true);
    cleanups.listen(window, 'keydown', (event) => isTyping(event) || pressKey(surface, event), true);
    this.move(this.point);
  }

  /**
   * No event fires when a transform or a layout moves a view under a still pointer, so this polls. It asks for
   * frames only while a view is moving, since a frame costs far more than a timer.
   */
  private followPanels(): void {
    let lastBoxes: string | undefined;
    let frame = 0;
    const poll = (): void => {
      const open = surfacesOf(this.player).filter(({ isOpen }) => isOpen);
      const boxes = JSON.stringify(open.map(({ cells }) => boxOf(cells)));
      const hasMoved = boxes !== lastBoxes;
      lastBoxes = boxes;
      frame = hasMoved ? requestAnimationFrame(poll) : 0;
      if (hasMoved) this.move(this.point);
    };
    let lastPoint = this.point;
    const timer = setInterval(() => {
      // A pointer that moves aims anew by itself.
      if (!frame && isSamePoint(lastPoint, this.point)) poll();
      lastPoint = this.point;
    }, POLL_MS);
    this.cleanups.add(() => {
      clearInterval(timer);
      if (frame) cancelAnimationFrame(frame);
    });
  }

  move(point: Point): void {
    const { surface, player } = this;
    const { carry } = player.state;
    this.point = point;
    if (!carry) return;
    // Read all geometry before the first write, so that a move causes only one layout.
    const [target, at] = carry.resizing ? [surface, surface.locateBeyond?.(point)] : targetAt(player, point);
    this.autoScroll?.follow(point);
    aim(player, target, at?.key, { ...point, cellPx: at?.cellPx });
    if (player.state.carry?.key !== carry.key || target !== carry.target) extendSpread(player);
  }

  /**
   * Handles a press while an item is carried. With `pickup="click"`, it may gather matching items or begin a
   * spread. Returns false if the press is fully handled, so that its release must do nothing.
   */
  press(point: Point, isByOne: boolean): boolean {
    const { player } = this;
    const isSecond =
      Date.now() - this.liftedAt < DOUBLE_CLICK_MS && distance(point, this.liftPoint) < DOUBLE_CLICK_PX;
    this.liftedAt = 0;
    this.move(point);
    // The press is cancelled, so the browser will not take the focus from a text field by itself.
    const target = isTyping() && surfacesOf(player).find((each) => each === player.state.carry?.target);
    if (target) focusView(target);
    if (!player.state.carry?.source.controls.pickup) return true;
    if (isSecond && !isByOne && gather(player)) return false;
    beginSpread(player, isByOne);
    return true;
  }

  /** Ends a drag with a drop, or a plain press with a click. The item may still be carried afterwards. */
  release(modifiers: ClickModifiers): void {
    const { player, point } = this;
    const { carry } = player.state;
    if (!carry) {
      clickPressed(player, modifiers);
      Drag.of(player)?.beginDoubleClick();
    } else if (!carry.source.isShown || carry.target?.isShown === false) cancel(player);
    else if (carry.target || carry.shares) putDown(player);
    else if (clickTabAt(point)) return;
    else if ([...surfaces].some(({ isShown, box }) => isShown && isInside(box, point, NEAR_PX))) {
      if (!carry.source.controls.pickup) cancel(player);
    } else throwAway(player, point);
    endSpread(player);
  }

  private beginDoubleClick(): void {
    this.liftedAt = Date.now();
    this.liftPoint = this.point;
  }
}
