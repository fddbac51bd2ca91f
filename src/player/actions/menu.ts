// What an item's menu lists.
import type { Command } from '../../model/index.js';
import { refusalText } from '../../i18n/item-facts.js';
import { text, type Strings } from '../../i18n/strings.js';
import type { LiftOptions } from '../carry.js';
import { sharesStacks } from '../controls.js';
import { isGridView } from '../grid-view.js';
import type { ItemAction } from '../item-action.js';
import { asOne } from '../resolvers/groups.js';
import { resolveGesture, resolveAll } from '../resolvers/resolve.js';
import type { Resolution } from '../resolvers/resolver.js';
import { reshapable } from '../resolvers/reshape.js';
import { withQuestion } from '../resolvers/verbs.js';
import { isSortable, type Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { DisplayItem } from '../projections.js';
import type { MenuEntry } from '../state.js';
import { askSplit } from './amount.js';
import { execute, sort, undoRedo } from './commands.js';
import { liftFromMenu } from './cursor.js';
import { discard, resolveDiscard } from './discard.js';
import { canMark, othersWith, toggleMark, transferOf } from './marking.js';
import { halfOf } from './stacks.js';

/** A menu checks whether a sort would succeed only up to this many items, since the check has to pack them. */
const SORT_IS_TRIED_UP_TO = 300;

/** These entries take their text from another key than their id, which a game may use as the name of a stat. */
const LABELS: Record<string, keyof Strings> = { mark: 'markItem', unmark: 'unmarkItem', half: 'liftHalf' };

export const givesVerb = ({ command }: Pick<ItemAction, 'command'>): boolean =>
  command?.op === 'batch'
    ? command.commands.some((step) => givesVerb({ command: step }))
    : command?.op === 'verb';

const builtIn = (id: string, how: Command | (() => void)): ItemAction => ({
  id,
  label: text(LABELS[id] ?? (id as keyof Strings)),
  disabled: undefined,
  ...(typeof how === 'function' ? { run: how } : { command: how }),
});

/** The destination is not known yet, so only a rule's refusal disables an entry, and lack of room does not. */
function denialOf({ inventory }: PlayerController, probe: Command): string | undefined {
  const result = inventory.check(probe);
  return !result.ok && result.reason === 'denied' ? refusalText(result) : undefined;
}

function entryOf(
  player: PlayerController,
  panel: Panel,
  item: DisplayItem,
  resolution: Resolution,
): ItemAction {
  const { name, label, command, result } = resolution;
  if (label !== undefined)
    return { id: name, label, command, ...(result?.ok === false && { disabled: refusalText(result) }) };
  const bag = name === 'open' && player.shown().find(({ container }) => container?.id === item.id);
  if (bag && bag.controls.closable) return builtIn('close', () => player.emit(bag, { kind: 'close' }));
  return builtIn(name, command ?? (() => execute(player, panel, item, resolution)));
}

/** What using the item can mean, and the verbs that the game has put in the menu. */
function useEntries(player: PlayerController, panel: Panel, item: DisplayItem): ItemAction[] {
  const used = player.usedFor(item);
  const uses = resolveAll('use', player.contextOf(panel, used));
  // A verb replaces what using the item would otherwise do, so the menu must not offer a way around it.
  const replaced = uses.some(givesVerb) && uses.find((resolution) => !givesVerb(resolution));
  // Leave out a verb whose container is not shown, such as Sell while the shop is closed.
  const isAtHand = ({ command }: Resolution): boolean => {
    const named = command?.op === 'verb' && command.container;
    return !named || player.shown().some((other) => other.container?.id === named);
  };
  const verbsOf = (each: DisplayItem): Resolution[] =>
    resolveAll('menu', player.contextOf(panel, each)).filter(isAtHand);
  const ofOthers = othersWith(player, panel, item).flatMap(verbsOf);
  // A verb of the menu acts on every marked item that it holds for, also where `use` has listed it first.
  const verbs = verbsOf(item).map((own) => {
    const same = ofOthers.filter(({ name }) => name === own.name);
    // A verb that takes time cannot be batched, so it stays with this item.
    const result = same.length > 0 && player.inventory.check(own.command!);
    return result && result.ok && result.started ? own : asOne(player.inventory, [own, ...same])!;
  });
  const forAll = (use: Resolution): Resolution =>
    (givesVerb(use) && verbs.find(({ name, command }) => name === use.name && command?.op === 'batch')) ||
    use;
  return [
    ...uses
      .filter((resolution) => resolution !== replaced)
      .map((resolution) => entryOf(player, panel, used, forAll(resolution))),
    ...verbs.map((resolution) => entryOf(player, panel, item, resolution)),
  ];
}

/** Drop, under the label of the game's verb for it if there is one. */
function discardEntries(player: PlayerController, panel: Panel, item: DisplayItem): ItemAction[] {
  const { inventory } = player;
  const { kind, droppable } = panel.controls;
  if (!kind.isStorage || (!item.projection && inventory.type(item.type)?.locked)) return [];
  const others = othersWith(player, panel, item);
  const { verbs, dropped } = resolveDiscard(player, panel, item, item.quantity, others);
  if (verbs && !dropped.length) return [{ ...entryOf(player, panel, item, verbs), id: 'drop' }];
  if (!verbs && (!droppable || item.projection)) return [];
  const entry = builtIn('drop', () => discard(player, panel, item, item.quantity, undefined, others));
  return [{ ...entry, disabled: denialOf(player, { op: 'remove', id: item.id }) }];
}

/** The ways to move, mark, reshape and divide the item. */
function handlingEntries(player: PlayerController, panel: Panel, item: DisplayItem): ItemAction[] {
  const { inventory } = player;
  const { controls } = panel;
  const { isPlayable, isStorage } = controls.kind;
  const { id } = item;
  const context = player.contextOf(panel, item);
  const entries: ItemAction[] = [];
  const offer = (name: string, run: () => void, probe?: Command): unknown =>
    entries.push({ ...builtIn(name, run), disabled: probe && denialOf(player, probe) });
  const offerResolution = (resolution?: Resolution): unknown =>
    resolution && entries.push(entryOf(player, panel, item, resolution));
  const carry = (grip: LiftOptions) => (): void => liftFromMenu(player, panel, item, grip);

  const isLocked = item.projection ? !item.projection.verb : isStorage && inventory.type(item.type)?.locked;
  if (isPlayable && !isLocked) {
    offer(isStorage ? 'move' : 'take', carry({}));
    offerResolution(transferOf(player, panel, item));
  }
  if (canMark(panel, item))
    offer(controls.marked.includes(id) ? 'unmark' : 'mark', () => toggleMark(player, panel, item, true));
  if (!isStorage || item.projection || isLocked) return entries;
  if (panel.view.cellOf && inventory.shapeOf(item).area > 1) offerResolution(resolveGesture('turn', context));
  if (item.quantity > 1)
    offer('split', () => askSplit(player, panel, item), { op: 'split', id, quantity: 1 });
  if (item.quantity > 1 && sharesStacks(controls)) offer('half', carry({ part: halfOf(item) }));
  if (isGridView(panel.view) && reshapable(context)?.resizable) offer('resize', carry({ resizing: true }));
  return entries;
}

/** What is done to the whole panel. It is listed for the devices that have no other way to it. */
function panelEntries(player: PlayerController, panel: Panel, item: DisplayItem): ItemAction[] {
  const { inventory, state } = player;
  const { controls, container } = panel;
  const entries: ItemAction[] = [];
  if (controls.kind.isStorage && container && !item.projection) {
    const count = container.items.length;
    // A pointer can reach the header's button, and the cursor cannot.
    if (count > 1 && (state.cursorShown || !panel.showsButton('sort')) && isSortable(inventory, container)) {
      const command: Command = { op: 'sort', container: container.id };
      entries.push(builtIn('sort', count > SORT_IS_TRIED_UP_TO ? () => sort(player, panel) : command));
    }
    if (state.steps.undo && inventory.canUndo)
      entries.push(builtIn('undo', () => undoRedo(player, panel, 'undo')));
    if (state.steps.redo && inventory.canRedo)
      entries.push(builtIn('redo', () => undoRedo(player, panel, 'redo')));
  }
  if (controls.closable && !panel.showsButton('close')) {
    const label = text('closePanel', { name: panel.label });
    entries.push({ id: 'close-panel', label, run: () => player.emit(panel, { kind: 'close' }) });
  }
  return entries;
}

/** The name of an entry's verb. Drop keeps its own id, whatever verb it gives. */
const verbOf = ({ id, command }: ItemAction): string => {
  const first = command?.op === 'batch' ? command.commands[0] : command;
  return id === 'drop' && first?.op === 'verb' ? first.verb : id;
};

/** A verb that several gestures give is listed once. A projection has only one verb, so its labels tell its entries apart. */
const isFirstOfItsVerb =
  ({ projection }: DisplayItem) =>
  (entry: ItemAction, _: number, entries: ItemAction[]): boolean => {
    const isSame = (other: ItemAction): boolean =>
      givesVerb(other) && verbOf(other) === verbOf(entry) && (!projection || other.label === entry.label);
    return !givesVerb(entry) || entry === entries.find(isSame);
  };

/** The menu of an item as it stands now, with the game's own entries. What can be done comes first. */
export function entriesFor(player: PlayerController, panel: Panel, item: DisplayItem): MenuEntry[] {
  const builtIns = [useEntries, handlingEntries, discardEntries, panelEntries]
    .flatMap((list) => list(player, panel, item))
    .filter(isFirstOfItsVerb(item));
  return (panel.controls.actions?.(item, builtIns) ?? builtIns)
    .map((entry, index, entries) => {
      const command = entry.command && withQuestion(player.inventory, entry.command, item);
      const result = command && !entry.disabled && player.inventory.check(command);
      const namesakesBefore = entries.slice(0, index).filter(({ id }) => id === entry.id).length;
      const disabled = result && !result.ok ? refusalText(result) : entry.disabled;
      return { ...entry, ...(command && { command }), disabled, key: `${namesakesBefore} ${entry.id}` };
    })
    .sort((a, b) => +!!a.disabled - +!!b.disabled);
}
