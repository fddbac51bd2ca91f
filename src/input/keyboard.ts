import { consume, type Cleanups } from './cleanups.js';
import { boundAction, DEFAULT_KEYS, HOTKEYS, type PlayerAction } from './controls.js';
import { perform, pointAt, useItem } from './perform.js';
import type { Surface } from './surface.js';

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
  boundAction(keyName(event), DEFAULT_KEYS, surface.host.keys);

function isTyping(): boolean {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return !!focused?.matches('input,textarea,select,[contenteditable]');
}

/** Number keys use a hotbar's items from anywhere on the page. */
function pressHotkey(surface: Surface, event: KeyboardEvent): void {
  const { host, container, session } = surface;
  if (!host.hotbar || !container || !surface.isShown || session.carry) return;
  const slot = HOTKEYS.indexOf(keyName(event));
  if (slot < 0 || event.repeat || event.defaultPrevented || isTyping()) return;
  const item = container.itemAt(slot % container.columns, Math.floor(slot / container.columns));
  if (!item) return;
  consume(event);
  useItem(surface, item);
}

export function listenToKeyboard(surface: Surface, cleanups: Cleanups): void {
  const { cells } = surface;
  let tab: { event: KeyboardEvent; action: PlayerAction } | undefined;
  // Coming back from another window focuses the grid again, and says nothing about the player's device.
  let keptFocus = false;

  cleanups.listen(cells, 'keydown', (event) => {
    const action = event.target === cells && actionOfKey(surface, event);
    if (!action) return;
    // With nothing in hand, Tab is the browser's: the page may have other stops between two grids.
    if (keyName(event).endsWith('Tab') && !surface.session.carry) tab = { event, action };
    else if (event.repeat && /lift|use|drop|transfer/.test(action)) consume(event);
    else if (perform(surface, action)) consume(event);
  });
  // Gameface's Tab moves no focus, so the key comes up where it went down.
  cleanups.listen(cells, 'keyup', () => {
    if (tab && !tab.event.defaultPrevented) perform(surface, tab.action);
    tab = undefined;
  });
  cleanups.listen(cells, 'focus', () => {
    const { session } = surface;
    if (keptFocus) return;
    if (session.isPressing || session.gesture || (session.carry && surface.host.readonly)) return;
    pointAt(surface, surface.cursor);
  });
  cleanups.listen(cells, 'blur', () => {
    const { session } = surface;
    tab = undefined;
    keptFocus = surface.host.shadowRoot?.activeElement === cells;
    if (session.active !== surface || !session.cursorShown) return;
    session.cancel();
    session.activate(surface, false);
    surface.select();
  });
  cleanups.listen(window, 'keydown', (event) => pressHotkey(surface, event));
}
