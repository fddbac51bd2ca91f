// What an item's menu lists.
import type { Command } from '../../model/index.js';
import { refusalText } from '../../words/item-facts.js';
import { text, type Strings } from '../../words/strings.js';
import type { Grip } from '../carry.js';
import { sharesStacks } from '../controls.js';
import type { ItemAction } from '../item-action.js';
import { ask, askAll } from '../meanings/list.js';
import type { Answer } from '../meanings/meaning.js';
import { reshapable } from '../meanings/reshape.js';
import type { Panel } from '../panel.js';
import type { Player } from '../player.js';
import type { Shown } from '../projected.js';
import { pickAmount } from './amount.js';
import { carryOut, dropOutside, sort, travel } from './commands.js';
import { liftFromMenu } from './cursor.js';
import { canMark, othersWith, toggleMark, transferOf } from './marking.js';
import { halfOf } from './stacks.js';

/** Trying a sort means packing, which in a larger container is too slow for a menu. */
const SORT_IS_TRIED_UP_TO = 300;

/** Where an entry's text has another key than its id, since a game may have a stat of that name. */
const LABELS: Record<string, keyof Strings> = { mark: 'markItem', unmark: 'unmarkItem', half: 'liftHalf' };

function builtInEntries(player: Player, panel: Panel, item: Shown): ItemAction[] {
  const { inventory, state } = player;
  const { controls, container } = panel;
  const { id } = item;
  const question = player.question(panel, item);
  const entries: ItemAction[] = [];
  const offer = (name: string, how: Command | (() => void), probe?: Command): void => {
    // A carry can end anywhere, so only a rule can forbid it beforehand.
    const result = probe && inventory.check(probe);
    const disabled = result && !result.ok && result.reason === 'denied' ? refusalText(result) : undefined;
    const label = text(LABELS[name] ?? (name as keyof Strings));
    entries.push({
      id: name,
      label,
      disabled,
      ...(typeof how === 'function' ? { run: how } : { command: how }),
    });
  };
  const offerAnswer = (answer?: Answer, subject = item): void => {
    if (!answer) return;
    const { name, label, command } = answer;
    if (label === undefined) offer(name, command ?? (() => carryOut(player, panel, subject, answer)));
    // A verb that several gestures give is listed once.
    else if (!entries.some((entry) => entry.id === name)) entries.push({ id: name, label, command });
  };
  const carry = (grip: Grip) => (): void => liftFromMenu(player, panel, item, grip);
  // Sell has no place in the menu while its shop is closed.
  const isAtHand = ({ command }: Answer): boolean => {
    const named = command?.op === 'verb' && command.container;
    return !named || player.shown().some((other) => other.container?.id === named);
  };

  const used = player.usedFor(item);
  for (const answer of askAll('use', player.question(panel, used))) offerAnswer(answer, used);
  for (const answer of askAll('menu', question).filter(isAtHand)) offerAnswer(answer);
  const { isPlayable, isStorage } = controls.kind;
  const isLocked = item.projection ? !item.projection.verb : isStorage && inventory.type(item.type)?.locked;
  if (isPlayable && !isLocked) {
    offer(isStorage ? 'move' : 'take', carry({}));
    offerAnswer(transferOf(player, panel, item));
  }
  if (canMark(panel, item))
    offer(controls.marked.includes(id) ? 'unmark' : 'mark', () => toggleMark(player, panel, item));
  if (!isStorage || !container || item.projection) return entries;
  if (!isLocked) {
    if (inventory.shapeOf(item).area > 1) offerAnswer(ask('turn', question));
    if (item.quantity > 1) offer('split', () => pickAmount(player), { op: 'split', id, quantity: 1 });
    if (item.quantity > 1 && sharesStacks(controls)) offer('half', carry({ part: halfOf(item) }));
    if (reshapable(question)?.resizable) offer('resize', carry({ resizing: true }));
    if (controls.droppable) {
      const others = othersWith(player, panel, item);
      offer('drop', () => dropOutside(player, panel, item, item.quantity, undefined, others), {
        op: 'remove',
        id,
      });
    }
  }
  const count = container.items.length;
  // A pointer can reach the header's button.
  if (count > 1 && !container.equips && (state.cursorShown || !controls.hasSortButton)) {
    const command: Command = { op: 'sort', container: container.id };
    offer('sort', count > SORT_IS_TRIED_UP_TO ? () => sort(player, panel) : command);
  }
  if (state.steps.undo && inventory.canUndo) offer('undo', () => travel(player, panel, 'undo'));
  return entries;
}

/** The menu of an item as it stands now, with the game's own entries. What can be done comes first. */
export function entriesFor(player: Player, panel: Panel, item: Shown): ItemAction[] {
  const builtIn = builtInEntries(player, panel, item);
  return (panel.controls.actions?.(item, builtIn) ?? builtIn)
    .map((entry) => {
      const result = entry.command && !entry.disabled && player.inventory.check(entry.command);
      return result && !result.ok ? { ...entry, disabled: refusalText(result) } : entry;
    })
    .sort((a, b) => +!!a.disabled - +!!b.disabled);
}
