// An undo may change a tab that is not open, or cells that are scrolled away. The player is shown where.
import type { Item } from '../../model/index.js';
import { text } from '../../i18n/strings.js';
import { panelHolding, placedText, positionOf } from '../feedback/places.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';

const isInSight = (player: PlayerController, item: Item): boolean =>
  player.shown().some((panel) => panel.container?.id === item.container && panel.hasInSight(item));

/** The name of the container that an item lies in, also when no panel shows it. */
export function containerNameOf(player: PlayerController, panel: Panel, item?: Item): string {
  if (!item) return panel.label;
  const { inventory } = player;
  const bag = inventory.item(item.container);
  const ownName = inventory.container(item.container)?.label ?? (bag && panel.typeOf(bag).name);
  return panelHolding(player, item)?.label ?? ownName ?? panel.label;
}

/** Flashes the item that an undo or a redo has placed, or names its place if that is out of sight. */
export function showUndone(player: PlayerController, panel: Panel, way: 'undo' | 'redo', item?: Item): void {
  if (!item) return;
  if (isInSight(player, item)) return player.set({ effect: { name: 'landed', item } });
  const { name } = panel.typeOf(item);
  const place = placedText(name, containerNameOf(player, panel, item), positionOf(player, item));
  player.set({ toast: { panel, text: `${text(`${way}ne`)} ${place}` } });
}
