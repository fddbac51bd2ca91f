import type { Item } from '../../model/index.js';
import { matchesSearch } from '../view/item-views.js';
import type { FieldReader } from './field-reader.js';
import { DEFAULT_FIELDS, sortKeysOf, type ListField, type SortKey } from './fields.js';
import type { ListConfig } from './list-state.js';
import { SortedRows } from './sorted-rows.js';

/** Past this many changed items, one sort is cheaper than moving each row. */
const MOST_SINGLE_UPDATES = 500;

const isSameOrder = (a: readonly SortKey[], b: readonly SortKey[]): boolean =>
  a.length === b.length &&
  a.every(({ field, isDescending }, index) => {
    const other = b[index] as SortKey;
    return (
      field.key === other.field.key &&
      field.value === other.field.value &&
      isDescending === other.isDescending
    );
  });

/** Keeps a list's rows in step with its settings and its container, with as little work as each change needs. */
export class ListContent {
  readonly rows = new SortedRows();
  fields: readonly ListField[] = DEFAULT_FIELDS;
  sortKeys: readonly SortKey[] = [];
  private config?: ListConfig;
  private projected: readonly Item[] = [];
  private checkedKeys = '';

  constructor(readonly reader: FieldReader) {}

  /** Takes new settings. Returns true if the rows may have moved. */
  configure(config: ListConfig): boolean {
    const { config: before, sortKeys: oldKeys } = this;
    this.config = config;
    this.fields = config.fields?.length ? config.fields : DEFAULT_FIELDS;
    this.sortKeys = sortKeysOf(config.order ?? [], this.fields);
    this.checkKeys();
    const isSameSource = before?.version === config.version && before.container === config.container;
    if (!isSameSource || !isSameOrder(oldKeys, this.sortKeys)) this.sort(config);
    else if (before.filter !== config.filter || before.search !== config.search)
      this.rows.filter(this.isShown);
    else return false;
    return true;
  }

  /** Moves the rows of the items that have changed. Without `ids`, any of them may have. */
  update(ids?: readonly string[]): void {
    const { config, rows } = this;
    if (!config) return;
    if (!ids) this.checkKeys(true);
    if (!ids || ids.length > MOST_SINGLE_UPDATES) return this.sort(config);
    for (const id of new Set(ids)) {
      const item = config.inventory.item(id);
      rows.update(id, item?.container === config.containerId ? item : undefined);
    }
    const [before, now] = [this.projected, config.projected()];
    this.projected = now;
    for (const item of before) if (!now.includes(item)) rows.update(item.id);
    for (const item of now) if (!before.includes(item)) rows.update(item.id, item);
  }

  private sort({ container, projected }: ListConfig): void {
    const criteria = this.sortKeys.map(({ field, isDescending }) => ({
      value: (item: Item) => this.reader.value(field, item),
      isDescending,
    }));
    this.projected = projected();
    this.rows.reset([...(container?.items ?? []), ...this.projected], criteria, this.isShown);
  }

  private readonly isShown = (item: Item): boolean => {
    const config = this.config as ListConfig;
    return matchesSearch(config, item) && (!config.filter || this.reader.passes(config.filter, item));
  };

  /** Waits a moment, since a page may be in the middle of defining its types. */
  private checkKeys(hasCatalogChanged = false): void {
    const fields = (): ListField[] => [...this.fields, ...this.sortKeys.map(({ field }) => field)];
    const keys = fields()
      .map(({ key, value }) => (value ? '' : key))
      .join();
    if (keys === this.checkedKeys && !hasCatalogChanged) return;
    this.checkedKeys = keys;
    queueMicrotask(() => this.reader.checkKeys(fields(), () => this.config?.container?.items ?? []));
  }
}
