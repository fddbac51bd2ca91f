import type { Item } from '../model/index.js';
import { AutoScroll } from './auto-scroll.js';
import type { Grip } from './carry.js';
import { Cleanups, consume } from './cleanups.js';
import { boxOf, floored, isInside, type Point } from './geometry.js';
import { cellPoint, isOver } from './hit-test.js';
import { transferCommand } from './item-commands.js';
import { actionOfKey } from './keyboard.js';
import { perform } from './perform.js';
import { Settle } from './settle.js';
import { surfaces, type Surface } from './surface.js';

/** The side of a resize handle, in cells. */
const HANDLE_CELLS = 0.35;

/** One press of the mouse or a finger on an item, which becomes a click or a drag. */
export class Gesture {
  readonly cleanups = new Cleanups();
  private autoScroll?: AutoScroll;
  private readonly settle = new Settle(() => this.move(this.point));
  private readonly grip: Grip;

  constructor(
    readonly surface: Surface,
    readonly item: Item,
    private point: Point,
    grip?: Grip,
  ) {
    const { session, container, host } = surface;
    const at = cellPoint(surface, point);
    const { columns, rows } = session.inventory.shapeOf(item);
    const onHandle = Math.max(item.x + columns - at.x, item.y + rows - at.y) < HANDLE_CELLS;
    const canResize = !!session.inventory.type(item.type)?.resizable && container?.layout !== 'slots';
    this.grip = grip ?? { at, resizing: onHandle && canResize && !host.palette };
    session.cancel();
    session.gesture = this;
    if (!grip) surface.cursor = floored(at);
    session.activate(surface, false);
    this.cleanups.listen(window, 'blur', () => session.cancel());
  }

  get isDragging(): boolean {
    return !!this.autoScroll;
  }

  lift(): void {
    const { surface, cleanups, item } = this;
    const { session } = surface;
    // The game may have moved the item since the press.
    const now = session.inventory.item(item.id);
    const isStill = now && now.container === item.container && now.x === item.x && now.y === item.y;
    if (!isStill || !session.lift(surface, now, this.grip, this.point)) return session.cancel();
    this.autoScroll = new AutoScroll(session.shown().map(({ scroller }) => scroller));
    for (const scroller of [window, ...this.autoScroll.scrollers]) {
      cleanups.listen(scroller, 'scroll', () => {
        this.move(this.point);
        this.settle.start();
      });
    }
    cleanups.listen(window, 'contextmenu', consume, true);
    cleanups.listen(
      window,
      'keydown',
      (event) => {
        const action = actionOfKey(surface, event);
        if (action && perform(surface, action)) consume(event);
      },
      true,
    );
    this.move(this.point);
  }

  move(point: Point): void {
    const { surface } = this;
    const { session } = surface;
    const { carry } = session;
    this.point = point;
    if (!carry) return;
    const target = carry.resizing
      ? surface
      : session.surfaces.find((other) => other.isShown && !other.host.readonly && isOver(other, point));
    carry.pointer = point;
    this.autoScroll?.follow(point);
    // Every read of geometry comes before the first write, so that a move lays out once.
    const cell = target && floored(cellPoint(target, point));
    surface.drawGhost();
    session.aim(target, cell);
  }

  /** Ends a drag with a drop, or a plain press with a click. */
  release(transfers = false): void {
    const { surface, point } = this;
    const { session } = surface;
    const { carry } = session;
    if (carry?.target) return session.put();
    session.cancel();
    const item = session.inventory.item(this.item.id);
    if (!item) return;
    if (carry) {
      // Missing the cells by a few pixels must not throw the item into the world.
      const onPanel = [...surfaces].some((other) => other.isShown && isInside(boxOf(other.panel), point));
      if (!onPanel) surface.feedback.droppedOutside(item, carry.held.quantity, point);
      return;
    }
    const command = transfers && !surface.host.readonly && transferCommand(surface, item);
    if (command) session.run(surface, command);
    else surface.select(item);
  }

  /** For the session alone: end a gesture through `session.cancel()`. */
  end(): void {
    this.cleanups.run();
    this.settle.stop();
    this.autoScroll?.stop();
  }
}
