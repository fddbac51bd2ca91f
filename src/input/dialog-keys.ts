// An open dialog gets the keys wherever the focus is, since a HUD or a finger may have opened it. For the same
// reason, the bar of a verb that takes time gets Escape.
import { consume, type Cleanups } from '../dom/cleanups.js';
import { pickAnswer } from '../player/actions/dialog.js';
import type { Dialog } from '../player/dialog.js';
import { actionOfKey, bareKeyName, pressKey } from './keyboard.js';
import type { Surface } from './surface.js';
import { isTyping } from './typing.js';

const BACKSPACE = 8;
const KEYPAD_ZERO = 96;

/** The digit of a key in the top row or on the keypad. */
function digitOf(event: KeyboardEvent): string | undefined {
  const name = event.keyCode >= KEYPAD_ZERO ? `${event.keyCode - KEYPAD_ZERO}` : bareKeyName(event);
  return /^\d$/.test(name) && !event.ctrlKey && !event.metaKey && !event.altKey ? name : undefined;
}

export function listenToDialogKeys(surface: Surface, cleanups: Cleanups): void {
  const { player } = surface;
  /** The digits so far, and the dialog as they left it. They may be below the range, as the 1 of 15 is. */
  let typed: { digits: string; dialog?: Dialog } | undefined;

  /** False for a key that is neither a digit nor Backspace. */
  function typeQuantity(event: KeyboardEvent, { spec, value, question }: Dialog): boolean {
    const digit = digitOf(event);
    if (!digit && event.keyCode !== BACKSPACE) return false;
    const before = typed?.dialog?.spec === spec && typed.dialog.value === value ? typed.digits : undefined;
    const digits = digit ? (before ?? '') + digit : (before ?? `${value}`).slice(0, -1);
    pickAnswer(player, +digits);
    typed = {
      digits: +digits > question.quantity!.max ? `${question.quantity!.max}` : digits,
      dialog: player.state.dialog,
    };
    return true;
  }

  const onKey = (event: KeyboardEvent): void => {
    const { dialog, doing } = player.state;
    if ((dialog ?? doing)?.panel !== surface || event.defaultPrevented || isTyping(event)) return;
    if (!dialog && actionOfKey(surface, event) === 'cancel') pressKey(surface, event);
    if (!dialog?.isDrawn) return;
    const { quantity } = dialog.question;
    if (quantity && !actionOfKey(surface, event) && typeQuantity(event, dialog)) consume(event);
    // In a quantity, `next` adds ten. That is meant for a pad's bumper, and not for Tab.
    else if (!quantity || bareKeyName(event) !== 'Tab') pressKey(surface, event);
  };
  cleanups.listen(window, 'keydown', onKey, true);
}
