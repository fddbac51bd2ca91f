import type { Grip } from '../../input/carry.js';
import type { Point } from '../../input/geometry.js';
import { Gesture } from '../../input/gesture.js';
import { transferCommand, turnCommand, useCommand } from '../../input/item-commands.js';
import { followMouse } from '../../input/mouse.js';
import { liftAtCursor } from '../../input/perform.js';
import { followTouch } from '../../input/touch.js';
import type { Command, Item } from '../../model/index.js';
import { text, type Strings } from '../strings.js';
import type { Board } from './board.js';
import { refusalText } from './narration.js';

/** Trying a sort means packing, which in a larger container is too slow for a menu. */
const SORT_IS_TRIED_UP_TO = 300;

/** One entry of an item's menu. */
export interface ItemAction {
  /** The built-in ones: use, equip, unequip, open, move, turn, split, resize, transfer, drop, sort, undo. */
  id: string;
  label: string;
  /** Given to the store when chosen. The entry is disabled, with the reason, while the store would refuse it. */
  command?: Command;
  /** Called when chosen, after any `command` has landed. */
  run?: () => void;
  /** Disables the entry, with this reason. */
  disabled?: string;
}

/**
 * Takes an item in hand from the menu: after a click or tap, until the next one.
 * @internal
 */
export function carryFromMenu(board: Board, item: Item, grip: Grip, point?: Point): void {
  if (!point) return liftAtCursor(board, item, grip);
  const gesture = new Gesture(board, item, point, grip);
  followMouse(gesture);
  followTouch(gesture);
  gesture.lift();
}

function builtInActions(board: Board, item: Item): ItemAction[] {
  const { session, host, details, container } = board;
  const { inventory } = session;
  const { id } = item;
  const type = inventory.type(item.type);
  const actions: ItemAction[] = [];
  const offer = (name: keyof Strings, how: Command | (() => void) | undefined, probe?: Command): void => {
    if (!how) return;
    // A carry can end anywhere, so only a rule can forbid it beforehand.
    const result = probe && inventory.check(probe);
    const disabled = result && !result.ok && result.reason === 'denied' ? refusalText(result) : undefined;
    actions.push({
      id: name,
      label: text(name),
      disabled,
      ...(typeof how === 'function' ? { run: how } : { command: how }),
    });
  };
  const carry = (grip: Grip) => (): void => carryFromMenu(board, item, grip, details.clickedAt);

  const use = host.readonly ? undefined : useCommand(board, item);
  if (use) offer(use.op as 'use' | 'equip' | 'unequip', use);
  if (inventory.container(id) && !host.palette) offer('open', () => board.openBag(item));
  if (host.readonly || !container) return actions;
  if (!type?.locked || host.palette) {
    offer(host.palette ? 'take' : 'move', carry({}));
    offer('transfer', transferCommand(board, item));
  }
  if (host.palette) return actions;
  const isGrid = container.layout !== 'slots';
  if (!type?.locked) {
    if (isGrid && type?.rotatable && inventory.shapeOf(item).area > 1) offer('turn', turnCommand(item));
    if (item.quantity > 1) offer('split', () => details.pickAmount(item), { op: 'split', id, quantity: 1 });
    if (isGrid && type?.resizable) offer('resize', carry({ resizing: true }));
    if (host.droppable)
      offer('drop', () => board.feedback.droppedOutside(item, item.quantity), { op: 'remove', id });
  }
  const sort: Command = { op: 'sort', container: container.id };
  const count = container.items.length;
  // A pointer can reach the header's button.
  if (count > 1 && !container.equips && (session.cursorShown || !board.frame.hasSortButton))
    offer('sort', count > SORT_IS_TRIED_UP_TO ? () => session.run(board, sort) : sort);
  if (session.steps.undo && inventory.canUndo) offer('undo', () => session.travel(board, 'undo'));
  return actions;
}

/**
 * The menu of an item as it stands now, with the game's own entries.
 * @internal
 */
export function actionsFor(board: Board, item: Item): ItemAction[] {
  const builtIn = builtInActions(board, item);
  return (board.host.actions?.(item, builtIn) ?? builtIn).map((action) => {
    const result = action.command && !action.disabled && board.session.inventory.check(action.command);
    return result && !result.ok ? { ...action, disabled: refusalText(result) } : action;
  });
}
