import { Cleanups, consume } from '../page/cleanups.js';
import { Settle } from '../page/settle.js';
import { aim, cancel, put, throwAway } from '../player/actions/carrying.js';
import { clickPressed } from '../player/actions/pointing.js';
import type { Player } from '../player/player.js';
import { floored, isInside, type Point } from '../player/points.js';
import { AutoScroll } from './auto-scroll.js';
import { isOver } from './hit-test.js';
import { pressKey } from './keyboard.js';
import { surfaces, surfacesOf, type Surface } from './surface.js';

/** A release this near a panel is a miss, and does not throw the item into the world. */
const NEAR_PX = 20;

const canReceive = ({ controls, isShown }: Surface): boolean => controls.kind.isPlayable && isShown;

const drags = new WeakMap<Player, Drag>();

/** Follows the mouse or a finger for as long as it presses or carries an item. */
export class Drag {
  static of(player: Player): Drag | undefined {
    return drags.get(player);
  }

  readonly player: Player;
  readonly cleanups = new Cleanups();
  private autoScroll?: AutoScroll;
  private readonly settle = new Settle(() => this.move(this.point));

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
      this.settle.stop();
      this.autoScroll?.stop();
    });
    this.cleanups.listen(window, 'blur', () => cancel(player));
  }

  /** Call once an item is in hand. */
  carry(): void {
    const { surface, player, cleanups } = this;
    const shown = surfacesOf(player).filter(({ isShown }) => isShown);
    this.autoScroll = new AutoScroll(shown.map(({ scroller }) => scroller));
    for (const scroller of [window, ...this.autoScroll.scrollers]) {
      cleanups.listen(scroller, 'scroll', () => {
        this.move(this.point);
        this.settle.start();
      });
    }
    cleanups.listen(window, 'contextmenu', consume, true);
    cleanups.listen(window, 'keydown', (event) => pressKey(surface, event), true);
    this.move(this.point);
  }

  move(point: Point): void {
    const { surface, player } = this;
    const { carry } = player.state;
    this.point = point;
    if (!carry) return;
    const target = carry.resizing
      ? surface
      : surfacesOf(player).find(
          (other) => other.isOpen && isOver(other, point) && (other === carry.target || canReceive(other)),
        );
    this.autoScroll?.follow(point);
    // Every read of geometry comes before the first write, so that a move lays out once.
    const at = target?.locate(point);
    aim(player, target, at && floored(at), { ...point, cellPx: at?.cellPx });
  }

  /** Ends a drag with a drop, or a plain press with a click. */
  release(transfers = false): void {
    const { player, point } = this;
    const { carry } = player.state;
    if (!carry) clickPressed(player, transfers);
    else if (!carry.source.isShown || carry.target?.isShown === false) cancel(player);
    else if (carry.target) put(player);
    else if ([...surfaces].some(({ isShown, box }) => isShown && isInside(box, point, NEAR_PX)))
      cancel(player);
    else throwAway(player, point);
  }
}
