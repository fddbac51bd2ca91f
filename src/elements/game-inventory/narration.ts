// What a screen reader hears, and what a toast says.
import type { Carry, CarryStep } from '../../input/carry.js';
import type { Change, Command, Item, Refusal } from '../../model/index.js';
import { describe, positionText } from '../shared/item-facts.js';
import { text } from '../strings.js';
import type { Board } from './board.js';

export const refusalText = ({ reason, message }: Refusal): string => text(reason, { message });

const nameOf = (board: Board, item: Item): string => board.session.inventory.type(item.type)?.name ?? '';

/** The other items that a swap would move, as they would lie. */
export function displacedBy({ command, result, item }: Carry): Item[] {
  if (command?.op !== 'swap' || !result?.ok) return [];
  return result.changes.flatMap(({ after }) => (after && after.id !== item.id ? after : []));
}

export function cursorText(board: Board): string {
  const { container, cursor, session } = board;
  const item = container?.itemAt(cursor.x, cursor.y);
  return item
    ? describe(item, board.items.typeOf(item), session.inventory.shapeOf(item, item.container))
    : text('empty', { position: positionText(cursor) });
}

/** What has just been done with the item in hand. Empty when the store's result will say more. */
export function stepText(board: Board, step: CarryStep, carry: Carry): string {
  const name = nameOf(board, carry.item);
  const { columns, rows } = carry.shape;
  if (step === 'lift') return text('lifted', { name });
  if (step === 'turn') return text('turned', { columns, rows });
  const isBack = step === 'cancel' ? !carry.isRefused : step === 'put' && !carry.command;
  return isBack ? text('cancelled', { name }) : '';
}

/** Where the item in hand is, and what a drop would do. A pointer passes too many cells to name each. */
export function aimText(board: Board, carry: Carry): string {
  const { item, target, result, command, landing } = carry;
  if (carry.pointer || !target || carry !== board.session.carry) return '';
  const name = nameOf(board, item);
  const { columns, rows } = board.session.inventory.shapeOf(landing);
  const displaced = displacedBy(carry).map((other) => nameOf(board, other));
  return [
    carry.resizing
      ? text('resized', { name, columns, rows })
      : text('over', { container: (target as Board).label, position: positionText(landing) }),
    result?.ok === false ? refusalText(result) : command?.op === 'merge' && text('willMerge'),
    displaced.length && text('willSwap', { name: displaced.join(', ') }),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The item that a command has left changed: the one it named, or else the stack or copy it made. */
export function outcomeOf(changes: readonly Change[], command?: Command, item?: Item): Item | undefined {
  const afters = changes.flatMap(({ after }) => after ?? []);
  const isTheOther = command?.op === 'merge' || command?.op === 'split';
  return afters.find(({ id }) => (id === item?.id) !== isTheOther) ?? afters[0];
}

export function resultText(board: Board, changes: readonly Change[], command?: Command, item?: Item): string {
  const after = outcomeOf(changes, command, item);
  const subject = item ?? after;
  const op = command?.op;
  if (op === 'sort') return text('sorted');
  if (!op || !subject) return text('done');
  const name = nameOf(board, subject);
  if (op === 'use') return text('used', { name });
  if (op === 'remove' || !after) return text('removed', { name });
  if (after.id === item?.id && after.equipped !== item.equipped) {
    return text(after.equipped ? 'didEquip' : 'didUnequip', { name });
  }
  const { session } = board;
  const { columns, rows } = session.inventory.shapeOf(after);
  if (op === 'resize-item') return text('resized', { name, columns, rows });
  const home = session.surfaces.find(({ container }) => container?.id === after.container) ?? board;
  return text('placed', { name, container: (home as Board).label, position: positionText(after) });
}
