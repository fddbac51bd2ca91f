// Ties a player to their store and their panels, and keeps the state true when either changes.
import type { Action, Change, Inventory, Notice, Success } from '../model/index.js';
import { refreshCards } from './actions/card.js';
import { aim, cancel, refreshCarry } from './actions/carrying.js';
import { landFinished } from './actions/commands.js';
import { refreshDialog, withdrawDialog } from './actions/dialog.js';
import { noteEnd, refreshDoing, takeFinished } from './actions/doing.js';
import { refreshMarks } from './actions/marking.js';
import { refuse } from './actions/refusals.js';
import { isDataChange } from './data-change.js';
import type { PlayerEvent } from './events.js';
import type { Panel } from './panel.js';
import { PlayerController } from './controller.js';
import { INITIAL_STATE, NO_STEPS, type PlayerState, type StoreChanges } from './state.js';

const players = new WeakMap<Inventory, PlayerController>();
const subscriptions = new WeakMap<PlayerController, (() => void)[]>();

export function controllerOf(inventory: Inventory): PlayerController {
  const player = players.get(inventory) ?? new PlayerController(inventory);
  players.set(inventory, player);
  return player;
}

export function attachPanel(
  player: PlayerController,
  panel: Panel,
  handle: (event: PlayerEvent) => void,
): void {
  const { inventory, panels } = player;
  if (!panels.size) {
    player.projected.invalidate();
    subscriptions.set(player, [
      inventory.subscribe((result, command) => changed(player, result, command)),
      inventory.watch((notice) => noticed(player, notice)),
    ]);
  }
  panels.set(panel, handle);
}

export function detachPanel(player: PlayerController, panel: Panel): void {
  releasePanel(player, panel);
  player.panels.delete(panel);
  refreshDialog(player);
  refreshDoing(player);
  player.set({ cursors: new Map([...player.state.cursors].filter(([other]) => other !== panel)) });
  if (player.panels.size) return;
  for (const unsubscribe of subscriptions.get(player) ?? []) unsubscribe();
  player.set({ ...INITIAL_STATE, effect: undefined, doing: undefined });
}

/** Cancels any carry, dialog, card or toast in a panel that closes, becomes readonly or is detached. */
export function releasePanel(player: PlayerController, panel: Panel): void {
  const { dialog } = player.state;
  // The game's own dialog may be the very thing that hides the panel.
  if (dialog?.panel === panel && (dialog.isDrawn || !panel.isOpen)) withdrawDialog(player);
  else refreshDialog(player);
  refreshDoing(player);
  if (player.state.carry?.target === panel && player.state.carry.byPointer) aim(player);
  const { carry, press } = player.state;
  if ([carry?.source, carry?.target, press?.panel].includes(panel)) cancel(player);
  const { active, previous, card, hover, toast, released } = player.state;
  const owners = { active, previous, card: card?.panel, hover: hover?.panel, toast: toast?.panel };
  const ended = Object.entries({ ...owners, released: released?.carry.source }).filter(
    ([, owner]) => owner === panel,
  );
  if (ended.length) player.set(Object.fromEntries(ended.map(([name]) => [name, undefined])));
}

const idOf = (change: Change): string =>
  change.kind === 'item' ? (change.after ?? change.before)!.id : change.id;

const holdersOf = (change: Change): string[] =>
  change.kind === 'item'
    ? [change.before?.container ?? [], change.after?.container ?? []].flat()
    : [change.id];

const touches = (change: Change, { container }: Panel): boolean =>
  !!container && holdersOf(change).includes(container.id);

/** The cursors that have to follow their items, and the item in hand if it is held over one of them. */
function refreshCursors(player: PlayerController): Partial<PlayerState> {
  const following = [...player.panels.keys()].filter((panel) => panel.followCursor && panel.container);
  if (!following.length) return {};
  const cursors = new Map(player.state.cursors);
  for (const panel of following) cursors.set(panel, panel.followCursor?.());
  const { carry } = player.state;
  const isSteered = carry?.target?.followCursor && !carry.byPointer;
  return { cursors, ...(isSteered && { carry: { ...carry, key: cursors.get(carry.target as Panel) } }) };
}

/** Brings the state up to date after a change of the store, or of what a panel shows. */
export function refreshState(player: PlayerController, touched: StoreChanges = { ids: [] }): void {
  player.projected.invalidate();
  const ids = touched.type ? undefined : [...touched.ids, ...(touched.holders ?? [])];
  for (const { view } of player.panels.keys()) view.onChange?.(ids);
  player.set({ touched, ...refreshCursors(player), ...refreshCards(player) });
  refreshCarry(player);
  refreshDialog(player);
  refreshDoing(player);
  for (const panel of player.panels.keys()) refreshMarks(player, panel);
}

function changed(player: PlayerController, result: Success, command?: Action): void {
  const { changes } = result;
  const { onLanded } = player;
  // Only the first result is the player's: a listener may answer it with commands of its own.
  player.onLanded = undefined;
  const finished = command && takeFinished(player, command);
  const { steps } = player.state;
  // What a timer does is no undo step, so the player keeps theirs.
  const isByTimer = player.inventory.isAdvancing && !finished;
  if (!onLanded && (changes.length || finished) && steps !== NO_STEPS)
    player.set({ steps: isByTimer ? { ...steps, areAtRisk: true } : NO_STEPS });
  refreshState(player, {
    ids: changes.map(idOf),
    holders: changes.flatMap(holdersOf),
    isOnlyData: changes.length > 0 && changes.every(isDataChange),
  });
  if (finished) return landFinished(player, finished, result);
  if (onLanded) return onLanded(result);
  const panel = player.ordered().find((each) => changes.some((change) => touches(change, each)));
  if (panel) player.emit(panel, { kind: 'changed', changes });
}

function noticed(player: PlayerController, notice: Notice): void {
  noteEnd(player, notice);
  const ids = notice.kind === 'pending' ? notice.ids : [];
  refreshState(player, { ids, type: notice.kind === 'catalog' ? notice.type : undefined });
  if (notice.kind !== 'refused') return;
  const givenOn = player.givenOn.get(notice.command);
  // A command from the game's own button was given on no panel, but may name the container of one.
  const { container: named } = notice.command as { container?: string };
  const nearest = player.shown().find(({ container }) => container?.id === named) ?? player.ordered()[0];
  const panel = givenOn && player.panels.has(givenOn) ? givenOn : nearest;
  if (panel) refuse(player, panel, notice.refusal, notice.command);
}
