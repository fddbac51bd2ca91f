// Sends the player's commands to the store, and shows the results.
import type { Action, Change, Command, Item, Refusal } from '../../model/index.js';
import { refusalText } from '../../i18n/item-facts.js';
import { text } from '../../i18n/strings.js';
import { positionOf } from '../feedback/places.js';
import type { Resolution } from '../resolvers/resolver.js';
import { labelOfAll, offered } from '../resolvers/verbs.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { Point } from '../points.js';
import type { DisplayItem } from '../projections.js';
import type { Effect } from '../state.js';
import { containerNameOf, showUndone } from './undone.js';

/** A use cannot be undone, or the player would get the potion back and keep its effect. Nor can most verbs. */
const isFinal = (command: Command): boolean =>
  command.op === 'batch'
    ? command.commands.some(isFinal)
    : command.op === 'use' || (command.op === 'verb' && !offered.get(command)?.undoable);

/** Applies a command, and fires its events on `panel`. Returns true if the store has accepted it. */
export function run(player: PlayerController, panel: Panel, command: Command): boolean {
  const { inventory } = player;
  if (!panel.approve(command)) return false;
  const item = 'id' in command && command.id ? inventory.item(command.id) : undefined;
  player.givenOn.set(command, panel);
  player.onLanded = (changes) => {
    const undo = isFinal(command) ? 0 : player.state.steps.undo + 1;
    if (changes.length || !undo) player.set({ steps: { undo, redo: 0 } });
    land(player, panel, changes, command, item);
  };
  const result = inventory.apply(command);
  player.onLanded = undefined;
  if (!result.ok) refuse(player, panel, result, command);
  return result.ok;
}

/** Undoes or redoes one of the player's steps. False when there is none. */
export function undoRedo(player: PlayerController, panel: Panel, way: 'undo' | 'redo'): boolean {
  const { steps } = player.state;
  if (!steps[way]) return false;
  const back = way === 'undo' ? 1 : -1;
  player.onLanded = (changes) => {
    player.set({ steps: { undo: steps.undo - back, redo: steps.redo + back } });
    land(player, panel, changes, { op: way });
  };
  const result = player.inventory[way]();
  player.onLanded = undefined;
  if (!result.ok) refuse(player, panel, result);
  return true;
}

export function sort(player: PlayerController, panel: Panel): void {
  if (panel.container) run(player, panel, { op: 'sort', container: panel.container.id });
}

/** Tells the game that the player has dropped items into the world, unless the rules forbid removing one of them. */
export function dropOutside(
  player: PlayerController,
  panel: Panel,
  item: DisplayItem,
  quantity: number,
  point?: Point,
  others: readonly Item[] = [],
): void {
  if (!panel.controls.kind.isStorage || item.projection) return;
  const removal: Command = { op: 'remove', id: item.id, ...(quantity < item.quantity && { quantity }) };
  const commands = [removal, ...others.map(({ id }): Command => ({ op: 'remove', id }))];
  const command: Command = others.length ? { op: 'batch', commands } : removal;
  const result = player.inventory.check(command);
  if (!result.ok) return refuse(player, panel, result, command);
  const name = [item, ...others].map((each) => panel.typeOf(each).name).join(', ');
  player.emit(panel, { kind: 'dropped', item, quantity, point });
  for (const other of others)
    player.emit(panel, { kind: 'dropped', item: other, quantity: other.quantity, point });
  const isTaken = (player.inventory.item(item.id)?.quantity ?? -1) < item.quantity;
  if (isTaken) player.emit(panel, { kind: 'said', text: text('removed', { name }) });
}

export function toast(player: PlayerController, panel: Panel, text: string, under?: Item): void {
  player.set({ toast: { panel, text, under } });
  player.emit(panel, { kind: 'said', text });
}

export function refuse(player: PlayerController, panel: Panel, refusal: Refusal, command?: Command): void {
  const given = (command ?? {}) as Partial<Item>;
  const item = player.inventory.item(given.id ?? '');
  flash(player, 'refused', item);
  if (panel.isShown) {
    const { container = item?.container, x = item?.x, y = item?.y, rotation = item?.rotation } = given;
    // Show the reason where the item was meant to go, since that is where the player is looking.
    const meant =
      item && container === panel.container?.id && ({ ...item, container, x, y, rotation } as Item);
    toast(player, panel, refusalText(refusal), meant || undefined);
  }
  player.emit(panel, { kind: 'refused', refusal, command });
}

function flash(player: PlayerController, name: Effect['name'], item?: Item): void {
  if (item) player.set({ effect: { name, item } });
}

function land(
  player: PlayerController,
  panel: Panel,
  changes: readonly Change[],
  command: Action,
  item?: Item,
): void {
  const afters = changes.flatMap(({ after }) => after ?? []);
  const isTheOther = command.op === 'merge' || command.op === 'split';
  const target = afters.find(({ id, container }) =>
    command.op === 'verb'
      ? id === command.target
      : command.op === 'transfer' && container === command.container,
  );
  const steps = command.op === 'batch' ? command.commands : [command as Command];
  // A swap into the hand first clears the cell, and what matters is the item that its last step puts there.
  const aimed = (command.op === 'batch' ? steps[steps.length - 1] : undefined) as Partial<Item> | undefined;
  const placed = afters.find(
    ({ container, x, y }) => aimed && container === aimed.container && x === aimed.x && y === aimed.y,
  );
  const outcome = target ?? placed ?? afters.find(({ id }) => (id === item?.id) !== isTheOther) ?? afters[0];
  const label = labelOfAll(steps) || undefined;
  const home = containerNameOf(player, panel, outcome);
  if (player.state.toast) player.set({ toast: undefined });
  if (command.op === 'use') flash(player, 'used', item);
  else if (command.op === 'undo' || command.op === 'redo') showUndone(player, panel, command.op, outcome);
  else if (command.op !== 'sort') flash(player, 'landed', outcome);
  player.emit(panel, {
    kind: 'landed',
    changes,
    command,
    item,
    outcome,
    label,
    home,
    position: outcome && positionOf(player, outcome),
  });
}

/** Carries out a resolution. Returns false if it is refused. */
export function execute(
  player: PlayerController,
  panel: Panel,
  item: Item,
  { name, command, result }: Resolution,
): boolean {
  if (command) return run(player, panel, command);
  if (result?.ok === false) refuse(player, panel, result);
  else if (name === 'open')
    player.emit(panel, { kind: 'open-bag', item, byCursor: player.state.cursorShown });
  return result?.ok !== false;
}
