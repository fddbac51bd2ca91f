// For views that draw each item as one icon, whatever its shape.
import type { Shape } from '../../model/index.js';
import { isHighlighted } from '../../player/carry.js';
import type { DisplayItem } from '../../player/projections.js';
import type { RenderState } from './render-state.js';

export const ONE_CELL: Shape = { columns: 1, rows: 1, area: 1, has: (x, y) => !x && !y };

/** The words that an item's `part` has beside `item`. */
export function statesOf(
  { config, carry, card }: Pick<RenderState, 'config' | 'carry' | 'card'>,
  item: DisplayItem,
): string {
  const { inventory, kind } = config;
  const isCarried =
    carry && !carry.part && [carry.item, ...(carry.others ?? [])].some(({ id }) => id === item.id);
  return [
    isCarried && kind.isStorage && 'lifted',
    card?.item.id === item.id && 'selected',
    config.marked.includes(item.id) && 'marked',
    item.equipped && 'equipped',
    inventory.type(item.type)?.locked && 'locked',
    !item.quantity && 'empty',
    inventory.isPending(item.id) && 'pending',
    carry && kind.isStorage && isHighlighted(inventory, carry, item) && 'target',
    item.projection && 'projected',
  ]
    .filter(Boolean)
    .join(' ');
}
