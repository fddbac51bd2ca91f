// Keys that reach a view without the focus: Escape for its open card, and undo after a click on a tab.
import { pointOf } from '../dom/boxes.js';
import type { Cleanups } from '../dom/cleanups.js';
import type { PlayerController } from '../player/controller.js';
import { actionOfKey, pressKey } from './keyboard.js';
import { Finger } from './pointer/fingers.js';
import { keepsCarry } from './pointer/keep-carry.js';
import { hasFocus, pressAreaOf, surfacesOf, type Surface } from './surface.js';
import { isTyping } from './typing.js';

/**
 * The player whose view last had the focus, and the containers that were shown at the next press outside it.
 */
let latest: { player: PlayerController; shownAtPress?: string } | undefined;

const shownTo = (player: PlayerController): string =>
  JSON.stringify(player.shown().map((each) => each.container?.id));

/**
 * A press that changed which containers are shown counts as a click on a tab, however the page built its
 * tabs.
 */
const hasUndoKeys = (player: PlayerController): boolean =>
  latest?.player === player && latest.shownAtPress !== shownTo(player);

export function listenToUnfocusedKeys(surface: Surface, cleanups: Cleanups): void {
  const { cells, player } = surface;

  const onEscape = (event: KeyboardEvent): void => {
    if (player.state.card?.panel !== surface || hasFocus(surface) || event.defaultPrevented) return;
    if (actionOfKey(surface, event) === 'cancel' && !isTyping(event)) pressKey(surface, event);
  };
  cleanups.listen(window, 'keydown', onEscape, true);

  // Not captured, so that a page with an undo of its own can take the key first.
  cleanups.listen(window, 'keydown', (event) => {
    const action = actionOfKey(surface, event);
    if ((action !== 'undo' && action !== 'redo') || event.defaultPrevented || isTyping(event)) return;
    if (!surface.controls.hud && hasUndoKeys(player)) pressKey(surface, event);
  });

  const onPress = (event: MouseEvent | TouchEvent): void => {
    const { undo, redo } = player.state.steps;
    if (latest?.player !== player || !(undo || redo) || surfacesOf(player)[0] !== surface) return;
    const at = 'touches' in event ? Finger.newest(event) : event;
    if (at && !keepsCarry(event, pointOf(at))) latest.shownAtPress = shownTo(player);
  };
  const rememberPlayer = (): unknown => (latest = { player });
  for (const type of ['pointerdown', 'mousedown', 'touchstart'] as const) {
    // Passive, so that the page scrolls without waiting.
    window.addEventListener(type, onPress, { capture: true, passive: true });
    cleanups.add(() => window.removeEventListener(type, onPress, { capture: true }));
    for (const root of [pressAreaOf(surface), surface.floating]) cleanups.listen(root, type, rememberPlayer);
  }
  cleanups.listen(cells, 'focus', rememberPlayer);
  cleanups.add(
    () =>
      latest?.player === player &&
      !surfacesOf(player).some((each) => each !== surface) &&
      (latest = undefined),
  );
}
