import { consume, type Cleanups } from '../dom/cleanups.js';
import { hideCursor, perform, pointAt } from '../player/actions/perform.js';
import { boundAction, defaultKeys, DIRECTIONS, type PlayerAction } from '../player/controls.js';
import { isSteering } from '../player/state.js';
import { noteKey } from './device-in-use.js';
import { noteCarryingPad } from './pad-carry.js';
import { hasFocus, sharingElement, type Surface } from './surface.js';

/** The actions that repeat while their key is held. */
const REPEATING = /^(up|down|left|right|page-.*|wider|narrower|taller|shorter|next|previous)$/;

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

/**
 * A key's name without modifiers. `keyCode` comes first, because Gameface may have no `key`, and because it
 * names the R key R on non-Latin layouts too.
 */
export function bareKeyName({ key, keyCode }: KeyboardEvent): string {
  const character = String.fromCharCode(keyCode);
  return KEY_CODES[keyCode] ?? (/[\dA-Z]/.test(character) ? character : key === ' ' ? 'Space' : key);
}

/** A name such as `Ctrl+Shift+Z`. */
function keyName(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${bareKeyName(event)}`;
}

export const actionOfKey = (surface: Surface, event: KeyboardEvent): PlayerAction | undefined =>
  boundAction(keyName(event), defaultKeys(surface.controls), surface.controls.keys);

/** The action of the last key that a view handled. Auto-repeats of that key are kept from the game too. */
let lastHandledAction: PlayerAction | undefined;

/** Performs a key's action, and keeps the key from the game if the action applied. */
export function pressKey(surface: Surface, event: KeyboardEvent): void {
  const action = actionOfKey(surface, event);
  const isHeld = event.repeat && action === lastHandledAction;
  const acts =
    action && (!event.repeat || REPEATING.test(action)) && perform(surface.player, surface, action);
  if (!event.repeat) lastHandledAction = acts ? action : undefined;
  if (acts) {
    noteKey(event);
    noteCarryingPad(surface.player);
  }
  if (acts || (action && isHeld)) consume(event);
  // An arrow at the edge goes on to the page's spatial navigation, and does not scroll.
  else if (action && DIRECTIONS[action] && event.currentTarget === surface.cells) event.preventDefault();
}

/** A HUD never closes, so Cancel with nothing to cancel gives the keyboard back to the game. */
function leavesHud(surface: Surface, event: KeyboardEvent): boolean {
  const { hud, closable, marked } = surface.controls;
  const { state } = surface.player;
  const isBusy = state.carry || isSteering(state) || marked.length;
  return hud && !closable && !isBusy && !event.repeat && actionOfKey(surface, event) === 'cancel';
}

/** The browser's Tab would skip the other views on a game's element. False after the last of them. */
function tabsWithinElement(surface: Surface, action?: PlayerAction): boolean {
  const step = action === 'next' ? 1 : action === 'previous' ? -1 : 0;
  const sharing = surface.gameElement && step ? sharingElement(surface) : [];
  const next = sharing[sharing.indexOf(surface) + step];
  if (next?.player !== surface.player) return false;
  pointAt(next.player, next);
  return true;
}

/** The last key that a view on a game's element got. It may have moved the cursor to another view there. */
let lastSharedKey: Event | undefined;

export function listenToKeyboard(surface: Surface, cleanups: Cleanups): void {
  const { cells, player } = surface;
  let tab: { event: KeyboardEvent; action?: PlayerAction } | undefined;

  cleanups.listen(cells, 'keydown', (event) => {
    if (event.target !== cells) return;
    if (surface.gameElement) {
      if (event === lastSharedKey || !hasFocus(surface)) return;
      lastSharedKey = event;
    }
    // With no item carried, the browser handles Tab: the page may have other tab stops between two views.
    if (bareKeyName(event) === 'Tab' && !player.state.carry) {
      const action = actionOfKey(surface, event);
      if (tabsWithinElement(surface, action)) consume(event);
      else tab = { event, action };
    } else if (leavesHud(surface, event)) {
      consume(event);
      if (surface.gameElement) hideCursor(player, surface);
      else cells.blur();
    } else pressKey(surface, event);
  });
  // Tab does not move the focus in Gameface. If keyup arrives here too, perform the action instead.
  cleanups.listen(cells, 'keyup', () => {
    if (tab?.action && !tab.event.defaultPrevented) perform(player, surface, tab.action);
    tab = undefined;
  });
  cleanups.listen(cells, 'blur', () => (tab = undefined));
}
