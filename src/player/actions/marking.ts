// Each panel keeps its own marks, as the property `marked`. So these actions ask for a change with an event.
import type { Item } from '../../model/index.js';
import { resolveTransfer } from '../resolvers/route.js';
import { transferGroup } from '../resolvers/groups.js';
import type { Resolution } from '../resolvers/resolver.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { DisplayItem } from '../projections.js';

const markedIn = (player: PlayerController, { controls, container }: Panel): Item[] =>
  controls.marked.flatMap((id) => {
    const item = player.inventory.item(id);
    return item && item.container === container?.id ? item : [];
  });

/** The other marked items, if this one is marked. Those of every open storage panel go together. */
export function othersWith(player: PlayerController, panel: Panel, item: Item): Item[] {
  if (!panel.controls.marked.includes(item.id)) return [];
  const isStorage = ({ controls }: Panel): boolean => controls.kind.isStorage;
  const panels = isStorage(panel) ? [panel, ...player.shown().filter(isStorage)] : [panel];
  const marked = new Map(panels.flatMap((each) => markedIn(player, each)).map((each) => [each.id, each]));
  // What lies in a marked bag goes along inside it.
  const isInMarkedBag = ({ container }: Item): boolean => {
    const bag = player.inventory.item(container);
    return !!bag && (marked.has(bag.id) || isInMarkedBag(bag));
  };
  return [...marked.values()].filter((other) => other.id !== item.id && !isInMarkedBag(other));
}

export const canMark = ({ controls }: Panel, item: DisplayItem): boolean =>
  controls.multiple && controls.kind.isPlayable && !item.projection;

export function toggleMark(player: PlayerController, panel: Panel, item: Item, isByMenu = false): void {
  const { marked } = panel.controls;
  // On a phone, the menu would cover the next item to mark.
  const closesMenu = isByMenu && !player.state.cursorShown;
  player.set({ marksByMenu: isByMenu, ...(closesMenu && { card: undefined }) });
  const others = marked.filter((id) => id !== item.id);
  const isMarked = others.length === marked.length;
  player.emit(panel, { kind: 'marked', ids: isMarked ? [...others, item.id] : others, item });
}

/** Unmarks the items of every open panel. False when there were none. */
export function clearMarks(player: PlayerController): boolean {
  const panels = [...player.panels.keys()].filter((panel) => panel.controls.marked.length && panel.isShown);
  for (const panel of panels) player.emit(panel, { kind: 'marked', ids: [] });
  return panels.length > 0;
}

/** An item that has left a panel is no longer marked there. */
export function refreshMarks(player: PlayerController, panel: Panel): void {
  const { length } = panel.controls.marked;
  const ids = length ? markedIn(player, panel).map(({ id }) => id) : [];
  if (ids.length < length) player.emit(panel, { kind: 'marked', ids });
}

/** The transfer of an item, with all that are marked with it. */
export function transferOf(player: PlayerController, panel: Panel, item: Item): Resolution | undefined {
  const others = othersWith(player, panel, item);
  const contexts = [item, ...others].map((each) => player.contextOf(panel, each));
  return others.length
    ? transferGroup(player.inventory, contexts)
    : resolveTransfer(player.contextOf(panel, item));
}
