import type { Command, Container, Item } from '../model/index.js';
import type { Grip } from './carry.js';
import { DIRECTIONS, type PlayerAction } from './controls.js';
import { resizeCommand } from './drop-command.js';
import { clamp, floored, type Point } from './geometry.js';
import { transferCommand, turnCommand, useCommand } from './item-commands.js';
import type { Surface } from './surface.js';

const PAGE_ROWS = 10;
const RESIZES: Partial<Record<PlayerAction, readonly [number, number]>> = {
  wider: [1, 0],
  narrower: [-1, 0],
  taller: [0, 1],
  shorter: [0, -1],
};

/** Moves the cursor, and with it the details or the item in hand, which is kept inside the grid. */
export function pointAt(surface: Surface, { x, y }: Point): void {
  const { session, container } = surface;
  const { carry } = session;
  if (!container) return;
  if (carry && !carry.resizing && container.layout !== 'slots') {
    const grab = floored(carry.grab);
    x = clamp(x, grab.x, container.columns - carry.shape.columns + grab.x);
    y = clamp(y, grab.y, container.rows - carry.shape.rows + grab.y);
  }
  const cell = { x: clamp(x, 0, container.columns - 1), y: clamp(y, 0, container.rows - 1) };
  surface.cursor = cell;
  session.activate(surface, true);
  if (carry) session.aim(surface, cell);
  else surface.select(container.itemAt(cell.x, cell.y));
}

/** Lifts an item for the keyboard or gamepad to carry. */
export function liftAtCursor(surface: Surface, item: Item, grip: Grip = {}): void {
  const { session, cursor } = surface;
  const { columns, rows } = session.inventory.shapeOf(item);
  if (!session.lift(surface, item, { ...grip, at: { x: cursor.x + 0.5, y: cursor.y + 0.5 } })) return;
  pointAt(surface, grip.resizing ? { x: item.x + columns - 1, y: item.y + rows - 1 } : cursor);
}

/** "Use or equip", which for a bag is to open it. */
export function useItem(surface: Surface, item: Item): void {
  const { session, host } = surface;
  const command = useCommand(surface, item);
  if (command && !host.readonly) session.run(surface, command);
  else if (session.inventory.container(item.id) && !host.palette) surface.openBag(item);
  else surface.select(item);
}

function cursorGoal(action: PlayerAction, { x, y }: Point, { columns, rows }: Container): Point | undefined {
  const direction = DIRECTIONS[action];
  if (direction) return { x: x + direction[0], y: y + direction[1] };
  if (action === 'first') return { x: 0, y: 0 };
  if (action === 'last') return { x: columns, y: rows };
  if (action === 'page-up') return { x, y: y - PAGE_ROWS };
  if (action === 'page-down') return { x, y: y + PAGE_ROWS };
}

/** Takes the cursor to the next open grid that is not another pad's. False when there is none. */
function crossOver(surface: Surface, step: number): boolean {
  const { session } = surface;
  const { carry } = session;
  const pad = surface.host.gamepad;
  const stops = session
    .shown()
    .filter(({ host }) => (host.gamepad ?? pad) === (pad ?? host.gamepad) && !(carry && host.readonly));
  const next = stops[(stops.indexOf(surface) + step + stops.length) % stops.length];
  if (!next || next === surface || carry?.resizing) return false;
  const hadFocus = surface.host.shadowRoot?.activeElement === surface.cells;
  pointAt(next, next.cursor);
  if (hadFocus) next.cells.focus();
  return true;
}

function performCarrying(surface: Surface, action: PlayerAction): boolean {
  const { session } = surface;
  const { carry } = session;
  if (action === 'turn') {
    session.turn();
    if (!carry?.pointer) pointAt(surface, surface.cursor);
  } else if (action === 'cancel') session.cancel();
  else if (!carry || carry.pointer) return false;
  else if (action === 'lift' || action === 'use') session.put();
  else if (action === 'drop') {
    session.cancel();
    carry.source.feedback.droppedOutside(carry.item, carry.held.quantity);
  } else return action === 'next' || action === 'previous';
  return true;
}

function itemCommand(surface: Surface, action: PlayerAction, item: Item): Command | undefined {
  const { inventory } = surface.session;
  if (action === 'transfer') return transferCommand(surface, item);
  if (surface.host.palette || surface.container?.layout === 'slots') return;
  if (action === 'turn') return inventory.type(item.type)?.rotatable ? turnCommand(item) : undefined;
  const growth = RESIZES[action];
  const { columns, rows } = inventory.shapeOf(item);
  return growth && resizeCommand(inventory, item, columns + growth[0], rows + growth[1]);
}

/** Does what a key or button stands for, at the cursor. False when it means nothing there. */
export function perform(surface: Surface, action: PlayerAction): boolean {
  const { session, container, host, cursor } = surface;
  if (!container || !surface.isShown) return false;
  if (session.carry?.pointer) return performCarrying(surface, action);
  const item = container.itemAt(cursor.x, cursor.y);
  if (!session.carry && surface.intercept(action, item)) return true;

  const goal = cursorGoal(action, cursor, container);
  if (goal) {
    pointAt(surface, goal);
    return true;
  }
  if ((action === 'next' || action === 'previous') && crossOver(surface, action === 'next' ? 1 : -1)) {
    return true;
  }
  if (session.carry) return performCarrying(surface, action);
  if (item && action === 'use') useItem(surface, item);
  else if (host.readonly) return false;
  else if (action === 'undo' || action === 'redo') return session.travel(surface, action);
  else if (action === 'sort' && !host.palette) session.run(surface, { op: 'sort', container: container.id });
  // On an empty cell, Space is still the grid's: it must not scroll the page.
  else if (!item) return action === 'lift';
  else if (action === 'lift') liftAtCursor(surface, item);
  else if (action === 'drop') surface.feedback.droppedOutside(item, item.quantity);
  else {
    const command = itemCommand(surface, action, item);
    if (command) session.run(surface, command);
    return !!command;
  }
  return true;
}
