// An item's card: its details and menu, or its tooltip. A menu never takes the DOM focus, since a pad has none.
import type { Item } from '../../model/index.js';
import { text } from '../../i18n/strings.js';
import { DIRECTIONS, type PlayerAction } from '../controls.js';
import type { ItemAction } from '../item-action.js';
import { rivalIn, slotsFor } from '../resolvers/use.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { Card, Hover, PlayerState } from '../state.js';
import { openCellMenu } from './cell-menu.js';
import { run } from './commands.js';
import { sayCursor } from './cursor.js';
import { closeDialog } from './dialog.js';
import { entriesFor, givesVerb } from './menu.js';
import { toast } from './refusals.js';

/** What an item is compared with: the item in a slot that accepts it, or an equipped one in the same container. */
export function baselineOf(player: PlayerController, panel: Panel, item: Item): Item | undefined {
  const kindOf = ({ type }: Item): string | undefined => player.inventory.type(type)?.kind;
  if (item.equipped || kindOf(item) === 'consumable') return;
  const slots = slotsFor(player.contextOf(panel, item));
  if (slots.some((slot) => !slot.items.length || (slot.layout === 'slots' && slot.findPlace(item.type))))
    return;
  const baseline =
    (slots[0] && rivalIn(slots[0], panel.typeOf(item))) ??
    panel.container?.items.find((other) => other.equipped && kindOf(other) === kindOf(item));
  // A slot may accept anything, and a rock should still not be compared with a sword.
  const isGear = slots[0]?.accepts || Object.keys(panel.typeOf(item).stats).length;
  return baseline && (isGear || (kindOf(item) !== 'item' && kindOf(item) === kindOf(baseline)))
    ? baseline
    : undefined;
}

function hoverAt(player: PlayerController, panel: Panel, key: unknown): Hover | undefined {
  const item = player.itemAt(panel, key);
  return item && { panel, item, key, baseline: baselineOf(player, panel, item) };
}

const cardOf = (player: PlayerController, panel: Panel, item: Item): Card => ({
  panel,
  item,
  baseline: baselineOf(player, panel, item),
  entries: entriesFor(player, panel, item),
});

/** Opens an item's details, or closes them if there is no item. Unlike `select`, it fires no event. */
export function showCard(player: PlayerController, panel: Panel, item?: Item): void {
  player.set({ card: item && cardOf(player, panel, item), hover: undefined });
}

/** Closes a dialog too, but not the game's own, which takes the focus and the clicks away from the panel. */
export function closeCard(player: PlayerController): void {
  if (player.state.dialog?.isDrawn) closeDialog(player);
  if (player.state.card || player.state.hover) player.set({ card: undefined, hover: undefined });
}

export function select(player: PlayerController, panel: Panel, item?: Item): void {
  const { card, cursorShown } = player.state;
  // A toast about another item would cover this one's menu.
  if (player.state.toast && item && item.id !== card?.item.id) player.set({ toast: undefined });
  showCard(player, panel, item);
  if (item && (item.id !== card?.item.id || !cursorShown)) player.emit(panel, { kind: 'selected', item });
}

/** A sort leaves the cursor where it is, so the details must change to the item that the keys now act on. */
export function selectAfterSort(player: PlayerController, panel: Panel): void {
  const { active, cursorShown, carry, toast: refusal } = player.state;
  if (active === panel && cursorShown && !carry && !refusal)
    select(player, panel, player.itemAt(panel, player.cursorOf(panel)));
}

/** The mouse is over a place of a panel, or has left it. */
export function hover(player: PlayerController, panel: Panel, key?: unknown): void {
  const { hover: before } = player.state;
  const item = player.itemAt(panel, key);
  if (item ? item.id === before?.item.id && panel === before.panel : before?.panel !== panel) return;
  player.set({ hover: item && panel.isShown ? hoverAt(player, panel, key) : undefined });
}

/** The card and the tooltip for the store and the settings as they are now. */
export function refreshCards(player: PlayerController): Pick<PlayerState, 'card' | 'hover'> {
  const { card, hover } = player.state;
  const item = card && player.itemIn(card.panel, card.item);
  return {
    card: item && { ...card, ...cardOf(player, card.panel, item) },
    hover: hover && hoverAt(player, hover.panel, hover.key),
  };
}

export function choose(player: PlayerController, { command, run: then, disabled }: ItemAction): void {
  const { card } = player.state;
  if (!card) return;
  if (disabled) return toast(player, card.panel, disabled);
  player.set({ card: { ...card, chosen: undefined } });
  if (command) run(player, card.panel, command, then);
  else then?.();
  if (command?.op === 'sort') selectAfterSort(player, card.panel);
  player.set(refreshCards(player));
}

function moveToEntry(player: PlayerController, index: number): void {
  const { card } = player.state;
  const entry = card?.entries[(index + card.entries.length) % card.entries.length];
  if (!entry) return;
  const words = [entry.label, entry.disabled].filter(Boolean).join(', ');
  player.set({ card: { ...card, chosen: entry.key } });
  player.emit(card.panel, { kind: 'said', text: card.chosen ? words : `${text('actions')}. ${words}` });
}

function handleMenuAction(player: PlayerController, card: Card, action: PlayerAction): boolean {
  const index = card.entries.findIndex(({ key }) => key === card.chosen);
  const direction = DIRECTIONS[action];
  const entry = card.entries[index];
  if (direction) moveToEntry(player, index + direction[0] + direction[1]);
  else if (entry && (action === 'lift' || action === 'use')) choose(player, entry);
  else {
    player.set({ card: { ...card, chosen: undefined } });
    if (action !== 'cancel' && action !== 'menu') return false;
    sayCursor(player, card.panel);
  }
  return true;
}

/** True when the menu or an open card has taken the action. */
export function handleCardAction(
  player: PlayerController,
  panel: Panel,
  action: PlayerAction,
  item?: Item,
): boolean {
  const card = player.state.card?.panel === panel ? player.state.card : undefined;
  if (card?.chosen) return handleMenuAction(player, card, action);
  if (action === 'cancel' && panel.showsCards && (card || player.state.hover?.panel === panel))
    closeCard(player);
  else if (item && (action === 'menu' || action === 'split')) {
    if (item.id !== card?.item.id) select(player, panel, item);
    const split = player.state.card?.entries.find((entry) => entry.id === 'split' && !givesVerb(entry));
    if (action === 'menu') moveToEntry(player, 0);
    else if (split) choose(player, split);
    else return false;
  } else return action === 'menu' && openCellMenu(player, panel, player.cursorOf(panel));
  return true;
}
