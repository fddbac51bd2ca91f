import { consume, type Cleanups } from '../dom/cleanups.js';
import { perform } from '../player/actions/perform.js';
import { boundAction, defaultKeys, DIRECTIONS, type PlayerAction } from '../player/controls.js';
import { noteKey } from './device-in-use.js';
import { noteCarryingPad } from './pad-carry.js';
import type { Surface } from './surface.js';

/** Only these go on while their key is held. */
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

/** `keyCode` leads: Gameface may have no `key`, and R is R in any script. */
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

/** The action of the last key that a grid has taken. Its repeats are the grid's too. */
let taken: PlayerAction | undefined;

/** Does what a key stands for, and keeps it from the game if it meant something. */
export function pressKey(surface: Surface, event: KeyboardEvent): void {
  const action = actionOfKey(surface, event);
  const isHeld = event.repeat && action === taken;
  const acts =
    action && (!event.repeat || REPEATING.test(action)) && perform(surface.player, surface, action);
  if (!event.repeat) taken = acts ? action : undefined;
  if (acts) {
    noteKey(event);
    noteCarryingPad(surface.player);
  }
  if (acts || (action && isHeld)) consume(event);
  // An arrow at the edge goes on to the page's spatial navigation, and does not scroll.
  else if (action && DIRECTIONS[action] && event.currentTarget === surface.cells) event.preventDefault();
}

/** A HUD is never closed, so a cancel with nothing to cancel gives the keys back to the game. */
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
    // With nothing in hand, Tab is the browser's: the page may have other stops between two grids.
    if (bareKeyName(event) === 'Tab' && !player.state.carry)
      tab = { event, action: actionOfKey(surface, event) };
    else if (leavesHud(surface, event)) {
      consume(event);
      cells.blur();
    } else pressKey(surface, event);
  });
  // Gameface's Tab moves no focus, so the key comes up where it went down.
  cleanups.listen(cells, 'keyup', () => {
    if (tab?.action && !tab.event.defaultPrevented) perform(player, surface, tab.action);
    tab = undefined;
  });
  cleanups.listen(cells, 'blur', () => (tab = undefined));
}
