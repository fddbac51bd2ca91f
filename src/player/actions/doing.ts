// The player's side of a verb that takes time: what is under way, where it is shown, and how it ends.
import type { Action, Notice } from '../../model/index.js';
import { sentences } from '../../i18n/item-facts.js';
import { text } from '../../i18n/strings.js';
import type { PlayerController } from '../controller.js';
import type { Panel } from '../panel.js';
import type { UnderWay } from '../state.js';

/** The panel that draws the bar. It stays the same while it is shown, and one that the kit draws comes first. */
function homeOf(player: PlayerController, wanted?: Panel): Panel | undefined {
  const shown = player.shown().sort((a, b) => +(b === wanted) - +(a === wanted));
  return shown.find(({ showsCards }) => showsCards) ?? shown[0];
}

/** The panel that speaks and fires the events. It may have closed since, and the game must still hear of a use. */
const voiceOf = (player: PlayerController, { givenOn, panel }: UnderWay): Panel | undefined =>
  [panel, givenOn, ...player.panels.keys()].find((each) => each && player.panels.has(each));

function say(player: PlayerController, doing: UnderWay, status: 'didStart' | 'done' | 'didCancel'): void {
  const panel = voiceOf(player, doing);
  if (panel) player.emit(panel, { kind: 'said', text: sentences([doing.label, text(status)]) });
}

/** Picks up a verb that has been started, by a gesture or by the game, and keeps its bar on a panel that is shown. */
export function refreshDoing(player: PlayerController): void {
  const { doing: before } = player.state;
  // A store of an older copy of the kit has no `doing`.
  const now = player.inventory.doing?.();
  if (!now) return;
  const known = before ?? { command: now.command, label: now.label, ...player.starting };
  const panel = homeOf(player, before?.panel ?? known.givenOn ?? player.state.active);
  if (before && panel === before.panel) return;
  const doing = { ...known, panel };
  player.set({ doing });
  if (before) return;
  // A refusal at the end is shown where the verb was given.
  if (doing.givenOn) player.givenOn.set(now.command, doing.givenOn);
  say(player, doing, 'didStart');
}

/** If `command` is the verb under way, which has now run, this ends it and returns it with its panel. */
export function takeFinished(
  player: PlayerController,
  command: Action,
): (UnderWay & { panel: Panel }) | undefined {
  const { doing } = player.state;
  if (!doing || command.op !== 'verb' || command.verb !== doing.command.verb) return;
  // Another actor may have given the same verb.
  if (player.inventory.doing()) return;
  const panel = doing.givenOn && player.panels.has(doing.givenOn) ? doing.givenOn : voiceOf(player, doing);
  player.set({ doing: undefined });
  return panel && { ...doing, panel };
}

/** Handles the notice of an end that `takeFinished` has not seen: a cancellation, a refusal, or a server's word. */
export function noteEnd(player: PlayerController, notice: Notice): void {
  const { doing } = player.state;
  if (notice.kind !== 'doing' || !notice.outcome || !doing || notice.actor !== player.inventory.actor) return;
  player.set({ doing: undefined });
  // A refusal has a notice of its own, which gives the reason.
  if (notice.outcome !== 'refused') say(player, doing, notice.outcome === 'finished' ? 'done' : 'didCancel');
  if (notice.outcome === 'finished') doing.onFinish?.();
}
