import type { Item } from '../../model/index.js';
import { labelOf, type ListField } from './fields.js';
import type { ListContent } from './list-content.js';
import type { Column } from './list-state.js';

/** How many rows are asked whether a field holds texts or numbers. */
const SAMPLED_ROWS = 50;
const TEXT_KEYS = ['name', 'kind', 'rarity'];

// Rows are laid out one by one, so a column's width cannot come from its content. These are in em.
const LETTER_WIDTH = 0.58;
const HEADING_EXTRAS = 1.9;
const NUMBER_WIDTH = 4;
const TEXT_WIDTH = 7.5;

/** Works out how each field is drawn. `current` returns the same list until one of the columns changes. */
export class Columns {
  private columns: readonly Column[] = [];
  /** Whether each field holds texts, once a row has shown that. It is kept, so that a filter moves no column. */
  private readonly holdsText = new Map<string, boolean>(TEXT_KEYS.map((key) => [key, true]));

  constructor(private readonly content: ListContent) {}

  current(): readonly Column[] {
    const { fields } = this.content;
    const widest = fields.find(({ key }) => key === 'name') ?? fields[0];
    const columns = fields.map((field) => this.columnOf(field, field === widest));
    const isSame = (column: Column, index: number): boolean => {
      const old = this.columns[index] as Column;
      return (
        (['label', 'part', 'className', 'style'] as const).every((name) => column[name] === old[name]) &&
        column.field.value === old.field.value &&
        column.field.format === old.field.format
      );
    };
    if (columns.length !== this.columns.length || !columns.every(isSame)) this.columns = columns;
    return this.columns;
  }

  private columnOf(field: ListField, isMain: boolean): Column {
    const label = labelOf(field);
    const isText = this.isText(field);
    const width = Math.max(isText ? TEXT_WIDTH : NUMBER_WIDTH, label.length * LETTER_WIDTH + HEADING_EXTRAS);
    return {
      field,
      label,
      part: `column-${field.key.replace(/[^\w\u0080-\uffff-]+/g, '-')}`,
      className: isMain ? 'main' : isText ? 'words' : 'number',
      style: isMain ? '' : `width:${width.toFixed(1)}em`,
    };
  }

  private isText(field: ListField): boolean {
    const { rows, reader } = this.content;
    const count = Math.min(rows.length, SAMPLED_ROWS);
    for (let index = 0; index < count && !this.holdsText.has(field.key); index++) {
      const value = reader.value(field, rows.at(index) as Item);
      if (value !== undefined) this.holdsText.set(field.key, typeof value === 'string');
    }
    return !!this.holdsText.get(field.key);
  }
}
