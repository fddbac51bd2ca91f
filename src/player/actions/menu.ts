// What an item's menu lists.
import type { Command } from '../../model/index.js';
import { refusalText } from '../../i18n/item-facts.js';
import { text, type Strings } from '../../i18n/strings.js';
import type { LiftOptions } from '../carry.js';
import { sharesStacks } from '../controls.js';
import { isGridView } from '../grid-view.js';
import type { ItemAction } from '../item-action.js';
import { resolveGesture, resolveAll } from '../resolvers/resolve.js';
import type { Resolution } from '../resolvers/resolver.js';
import { reshapable } from '../resolvers/reshape.js';
import { isSortable, type Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { DisplayItem } from '../projections.js';
import type { MenuEntry } from '../state.js';
import { pickAmount } from './amount.js';
import { execute, dropOutside, sort, undoRedo } from './commands.js';
import { liftFromMenu } from './cursor.js';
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

function entryOf(
  player: PlayerController,
  panel: Panel,
  item: DisplayItem,
  resolution: Resolution,
): ItemAction {
  const { name, label, command } = resolution;
  if (label !== undefined) return { id: name, label, command };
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
  return [
    ...uses
      .filter((resolution) => resolution !== replaced)
      .map((resolution) => entryOf(player, panel, used, resolution)),
    ...resolveAll('menu', player.contextOf(panel, item))
      .filter(isAtHand)
      .map((resolution) => entryOf(player, panel, item, resolution)),
  ];
}

/** The ways to move, mark, reshape, divide and drop the item. */
function handlingEntries(player: PlayerController, panel: Panel, item: DisplayItem): ItemAction[] {
  const { inventory } = player;
  const { controls } = panel;
  const { isPlayable, isStorage } = controls.kind;
  const { id } = item;
  const context = player.contextOf(panel, item);
  const entries: ItemAction[] = [];
  const offer = (name: string, run: () => void, probe?: Command): void => {
    // The destination is not known yet, so only a rule's refusal disables the entry, and lack of room does not.
    const result = probe && inventory.check(probe);
    const disabled = result && !result.ok && result.reason === 'denied' ? refusalText(result) : undefined;
    entries.push({ ...builtIn(name, run), disabled });
  };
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
  if (item.quantity > 1) offer('split', () => pickAmount(player), { op: 'split', id, quantity: 1 });
  if (item.quantity > 1 && sharesStacks(controls)) offer('half', carry({ part: halfOf(item) }));
  if (isGridView(panel.view) && reshapable(context)?.resizable) offer('resize', carry({ resizing: true }));
  if (controls.droppable) {
    const others = othersWith(player, panel, item);
    const drop = (): void => dropOutside(player, panel, item, item.quantity, undefined, others);
    offer('drop', drop, { op: 'remove', id });
  }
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

/** A verb that several gestures give is listed once. */
const isFirstOfItsVerb = (entry: ItemAction, _: number, entries: ItemAction[]): boolean =>
  !givesVerb(entry) || entry === entries.find((other) => other.id === entry.id && givesVerb(other));

/** The menu of an item as it stands now, with the game's own entries. What can be done comes first. */
export function entriesFor(player: PlayerController, panel: Panel, item: DisplayItem): MenuEntry[] {
  const builtIns = [useEntries, handlingEntries, panelEntries]
    .flatMap((list) => list(player, panel, item))
    .filter(isFirstOfItsVerb);
  return (panel.controls.actions?.(item, builtIns) ?? builtIns)
    .map((entry, index, entries) => {
      const result = entry.command && !entry.disabled && player.inventory.check(entry.command);
      const namesakesBefore = entries.slice(0, index).filter(({ id }) => id === entry.id).length;
      const disabled = result && !result.ok ? refusalText(result) : entry.disabled;
      return { ...entry, disabled, key: `${namesakesBefore} ${entry.id}` };
    })
    .sort((a, b) => +!!a.disabled - +!!b.disabled);
}
