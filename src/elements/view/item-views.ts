// Builds the element and the look of an item, whether it lies in a view or is carried.
import type { Container, Inventory, Item, ItemType } from '../../model/index.js';
import { socketsOf } from '../../player/item-stats.js';
import { format } from '../../i18n/format.js';
import { describe } from '../../i18n/item-facts.js';
import { term, text } from '../../i18n/strings.js';
import type { ItemView, Look } from '../inventory-item/look.js';
import { tagOfKind } from '../kinds.js';
import { bareCopy, DeclaredStore } from '../inventory-item/declared-store.js';
import type { ViewConfig } from './render-state.js';

/** An item's type, with the image and texts of the child that declared the item. */
export function typeOf(inventory: Inventory, item: Item): ItemType {
  const type = inventory.typeOf(item);
  const looks = DeclaredStore.of(inventory).originOf(item)?.looks;
  if (!looks) return type;
  const kept = Object.entries(looks).filter(([field]) => !(field in (item.overrides ?? {})));
  return { ...type, ...Object.fromEntries(kept) };
}

export const tagOf = (inventory: Inventory, item: Item): string =>
  DeclaredStore.of(inventory).originOf(item)?.child.localName ?? tagOfKind(inventory.type(item.type)?.kind);

/** Creates an item view that is not attached yet, with a copy of any declared content. */
export function createView(inventory: Inventory, item: Item): ItemView {
  const view = bareCopy(DeclaredStore.of(inventory).originOf(item)?.child, tagOf(inventory, item));
  view.isDrawn = true;
  return view;
}

export function lookOf(
  { inventory, renderItem, contentStyles, progress, tokenOf, version }: ViewConfig,
  item: Item,
  states: string,
  container?: Container,
  ownStates?: string,
): Look {
  const type = typeOf(inventory, item);
  const shape = inventory.shapeOf(item, container?.id);
  const rotation = container?.layout === 'slots' ? 0 : item.rotation;
  const facts = describe(item, type, shape, inventory.isPending(item.id));
  const label = states.includes('marked') ? `${facts}, ${text('isMarked')}` : facts;
  return {
    item,
    type,
    container,
    shape,
    states,
    ownStates,
    version,
    label,
    rotation,
    edge: tokenOf(type.rarity),
    sockets: socketsOf(inventory, item, (gem) => typeOf(inventory, gem)),
    renderContent: renderItem,
    contentStyles,
    progress: states === 'carried' ? undefined : progress,
  };
}

export function matchesSearch({ inventory, search }: ViewConfig, item: Item): boolean {
  const wanted = search && format.fold(search.trim());
  if (!wanted) return true;
  const { name, kind, rarity, tags, description } = typeOf(inventory, item);
  return format
    .fold([name, kind, rarity, rarity && term(rarity), ...tags, description].join('\n'))
    .includes(wanted);
}
