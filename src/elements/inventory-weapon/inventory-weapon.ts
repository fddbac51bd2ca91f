import { InventoryItem } from '../inventory-item/inventory-item.js';

/**
 * An item of the kind `weapon`. Equipping it moves it to an equipment slot. If none accepts it, it is equipped where it lies.
 *
 * @tag inventory-weapon
 */
export class InventoryWeapon extends InventoryItem {
  static override defaultKind = 'weapon';
  /** @internal */
  static override builtInClass: unknown = InventoryWeapon;
}
