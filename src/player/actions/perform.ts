// What each key or button stands for.
import type { Item } from '../../model/index.js';
import type { Carry } from '../carry.js';
import { DIRECTIONS, type PlayerAction } from '../controls.js';
import { isGridView } from '../grid-view.js';
import { resolveGesture } from '../resolvers/resolve.js';
import type { Resolution } from '../resolvers/resolver.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import { floored } from '../points.js';
import type { Direction } from '../view.js';
import { closeCard, select, selectAfterSort, showCard, handleCardAction } from './card.js';
import { cancel, throwAway, turn } from './carrying.js';
import { execute, sort, stopVerb, undoRedo } from './commands.js';
import { activate, liftAtCursor, moveCursor } from './cursor.js';
import { handleDialogAction } from './dialog.js';
import { discard } from './discard.js';
import { canMark, clearMarks, othersWith, toggleMark, transferOf } from './marking.js';
import { gather, halfOf, partOf, putDown, putOne } from './stacks.js';

const STEPS: readonly PlayerAction[] = [
  'up',
  'down',
  'left',
  'right',
  'first',
  'last',
  'page-up',
  'page-down',
];
const isStep = (action: PlayerAction): action is Direction => STEPS.includes(action);
const RESIZES: Partial<Record<PlayerAction, readonly [number, number]>> = {
  wider: [1, 0],
  narrower: [-1, 0],
  taller: [0, 1],
  shorter: [0, -1],
};

/** Moves the cursor, and with it the details or the item in hand. */
export function pointAt(player: PlayerController, panel: Panel, key: unknown = player.cursorOf(panel)): void {
  moveCursor(player, panel, key);
  if (!player.state.carry) select(player, panel, player.itemAt(panel, player.cursorOf(panel)));
}

/** Hides the cursor when the keyboard's focus leaves its panel. */
export function hideCursor(player: PlayerController, panel: Panel): void {
  if (player.state.active !== panel || !player.state.cursorShown) return;
  cancel(player);
  activate(player, panel, false);
  closeCard(player);
}

/** "Use or equip", which for a bag is to open it. An item with no use shows its details. */
export function useItem(player: PlayerController, panel: Panel, item: Item): void {
  const used = player.usedFor(item);
  const resolution = resolveGesture('use', player.contextOf(panel, used));
  if (resolution) execute(player, panel, used, resolution);
  else select(player, panel, item);
}

/** Takes the cursor to the next open panel that does not belong to another pad. False when there is none. */
function switchPanel(player: PlayerController, panel: Panel, step: number): boolean {
  const { carry } = player.state;
  const padOf = ({ controls }: Panel): number | undefined =>
    controls.gamepad === 'any' ? undefined : controls.gamepad;
  const pad = padOf(panel);
  const stops = player
    .shown()
    .filter(
      (other) =>
        (padOf(other) ?? pad) === (pad ?? padOf(other)) && (!carry || other.controls.kind.isPlayable),
    );
  const next = stops[(stops.indexOf(panel) + step + stops.length) % stops.length];
  if (!next || next === panel || carry?.resizing) return false;
  pointAt(player, next);
  player.emit(next, { kind: 'crossed', from: panel });
  return true;
}

/** Moves an item that the menu has put on the pointer to the cursor, once the player presses an arrow. */
function takeOverCarry(player: PlayerController, panel: Panel): void {
  const { carry } = player.state;
  if (!carry?.yieldsToKeys || carry.source !== panel) return;
  const { item, resizing, shape } = carry;
  player.set({ carry: { ...carry, byPointer: false, yieldsToKeys: false }, pointer: undefined });
  const reach = resizing ? { x: shape.columns - 1, y: shape.rows - 1 } : floored(carry.grab);
  const isInCells = isGridView(panel.view) && panel.container?.layout === 'grid';
  moveCursor(
    player,
    panel,
    isInCells ? { x: item.x + reach.x, y: item.y + reach.y } : panel.view.keyOf(item),
  );
}

function performCarrying(
  player: PlayerController,
  panel: Panel,
  { byPointer }: Carry,
  action: PlayerAction,
): boolean {
  if (action === 'turn') {
    turn(player);
    if (!byPointer) pointAt(player, panel);
    return true;
  }
  if (action === 'cancel') cancel(player);
  else if (action === 'one') putOne(player);
  else if (action === 'gather') gather(player);
  else if (byPointer) return false;
  else if (action === 'lift' || action === 'use') putDown(player);
  else if (action === 'drop') throwAway(player);
  else return action === 'next' || action === 'previous';
  if (!byPointer && !player.state.carry && panel.isShown) {
    showCard(player, panel, player.itemAt(panel, player.cursorOf(panel)));
  }
  return true;
}

function resolveAction(
  player: PlayerController,
  panel: Panel,
  action: PlayerAction,
  item: Item,
): Resolution | undefined {
  const context = player.contextOf(panel, item);
  if (action === 'transfer') return transferOf(player, panel, item);
  if (action === 'turn') return resolveGesture(action, context);
  const growth = RESIZES[action];
  const { columns, rows } = player.inventory.shapeOf(item);
  return (
    growth &&
    resolveGesture('resize', { ...context, extent: { x: columns + growth[0], y: rows + growth[1] } })
  );
}

function performOn(player: PlayerController, panel: Panel, action: PlayerAction, item?: Item): boolean {
  const { kind, closable } = panel.controls;
  if (item && action === 'use') useItem(player, panel, item);
  else if (action === 'cancel' && clearMarks(player)) return true;
  else if (action === 'cancel' && closable) player.emit(panel, { kind: 'close' });
  else if (!kind.isPlayable) return false;
  else if (action === 'undo' || action === 'redo') return undoRedo(player, panel, action);
  else if (action === 'sort' && kind.isStorage) {
    sort(player, panel);
    selectAfterSort(player, panel);
  }
  // Space counts as handled on an empty cell too, so that it does not scroll the page.
  else if (!item) return action === 'lift';
  else if (action === 'lift') liftAtCursor(player, panel, item);
  else if (action === 'drop')
    discard(player, panel, item, item.quantity, undefined, othersWith(player, panel, item));
  else if (action === 'half') liftAtCursor(player, panel, item, { part: halfOf(item) });
  else if (action === 'one') liftAtCursor(player, panel, item, { part: partOf(1, item) });
  else if (action === 'gather') {
    liftAtCursor(player, panel, item);
    gather(player);
  } else if (action === 'mark' && canMark(panel, item)) toggleMark(player, panel, item);
  else {
    const resolution = resolveAction(player, panel, action, item);
    if (resolution) execute(player, panel, item, resolution);
    return !!resolution;
  }
  return true;
}

/** Does what a key or button stands for, at the cursor. False when it means nothing there. */
export function perform(player: PlayerController, panel: Panel, action: PlayerAction): boolean {
  if (player.state.dialog) return handleDialogAction(player, player.state.dialog, action);
  if (!panel.container || !panel.isShown) return false;
  if (DIRECTIONS[action] || action === 'next' || action === 'previous') takeOverCarry(player, panel);
  const { carry, pointer, press, card, cursorShown } = player.state;
  if (carry?.byPointer) return performCarrying(player, panel, carry, action);
  // What is lifted from a card that the pointer has opened goes onto the pointer, even if a key confirms it.
  const isPointersCard = !!card && !cursorShown;
  const forgetPointer = (): unknown => pointer && !press && player.set({ pointer: undefined });
  if (!isPointersCard) forgetPointer();
  const cursor = player.cursorOf(panel);
  const item = player.itemAt(panel, cursor);
  let isTaken = false;
  if (!card?.chosen)
    player.emit(panel, { kind: 'action', action, item, leaveToGame: () => (isTaken = true) });
  if (isTaken) return true;
  if (action === 'cancel' && !carry && !card?.chosen && stopVerb(player, panel)) return true;
  if (!carry && handleCardAction(player, panel, action, item)) return true;
  if (isPointersCard) forgetPointer();

  if (panel.view.onAction?.(action, cursor)) return true;
  if (isStep(action)) {
    const next = panel.view.step(cursor, action);
    pointAt(player, panel, next ?? cursor);
    // A step over the edge counts as unhandled, so that the page's spatial navigation can take it.
    return !!carry || !DIRECTIONS[action] || next !== undefined;
  }
  if (
    (action === 'next' || action === 'previous') &&
    switchPanel(player, panel, action === 'next' ? 1 : -1)
  ) {
    return true;
  }
  return carry ? performCarrying(player, panel, carry, action) : performOn(player, panel, action, item);
}
