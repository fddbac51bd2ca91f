import type { Inventory, Item } from '../../../model/index.js';
import type { Panel } from '../../../player/panel.js';
import { describeFacts } from '../../../words/item-facts.js';
import { socketsOf } from '../pieces/item-views.js';

/** What an item's card shows, as sentences. */
export function spokenFacts(inventory: Inventory, panel: Panel, item: Item): string[] {
  return describeFacts(item, panel.typeOf(item), socketsOf(inventory, item));
}
