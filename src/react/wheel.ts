// Registers the tag by itself, and not through the wheel's entry, so that a bundler drops all of it from an app
// that does not use the wrapper.
import { InventoryWheel as WheelElement } from '../elements/inventory-wheel/inventory-wheel.js';
import { defineElement } from '../elements/shared/define-element.js';
import { VIEW_EVENTS, wrap, type Wrapper } from './wrap.js';

defineElement('inventory-wheel', WheelElement);

/** `<inventory-wheel>`, with its properties as props and its events as `onInventoryEquip` and so on. */
export const InventoryWheel: Wrapper<'inventory-wheel'> = wrap('inventory-wheel', WheelElement, VIEW_EVENTS);
