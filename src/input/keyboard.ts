import { consume, type Cleanups } from '../page/cleanups.js';
import { boundAction, DEFAULT_KEYS, HOTKEYS, type PlayerAction } from '../player/controls.js';
import { hideCursor, perform, pointAt, useItem } from '../player/actions/perform.js';
import { hasFocus, type Surface } from './surface.js';

const KEY_CODES: Record<number, string> = {
  9: 'Tab',
  13: 'Enter',
  27: 'Escape',
  32: 'Space',
  33: 'PageUp',
  34: 'PageDown',
  35: 'End',
  36: 'Home',
  37: 'ArrowLeft',
  38: 'ArrowUp',
  39: 'ArrowRight',
  40: 'ArrowDown',
  46: 'Delete',
};

/** A name such as `Ctrl+Shift+Z`. `keyCode` leads: Gameface may have no `key`, and R is R in any script. */
function keyName({ key, keyCode, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const character = String.fromCharCode(keyCode);
  const name = KEY_CODES[keyCode] ?? (/[\dA-Z]/.test(character) ? character : key === ' ' ? 'Space' : key);
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${name}`;
}

export const actionOfKey = (surface: Surface, event: KeyboardEvent): PlayerAction | undefined =>
  boundAction(keyName(event), DEFAULT_KEYS, surface.controls.keys);

function isTyping(): boolean {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return !!focused?.matches('input,textarea,select,[contenteditable]');
}

/** Number keys use a hotbar's items from anywhere on the page. */
function pressHotkey(surface: Surface, event: KeyboardEvent): void {
  const { controls, container, player } = surface;
  if (!controls.hotbar || !container || !surface.isShown || player.state.carry) return;
  const slot = HOTKEYS.indexOf(keyName(event));
  if (slot < 0 || event.repeat || event.defaultPrevented || isTyping()) return;
  const item = container.itemAt(slot % container.columns, Math.floor(slot / container.columns));
  if (!item) return;
  consume(event);
  useItem(player, surface, item);
}

let isPressing = false;

/** Gives a grid the keys after a press, which must not bring up the cursor. */
export function focusQuietly({ cells }: Surface): void {
  isPressing = true;
  cells.focus({ preventScroll: true });
  isPressing = false;
}

export function listenToKeyboard(surface: Surface, cleanups: Cleanups): void {
  const { cells, player } = surface;
  let tab: { event: KeyboardEvent; action: PlayerAction } | undefined;
  // Coming back from another window focuses the grid again, and says nothing about the player's device.
  let keptFocus = false;

  cleanups.listen(cells, 'keydown', (event) => {
    const action = event.target === cells && actionOfKey(surface, event);
    if (!action) return;
    // With nothing in hand, Tab is the browser's: the page may have other stops between two grids.
    if (keyName(event).endsWith('Tab') && !player.state.carry) tab = { event, action };
    else if (event.repeat && /lift|use|drop|transfer/.test(action)) consume(event);
    else if (perform(player, surface, action)) consume(event);
  });
  // Gameface's Tab moves no focus, so the key comes up where it went down.
  cleanups.listen(cells, 'keyup', () => {
    if (tab && !tab.event.defaultPrevented) perform(player, surface, tab.action);
    tab = undefined;
  });
  cleanups.listen(cells, 'focus', () => {
    const { press, carry } = player.state;
    if (keptFocus || isPressing || press || carry?.byPointer || (carry && !surface.controls.kind.isPlayable))
      return;
    pointAt(player, surface);
  });
  cleanups.listen(cells, 'blur', () => {
    tab = undefined;
    keptFocus = hasFocus(surface);
    hideCursor(player, surface);
  });
  cleanups.listen(window, 'keydown', (event) => pressHotkey(surface, event));
}
