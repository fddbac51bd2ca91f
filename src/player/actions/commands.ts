// Sends the player's commands to the store, and shows the results.
import type { Action, Command, Item, Success } from '../../model/index.js';
import { positionOf } from '../feedback/places.js';
import type { Resolution } from '../resolvers/resolver.js';
import { labelOfAll, offered } from '../resolvers/verbs.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { UnderWay } from '../state.js';
import { closeDialog } from './dialog.js';
import { askFirst } from './questions.js';
import { flash, refuse } from './refusals.js';
import { containerNameOf, showUndone } from './undone.js';

/** A use cannot be undone, or the player would get the potion back and keep its effect. Nor can most verbs. */
const isFinal = (command: Command): boolean =>
  command.op === 'batch'
    ? command.commands.some(isFinal)
    : command.op === 'use' || (command.op === 'verb' && !offered.get(command)?.undoable);

/**
 * Gives a command, after any question that its verbs ask, and calls `then` once it has landed. Returns false if it
 * is refused at once.
 */
export function run(player: PlayerController, panel: Panel, command: Command, then?: () => void): boolean {
  const send = (answered: Command): boolean => apply(player, panel, answered, then);
  closeDialog(player);
  return askFirst(player, panel, command, send) ?? send(command);
}

/** Applies a command, and fires its events on `panel`. Returns true if the store has accepted it. */
function apply(player: PlayerController, panel: Panel, command: Command, then?: () => void): boolean {
  const { inventory } = player;
  if (!panel.approve(command)) return false;
  const item = 'id' in command && command.id ? inventory.item(command.id) : undefined;
  player.givenOn.set(command, panel);
  player.onLanded = (result) => {
    // A reaction may use an item up in the course of a plain move.
    const usesItem = command.op !== 'verb' && usedBy(player, result, command).length;
    const undo = isFinal(command) || usesItem ? 0 : player.state.steps.undo + 1;
    if (result.changes.length || !undo) player.set({ steps: { ...player.state.steps, undo, redo: 0 } });
    land(player, panel, result, command, item);
  };
  player.starting = { givenOn: panel, onFinish: then };
  const result = inventory.apply(command);
  player.onLanded = player.starting = undefined;
  if (!result.ok) refuse(player, panel, result, command);
  else if (!result.started) then?.();
  return result.ok;
}

/** Shows the result of a verb that has taken time, as if the player had given it just now. */
export function landFinished(
  player: PlayerController,
  doing: UnderWay & { panel: Panel },
  result: Success,
): void {
  const { command, label, panel } = doing;
  const item = result.changes.find(({ before }) => before && before.id === command.id)?.before;
  land(player, panel, result, command, item ?? player.inventory.item(command.id ?? ''), label);
  doing.onFinish?.();
}

/** Cancels the verb that is under way. False when there is none. */
export function stopVerb(player: PlayerController, panel: Panel): boolean {
  if (!player.state.doing) return false;
  const command: Command = { op: 'stop-verb' };
  const result = panel.approve(command) && player.inventory.apply(command);
  if (result && !result.ok) refuse(player, panel, result, command);
  return true;
}

/** Undoes or redoes one of the player's steps. False when there is none. */
export function undoRedo(player: PlayerController, panel: Panel, way: 'undo' | 'redo'): boolean {
  const { steps } = player.state;
  if (!steps[way]) return false;
  const back = way === 'undo' ? 1 : -1;
  player.onLanded = (result) => {
    player.set({ steps: { ...steps, undo: steps.undo - back, redo: steps.redo + back } });
    land(player, panel, result, { op: way });
  };
  const result = player.inventory[way]();
  player.onLanded = undefined;
  if (result.ok) return true;
  // The store forgets a step that a timer has made final. The step behind the player's last one is the game's.
  if (steps.areAtRisk) player.set({ steps: { ...steps, [way]: steps[way] - 1 } });
  refuse(player, panel, result);
  return true;
}

export function sort(player: PlayerController, panel: Panel): void {
  if (panel.container) run(player, panel, { op: 'sort', container: panel.container.id });
}

/** The items that were used, also inside a verb or a reaction, as they were before. */
function usedBy({ inventory }: PlayerController, { changes, steps }: Success, command: Action): Item[] {
  // A store of an older copy of the kit lists no steps, and nor does a mirror that has to wait for its server.
  return (steps?.length ? steps : [command]).flatMap((step) => {
    if (step.op !== 'use') return [];
    return changes.find(({ before }) => before?.id === step.id)?.before ?? inventory.item(step.id) ?? [];
  });
}

function land(
  player: PlayerController,
  panel: Panel,
  result: Success,
  command: Action,
  item?: Item,
  verbLabel?: string,
): void {
  const { changes } = result;
  const used = usedBy(player, result, command);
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
  // What a reaction does to an item of another type is not what has become of the player's item.
  const related = item && command.op !== 'verb' ? afters.filter(({ type }) => type === item.type) : afters;
  const outcome =
    target ?? placed ?? related.find(({ id }) => (id === item?.id) !== isTheOther) ?? related[0];
  const label = verbLabel ?? (labelOfAll(steps) || undefined);
  const home = containerNameOf(player, panel, outcome);
  if (player.state.toast) player.set({ toast: undefined });
  if (used.length) flash(player, 'used', used[0]);
  else if (command.op === 'undo' || command.op === 'redo') showUndone(player, panel, command.op, outcome);
  else if (command.op !== 'sort') flash(player, 'landed', outcome);
  player.emit(panel, {
    kind: 'landed',
    changes,
    command,
    item,
    used,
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
