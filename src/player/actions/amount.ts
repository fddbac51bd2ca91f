// Choosing how many units a split takes, from 1 to all but one.
import type { Item } from '../../model/index.js';
import { text } from '../../i18n/strings.js';
import type { PlayerAction } from '../controls.js';
import type { PlayerController } from '../controller.js';
import { clamp } from '../points.js';
import { liftFromMenu, sayCursor } from './cursor.js';

const STEPS: Partial<Record<PlayerAction, number>> = {
  left: -1,
  right: 1,
  down: -1,
  up: 1,
  'page-down': -10,
  'page-up': 10,
  previous: -10,
  next: 10,
  first: -Infinity,
  last: Infinity,
};

/** The units that can be split off a stack, and the amount that the picker starts from. */
export const splitRange = ({ quantity }: Item): { min: number; max: number; initial: number } => ({
  min: 1,
  max: quantity - 1,
  initial: Math.floor(quantity / 2),
});

/** Sets the amount on the open card. Without `wanted`, it opens the picker at half of the stack. */
export function pickAmount(player: PlayerController, wanted?: number): void {
  const { card } = player.state;
  if (!card) return;
  const { min, max, initial } = splitRange(card.item);
  const amount = clamp(wanted ?? initial, min, max);
  player.set({ card: { ...card, chosen: undefined, amount } });
  player.emit(card.panel, {
    kind: 'said',
    text: `${text('split')}, ${text('fraction', { value: amount, max: card.item.quantity })}`,
  });
}

export function closePicker(player: PlayerController, isConfirmed: boolean): void {
  const { card } = player.state;
  if (!card) return;
  player.set({ card: { ...card, amount: undefined } });
  if (isConfirmed) liftFromMenu(player, card.panel, card.item, { part: card.amount });
  else sayCursor(player, card.panel);
}

/** Returns true if the picker has handled the action. */
export function handlePickerAction(player: PlayerController, amount: number, action: PlayerAction): boolean {
  const step = STEPS[action];
  if (step) pickAmount(player, amount + step);
  else if (['cancel', 'lift', 'use', 'split'].includes(action)) closePicker(player, action !== 'cancel');
  else return false;
  return true;
}
