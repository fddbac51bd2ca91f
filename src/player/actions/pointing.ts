// What a press, a drag and a click of the mouse or a finger stand for.
import { isGridView } from '../grid-view.js';
import { reshapable } from '../resolvers/reshape.js';
import { cellOf, type Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import { ORIGIN, type Point } from '../points.js';
import type { DisplayItem } from '../projections.js';
import { isSameKey } from '../view.js';
import { closeCard, select } from './card.js';
import { cancel, lift } from './carrying.js';
import { openCellMenu } from './cell-menu.js';
import { execute } from './commands.js';
import { activate } from './cursor.js';
import { closeDialog } from './dialog.js';
import { canMark, clearMarks, toggleMark, transferOf } from './marking.js';
import { useItem } from './perform.js';
import { chooseSlot } from './slots.js';
import { halfOf } from './stacks.js';

/** The side of a resize handle, in cells. */
const HANDLE_CELLS = 0.35;

/** What a pointer is over. */
export interface Hit {
  readonly key: unknown;
  /** The same point in cells, with fractions, in a view that draws cells. */
  readonly at?: Point;
  /** The width of a cell there, in pixels. */
  readonly cellPx?: number;
  /** The gap between two cells, in the units of `at`. Half of it counts towards each of them. */
  readonly gap?: Point;
}

/** Makes a place of a hotbar its active slot. False when that changes nothing. */
function chooseSlotAt(player: PlayerController, panel: Panel, key: unknown): boolean {
  const cell = cellOf(panel, key);
  return !!cell && chooseSlot(player, panel, cell);
}

/** A press on a panel, at one of its places or between them. Returns the item there. */
export function pressPlace(player: PlayerController, panel: Panel, hit?: Hit): DisplayItem | undefined {
  const item = player.itemAt(panel, hit?.key);
  const { spec } = player.state.dialog ?? {};
  closeDialog(player);
  cancel(player);
  activate(player, panel, false, item && hit?.key);
  if (!item) {
    closeCard(player);
    clearMarks(player);
    // The press only dismisses a question, or the menu of this same cell.
    const dismisses =
      spec && (spec.kind !== 'cell' || (spec.panel === panel && isSameKey(spec.key, hit?.key)));
    if (!chooseSlotAt(player, panel, hit?.key) && !dismisses && openCellMenu(player, panel, hit?.key))
      activate(player, panel, false, hit?.key);
  }
  return item;
}

/** Records a press on an item, which later turns out to be a click or a drag. */
export function pressItem(
  player: PlayerController,
  panel: Panel,
  item: DisplayItem,
  { at, gap = ORIGIN }: Hit,
  pointer: Point,
): void {
  const { columns, rows } = player.inventory.shapeOf(item);
  const isOnHandle =
    !!at &&
    isGridView(panel.view) &&
    Math.max(item.x + columns - gap.x / 2 - at.x, item.y + rows - gap.y / 2 - at.y) < HANDLE_CELLS;
  const resizing = isOnHandle && !item.projection && !!reshapable(player.contextOf(panel, item))?.resizable;
  player.set({ pointer, press: { panel, item, grip: { at, resizing, byPointer: true } } });
}

/** The keys that were held at a press or a release, and whether a finger made it. */
export interface ClickModifiers {
  readonly shiftKey?: boolean;
  readonly ctrlKey?: boolean;
  readonly metaKey?: boolean;
  readonly isTouch?: boolean;
}

/** The press has become a drag, or a click that lifts. */
export function liftPressed(player: PlayerController, takesHalf = false): void {
  const { press } = player.state;
  if (!press) return;
  // The game may have moved the item since the press.
  const now = player.itemIn(press.panel, press.item);
  const isStill = now && now.x === press.item.x && now.y === press.item.y;
  const part = isStill && takesHalf ? halfOf(now) : undefined;
  if (!isStill || !lift(player, press.panel, now, { ...press.grip, part })) cancel(player);
}

/** The press has ended as a click. */
export function clickPressed(
  player: PlayerController,
  { shiftKey, ctrlKey, metaKey, isTouch }: ClickModifiers,
): void {
  const { press } = player.state;
  // The press ends first, so that an item which the click lifts stays on the pointer.
  cancel(player);
  const item = press && player.itemIn(press.panel, press.item);
  if (!item) return;
  const { panel, grip } = press;
  const { pickup, marked, kind } = panel.controls;
  const transfer = shiftKey && transferOf(player, panel, item);
  if ((ctrlKey || metaKey) && canMark(panel, item)) toggleMark(player, panel, item);
  else if (transfer) execute(player, panel, item, transfer);
  // A finger has no digits or wheel to choose a slot with.
  else if ((isTouch || !pickup) && chooseSlotAt(player, panel, player.cursorOf(panel))) closeCard(player);
  else if (pickup && kind.isPlayable && !shiftKey) lift(player, panel, item, { ...grip, resizing: false });
  else {
    if (!marked.includes(item.id) && !isTouch && !player.state.marksByMenu) clearMarks(player);
    select(player, panel, item);
  }
}

/** A right click. Under `pickup="click"` it lifts half, and the middle button opens the details. */
export function clickOtherButton(
  player: PlayerController,
  panel: Panel,
  item: DisplayItem,
  button: number,
  { at }: Hit,
  pointer: Point,
): void {
  const { pickup, kind } = panel.controls;
  if (button === 1 && pickup) select(player, panel, item);
  if (button !== 2) return;
  if (!pickup || !kind.isPlayable) return useItem(player, panel, item);
  player.set({ pointer });
  lift(player, panel, item, { at, part: halfOf(item), byPointer: true });
}

/** A finger has lifted an item by resting on it, and has come up without moving. That counts as a tap. */
export function inspectCarried(player: PlayerController): void {
  const { carry } = player.state;
  cancel(player);
  if (carry) select(player, carry.source, player.itemIn(carry.source, carry.item));
}
