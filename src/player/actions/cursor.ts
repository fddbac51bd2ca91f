import type { Container, Item } from '../../model/index.js';
import { isHighlighted, type LiftOptions } from '../carry.js';
import { isGridView } from '../grid-view.js';
import { cellOf, type Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import { clamp, floored, isSamePoint, type Point } from '../points.js';
import { aim, lift } from './carrying.js';

/** Where a pointer is until it first moves. */
const OFF_SCREEN = { x: -1e4, y: -1e4 };

/** Gives a panel the cursor, and closes any card that is open in another panel. */
export function activate(player: PlayerController, panel: Panel, cursorShown: boolean, key?: unknown): void {
  const { active, cursors } = player.state;
  player.set({
    active: panel,
    cursorShown,
    ...(key !== undefined && { cursors: new Map(cursors).set(panel, key) }),
    ...(active && active !== panel && { previous: active, card: undefined }),
  });
  sayCursor(player, panel);
}

/** Announces the cursor's place, if the cursor is shown. */
export function sayCursor(player: PlayerController, panel: Panel): void {
  const { cursorShown, carry } = player.state;
  if (cursorShown) player.emit(panel, { kind: 'pointed', key: player.cursorOf(panel), isCarrying: !!carry });
}

/** The closest cell at which the item in hand lies wholly inside a grid. */
function keptInside(player: PlayerController, container: Container, cell: Point): Point {
  const { carry } = player.state;
  if (!carry || carry.resizing || container.layout !== 'grid') return cell;
  const grab = floored(carry.grab);
  const inside = {
    x: clamp(cell.x, grab.x, container.columns - carry.shape.columns + grab.x),
    y: clamp(cell.y, grab.y, container.rows - carry.shape.rows + grab.y),
  };
  // A large item must be able to reach a small target in a corner.
  const mayStickOut =
    !isSamePoint(inside, cell) &&
    container.items.some((item) => isHighlighted(player.inventory, carry, item));
  return mayStickOut ? cell : inside;
}

/** Moves the cursor, and with it the item in hand. */
export function moveCursor(player: PlayerController, panel: Panel, wanted: unknown): void {
  const { container, view } = panel;
  if (!container) return;
  const key = isGridView(view) ? view.nearest(keptInside(player, container, wanted as Point)) : wanted;
  activate(player, panel, true, key);
  aim(player, panel, key);
}

/** Lifts an item for the keyboard or gamepad to carry. */
export function liftAtCursor(
  player: PlayerController,
  panel: Panel,
  item: Item,
  grip: LiftOptions = {},
): void {
  const cursor = player.cursorOf(panel);
  const cell = cellOf(panel, cursor);
  const { columns, rows } = player.inventory.shapeOf(item);
  if (!lift(player, panel, item, { ...grip, at: cell && { x: cell.x + 0.5, y: cell.y + 0.5 } })) return;
  moveCursor(player, panel, grip.resizing ? { x: item.x + columns - 1, y: item.y + rows - 1 } : cursor);
}

/**
 * Lifts an item from its menu. If the menu was clicked or tapped, the item follows the pointer until the
 * next click.
 */
export function liftFromMenu(player: PlayerController, panel: Panel, item: Item, grip: LiftOptions): void {
  if (!player.state.pointer) return liftAtCursor(player, panel, item, grip);
  activate(player, panel, false);
  lift(player, panel, item, { ...grip, byPointer: true, yieldsToKeys: !panel.controls.hud });
}

/** Carries out the element's `lift()`. The item follows the pointer, or the cursor if that is shown. */
export function liftForGame(player: PlayerController, panel: Panel, id: string, pointer?: Point): boolean {
  const item = player.inventory.item(id);
  const source = player.shown().find(({ container }) => container?.id === item?.container) ?? panel;
  if (!item || player.state.carry || !source.isShown) return false;
  const byPointer = !!pointer || !player.state.cursorShown;
  const { columns, rows } = player.inventory.shapeOf(item);
  const at = byPointer ? { x: item.x + columns / 2, y: item.y + rows / 2 } : undefined;
  if (byPointer) player.set({ pointer: pointer ?? OFF_SCREEN, cursorShown: false });
  if (!lift(player, source, item, { at, byPointer, isGiven: true })) return false;
  if (!byPointer) moveCursor(player, source, player.cursorOf(source));
  return true;
}
