// What a press, a drag and a click of the mouse or a finger stand for.
import { reshapable } from '../meanings/reshape.js';
import { askTransfer } from '../meanings/route.js';
import type { Panel } from '../panel.js';
import type { Player } from '../player.js';
import { floored, type Point } from '../points.js';
import type { Shown } from '../projected.js';
import { closeCard, select } from './card.js';
import { cancel, lift } from './carrying.js';
import { carryOut } from './commands.js';
import { activate } from './cursor.js';

/** The side of a resize handle, in cells. */
const HANDLE_CELLS = 0.35;

/** A press at a point of a panel's cells, with fractions. Returns the item there. */
export function touchCell(player: Player, panel: Panel, at: Point): Shown | undefined {
  const cell = floored(at);
  const item = player.itemAt(panel, cell);
  cancel(player);
  activate(player, panel, false, item && cell);
  if (!item) closeCard(player);
  return item;
}

/** Begins what becomes a click or a drag. */
export function pressItem(player: Player, panel: Panel, item: Shown, at: Point, pointer: Point): void {
  const { columns, rows } = player.inventory.shapeOf(item);
  const isOnHandle = Math.max(item.x + columns - at.x, item.y + rows - at.y) < HANDLE_CELLS;
  const resizing = isOnHandle && !item.projection && !!reshapable(player.question(panel, item))?.resizable;
  player.set({ pointer, press: { panel, item, grip: { at, resizing, byPointer: true } } });
}

/** The press has become a drag. */
export function liftPressed(player: Player): void {
  const { press } = player.state;
  if (!press) return;
  // The game may have moved the item since the press.
  const now = player.itemIn(press.panel, press.item);
  const isStill = now && now.x === press.item.x && now.y === press.item.y;
  if (!isStill || !lift(player, press.panel, now, press.grip)) cancel(player);
}

/** The press has ended as a click. */
export function clickPressed(player: Player, transfers = false): void {
  const { press } = player.state;
  cancel(player);
  const item = press && player.itemIn(press.panel, press.item);
  if (!item) return;
  const answer = transfers && askTransfer(player.question(press.panel, item));
  if (answer) carryOut(player, press.panel, item, answer);
  else select(player, press.panel, item);
}

/** A finger that has rested long enough to lift an item, and has not moved, meant a tap. */
export function inspectCarried(player: Player): void {
  const { carry } = player.state;
  cancel(player);
  if (carry) select(player, carry.source, player.itemIn(carry.source, carry.item));
}
