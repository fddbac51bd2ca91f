// What speech calls a place. A view without cells may have no name for its places.
import type { Item } from '../../model/index.js';
import { positionText } from '../../i18n/item-facts.js';
import { text } from '../../i18n/strings.js';
import { cellOf, type Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';

/** `item` lies at that place, or would. It is named by its top-left cell, whichever of its cells the key is. */
export function positionAt(panel: Panel, key: unknown, item?: Item): string | undefined {
  if (key !== undefined && panel.view.describe) return panel.view.describe(key);
  const cell = cellOf(panel, key);
  return cell && positionText(item ?? cell);
}

/** The first panel of the container that an item lies in, whether or not it is shown. */
export const panelHolding = (player: PlayerController, item: Item): Panel | undefined =>
  [...player.panels.keys()].find(({ container }) => container?.id === item.container);

/** Where an item lies, in the words of the panel that shows it. */
export function positionOf(player: PlayerController, item: Item): string | undefined {
  const panel = panelHolding(player, item);
  return panel ? positionAt(panel, panel.view.keyOf(item), item) : positionText(item);
}

export const placedText = (name: string, container: string, position?: string): string =>
  text(position ? 'placed' : 'placedIn', { name, container, position });
