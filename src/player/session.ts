// Ties a player to their store and their panels, and keeps the state true when either changes.
import type { Change, Inventory, Notice } from '../model/index.js';
import { reviewCards } from './actions/card.js';
import { aim, cancel, reviewCarry } from './actions/carrying.js';
import { refuse } from './actions/commands.js';
import { reviewMarks } from './actions/marking.js';
import type { News } from './news.js';
import type { Panel } from './panel.js';
import { Player } from './player.js';
import { AT_REST, NO_STEPS, type PlayerState, type Touched } from './state.js';

const players = new WeakMap<Inventory, Player>();
const subscriptions = new WeakMap<Player, (() => void)[]>();

export function playerOf(inventory: Inventory): Player {
  const player = players.get(inventory) ?? new Player(inventory);
  players.set(inventory, player);
  return player;
}

export function join(player: Player, panel: Panel, hear: (news: News) => void): void {
  const { inventory, panels } = player;
  if (!panels.size) {
    player.projected.invalidate();
    subscriptions.set(player, [
      inventory.subscribe(({ changes }) => changed(player, changes)),
      inventory.watch((notice) => noticed(player, notice)),
    ]);
  }
  panels.set(panel, hear);
}

export function leave(player: Player, panel: Panel): void {
  release(player, panel);
  player.panels.delete(panel);
  player.set({ cursors: new Map([...player.state.cursors].filter(([other]) => other !== panel)) });
  if (player.panels.size) return;
  for (const unsubscribe of subscriptions.get(player) ?? []) unsubscribe();
  player.set({ ...AT_REST, effect: undefined });
}

/** Ends all that is going on in a panel that closes, locks or leaves. */
export function release(player: Player, panel: Panel): void {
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
function reviewCursors(player: Player): Partial<PlayerState> {
  const following = [...player.panels.keys()].filter((panel) => panel.followCursor && panel.container);
  if (!following.length) return {};
  const cursors = new Map(player.state.cursors);
  for (const panel of following) cursors.set(panel, panel.followCursor?.());
  const { carry } = player.state;
  const isSteered = carry?.target?.followCursor && !carry.byPointer;
  return { cursors, ...(isSteered && { carry: { ...carry, key: cursors.get(carry.target as Panel) } }) };
}

/** Brings the state up to date after the store has changed, or what a panel shows. */
export function review(player: Player, touched: Touched = { ids: [] }): void {
  player.projected.invalidate();
  player.set({ touched, ...reviewCursors(player), ...reviewCards(player) });
  reviewCarry(player);
  for (const panel of player.panels.keys()) reviewMarks(player, panel);
}

function changed(player: Player, changes: readonly Change[]): void {
  const { onLanded } = player;
  // Only the first result is the player's: a listener may answer it with commands of its own.
  player.onLanded = undefined;
  if (!onLanded && changes.length && player.state.steps !== NO_STEPS) player.set({ steps: NO_STEPS });
  review(player, { ids: changes.map(idOf), holders: changes.flatMap(holdersOf) });
  if (onLanded) return onLanded(changes);
  const panel = player.ordered().find((each) => changes.some((change) => touches(change, each)));
  if (panel) player.tell(panel, { kind: 'changed', changes });
}

function noticed(player: Player, notice: Notice): void {
  const ids = notice.kind === 'pending' ? notice.ids : [];
  review(player, { ids, type: notice.kind === 'catalog' ? notice.type : undefined });
  if (notice.kind !== 'refused') return;
  const givenOn = player.givenOn.get(notice.command);
  const panel = givenOn && player.panels.has(givenOn) ? givenOn : player.ordered()[0];
  if (panel) refuse(player, panel, notice.refusal, notice.command);
}
