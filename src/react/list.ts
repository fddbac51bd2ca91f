// Registers the tag by itself, and not through the list's entry, so that a bundler drops all of it from an app
// that does not use the wrapper.
import { InventoryList as ListElement } from '../elements/inventory-list/inventory-list.js';
import { defineElement } from '../elements/shared/define-element.js';
import { VIEW_EVENTS, wrap, type Wrapper } from './wrap.js';

defineElement('inventory-list', ListElement);

/** `<inventory-list>`, with its properties as props and its events as `onInventoryOrder` and so on. */
export const InventoryList: Wrapper<'inventory-list'> = wrap('inventory-list', ListElement, {
  ...VIEW_EVENTS,
  onInventoryOrder: 'inventory-order',
});
