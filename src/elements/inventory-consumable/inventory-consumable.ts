import { InventoryItem } from '../inventory-item/inventory-item.js';

/**
 * An item of the kind `consumable`. It stacks, shows its quantity, and each use spends one unit.
 *
 * @tag inventory-consumable
 */
export class InventoryConsumable extends InventoryItem {
  static override defaultKind = 'consumable';
  /** @internal */
  static override builtInClass: unknown = InventoryConsumable;
}
