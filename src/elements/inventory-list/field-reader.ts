import type { Inventory, Item, ItemType } from '../../model/index.js';
import { report } from '../shared/report.js';
import { typeOf } from '../view/item-views.js';
import { asValue, builtInValue, defaultText, knownKeys, type FieldValue, type ListField } from './fields.js';

export type ItemFilter = (item: Item, type: ItemType) => unknown;

/** Fields that every type has, and that would only clutter a list of suggestions. */
const UNLIKELY_KEYS = ['id', 'image', 'description', 'extends', 'rotatable', 'locked', 'keepEmpty'];
const MOST_SUGGESTIONS = 20;

/** Reads fields and runs the game's callbacks. Each mistake is reported once, however many rows it affects. */
export class FieldReader {
  private readonly reported = new Set<string>();

  constructor(
    private readonly host: Element,
    private readonly inventory: Inventory,
  ) {}

  value(field: ListField, item: Item): FieldValue {
    const type = typeOf(this.inventory, item);
    if (!field.value) return builtInValue(this.inventory, item, type, field.key);
    try {
      return asValue(field.value(item, type));
    } catch (error) {
      this.reportThrow(
        `value() of the field "${field.key}"`,
        item,
        error,
        'return a text, a number or undefined',
      );
    }
  }

  /** Undefined for an item that lacks the field. */
  text(field: ListField, item: Item): string | undefined {
    const value = this.value(field, item);
    if (value === undefined) return;
    try {
      if (field.format) return `${field.format(value)}`;
    } catch (error) {
      this.reportThrow(`format() of the field "${field.key}"`, item, error, 'return a text');
    }
    return defaultText(field, value);
  }

  /** An item on which the filter throws stays in the list, so that the player cannot lose it. */
  passes(filter: ItemFilter, item: Item): boolean {
    try {
      return !!filter(item, typeOf(this.inventory, item));
    } catch (error) {
      this.reportThrow('filter(item, type)', item, error, 'return true or false');
      return true;
    }
  }

  /** Reports the fields that neither a type of the catalog nor one of `items` has. */
  checkKeys(fields: readonly ListField[], items: () => readonly Item[]): void {
    const { inventory } = this;
    const types = inventory.types();
    // A mirror or a page may define its types later.
    if (!types.length) return;
    const known = knownKeys(types);
    for (const field of fields) {
      const { key } = field;
      if (field.value || known.has(key) || this.reported.has(`key ${key}`)) continue;
      if (items().some((item) => this.value(field, item) !== undefined)) continue;
      const others = [...known].filter((each) => !UNLIKELY_KEYS.includes(each));
      const advice = known.has(`stats.${key}`)
        ? `Write "stats.${key}".`
        : `Use one of ${others.slice(0, MOST_SUGGESTIONS).join(', ')}, ` +
          `or put { key: '${key}', value(item, type) } in the fields property.`;
      this.reportOnce(`key ${key}`, `no item type has the field "${key}". ${advice}`);
    }
  }

  private reportThrow(callback: string, { id }: Item, error: unknown, duty: string): void {
    const cause = error instanceof Error ? error.message : `${error}`;
    this.reportOnce(
      callback,
      `${callback} threw for the item "${id}": ${cause}. Make it ${duty} for every item.`,
    );
  }

  private reportOnce(mistake: string, message: string): void {
    if (!this.reported.has(mistake)) report(this.host, message);
    this.reported.add(mistake);
  }
}
