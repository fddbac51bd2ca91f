import { boxOf } from '../../dom/boxes.js';
import { Cleanups, consume } from '../../dom/cleanups.js';
import { aim, cancel, throwAway } from '../../player/actions/carrying.js';
import { clickPressed, type Hit, type ClickModifiers } from '../../player/actions/pointing.js';
import { beginSpread, endSpread, extendSpread, gather, putDown } from '../../player/actions/stacks.js';
import type { PlayerController } from '../../player/controller.js';
import { distance, isInside, ORIGIN, type Point } from '../../player/points.js';
import { focusView } from '../focus.js';
import { isTyping } from '../typing.js';
import { AutoScroll } from './auto-scroll.js';
import { uncoveredHitAt } from './hit-test.js';
import { clickTabAt } from './keep-carry.js';
import { pressKey } from '../keyboard.js';
import { surfaces, surfacesOf, type Surface } from '../surface.js';

/** A release this near a panel is a miss, and does not throw the item into the world. */
const NEAR_PX = 20;

const DOUBLE_CLICK_MS = 350;
const DOUBLE_CLICK_PX = 12;

/** The grid that would receive a drop at a point, and the place in it. */
function targetAt(player: PlayerController, point: Point): [Surface?, Hit?] {
  for (const surface of surfacesOf(player)) {
    const at = surface.isOpen && uncoveredHitAt(surface, point);
    // A look at the page is needed only on coming to a grid.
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
  /** The device whose button or finger is down. The other one is ignored until it comes up. */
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

  /** Call once an item is in hand. */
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

  /** No event says that a transform or a new layout has moved a grid under a still pointer, so each frame looks. */
  private followPanels(): void {
    let lastBoxes: string | undefined;
    const look = (): void => {
      frame = requestAnimationFrame(look);
      const open = surfacesOf(this.player).filter(({ isOpen }) => isOpen);
      const boxes = JSON.stringify(open.map(({ cells }) => boxOf(cells)));
      if (boxes !== lastBoxes) this.move(this.point);
      lastBoxes = boxes;
    };
    let frame = requestAnimationFrame(look);
    this.cleanups.add(() => cancelAnimationFrame(frame));
  }

  move(point: Point): void {
    const { surface, player } = this;
    const { carry } = player.state;
    this.point = point;
    if (!carry) return;
    // Every read of geometry comes before the first write, so that a move lays out once.
    const [target, at] = carry.resizing ? [surface, surface.locateBeyond?.(point)] : targetAt(player, point);
    this.autoScroll?.follow(point);
    aim(player, target, at?.key, { ...point, cellPx: at?.cellPx });
    if (player.state.carry?.key !== carry.key || target !== carry.target) extendSpread(player);
  }

  /** A press with an item in hand. Under `pickup="click"` it may gather, or begin a spread. False when it is spent. */
  press(point: Point, isByOne: boolean): boolean {
    const { player } = this;
    const isSecond =
      Date.now() - this.liftedAt < DOUBLE_CLICK_MS && distance(point, this.liftPoint) < DOUBLE_CLICK_PX;
    this.liftedAt = 0;
    this.move(point);
    // The press is kept from the browser, which would otherwise have taken the focus from a field.
    const target = isTyping() && surfacesOf(player).find((each) => each === player.state.carry?.target);
    if (target) focusView(target);
    if (!player.state.carry?.source.controls.pickup) return true;
    if (isSecond && !isByOne && gather(player)) return false;
    beginSpread(player, isByOne);
    return true;
  }

  /** Ends a drag with a drop, or a plain press with a click. The item may still be in hand afterwards. */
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
