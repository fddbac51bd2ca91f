import type { Item, ItemType } from '../../model/index.js';
import { LIST, type AttributeFormat } from '../shared/attributes.js';
import { attribute, flag, property, settingsTable } from '../view/settings-table.js';
import type { ItemFilter } from './field-reader.js';
import { FIELDS, type ListField } from './fields.js';

const FILTER: AttributeFormat<ItemFilter> = [
  'a function, such as (item, type) => type.kind === "weapon"',
  (given) => (typeof given === 'function' ? (given as ItemFilter) : undefined),
];

/** The settings that only a list has, or that mean something else there. The rest are in view/settings.ts. */
export const LIST_SETTINGS = settingsTable({
  /** The columns: `quantity`, or any field that `sort` knows. The default is `name quantity weight`. */
  fields: attribute<string | readonly (string | ListField)[], readonly ListField[]>({
    format: FIELDS,
    inherited: true,
  }),
  /** The fields that order the rows, as `by` does in `sort`, such as `-price name`. The player changes it at the headings. */
  order: attribute<string | readonly string[], readonly string[]>({ format: LIST, inherited: true }),
  /** Hides the rows for which it returns false. */
  filter: property<(item: Item, type: ItemType) => unknown>({ format: FILTER }),
  /** Hides the rows whose name, kind, rarity, tags and description lack this text. */
  search: attribute<string>({ inherited: true }),
  /** Shows flowing icons in place of rows. */
  tiles: flag({ inherited: true }),
});
