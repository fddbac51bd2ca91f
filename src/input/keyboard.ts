import { consume, type Cleanups } from '../dom/cleanups.js';
import { perform } from '../player/actions/perform.js';
import { boundAction, defaultKeys, DIRECTIONS, type PlayerAction } from '../player/controls.js';
import { noteKey } from './device-in-use.js';
import { noteCarryingPad } from './pad-carry.js';
import type { Surface } from './surface.js';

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
  const { carry, card } = surface.player.state;
  const isBusy = carry || card?.chosen || card?.amount || marked.length;
  return hud && !closable && !isBusy && !event.repeat && actionOfKey(surface, event) === 'cancel';
}

export function listenToKeyboard(surface: Surface, cleanups: Cleanups): void {
  const { cells, player } = surface;
  let tab: { event: KeyboardEvent; action?: PlayerAction } | undefined;

  cleanups.listen(cells, 'keydown', (event) => {
    if (event.target !== cells) return;
    // With no item carried, the browser handles Tab: the page may have other tab stops between two views.
    if (bareKeyName(event) === 'Tab' && !player.state.carry)
      tab = { event, action: actionOfKey(surface, event) };
    else if (leavesHud(surface, event)) {
      consume(event);
      cells.blur();
    } else pressKey(surface, event);
  });
  // Tab does not move the focus in Gameface. If keyup arrives here too, perform the action instead.
  cleanups.listen(cells, 'keyup', () => {
    if (tab?.action && !tab.event.defaultPrevented) perform(player, surface, tab.action);
    tab = undefined;
  });
  cleanups.listen(cells, 'blur', () => (tab = undefined));
}
