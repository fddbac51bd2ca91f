import { InventoryItem } from '../inventory-item/inventory-item.js';

/**
 * An item of the kind `weapon`. "Use or equip" puts it in a slot, or marks it where it lies.
 *
 * @tag inventory-weapon
 */
export class InventoryWeapon extends InventoryItem {
  static override defaultKind = 'weapon';
}
