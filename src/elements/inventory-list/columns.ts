import type { Item } from '../../model/index.js';
import { labelOf, type ListField } from './fields.js';
import type { ListContent } from './list-content.js';
import type { ListColumn } from './list-state.js';

/** How many rows are sampled to choose a column's width and alignment. */
const SAMPLED_ROWS = 50;
const TEXT_KEYS = ['name', 'kind', 'rarity'];

// Rows are laid out one by one, so a column's width cannot come from the engine. These are in em.
const LETTER_WIDTH = 0.58;
const HEADING_EXTRAS = 2.3;
const NUMBER_WIDTH = 4;
const TEXT_WIDTH = 7.5;
const PADDING = 1.2;
const WIDEST_VALUE = 12;

/** What some of the rows hold in a field. */
interface Sample {
  readonly format: ListField['format'];
  readonly isText: boolean;
  /** The length of the longest text. */
  readonly letters: number;
}

/** Works out how each field is drawn. `current` returns the same list until one of the columns changes. */
export class Columns {
  private columns: readonly ListColumn[] = [];
  /** A sample is kept once it has a value, so that a filter or a new item moves no column. */
  private readonly samples = new Map<string, Sample>();

  constructor(private readonly content: ListContent) {}

  current(): readonly ListColumn[] {
    const { fields } = this.content;
    const widest = fields.find(({ key }) => key === 'name') ?? fields[0];
    const columns = fields.map((field) => this.columnOf(field, field === widest));
    const isSame = (column: ListColumn, index: number): boolean => {
      const old = this.columns[index] as ListColumn;
      return (
        (['label', 'part', 'className', 'style'] as const).every((name) => column[name] === old[name]) &&
        column.field.value === old.field.value &&
        column.field.format === old.field.format
      );
    };
    if (columns.length !== this.columns.length || !columns.every(isSame)) this.columns = columns;
    return this.columns;
  }

  private columnOf(field: ListField, isMain: boolean): ListColumn {
    const label = labelOf(field);
    const { isText, letters } = this.sampleOf(field);
    const width = Math.max(
      isText ? TEXT_WIDTH : NUMBER_WIDTH,
      label.length * LETTER_WIDTH + HEADING_EXTRAS,
      Math.min(letters * LETTER_WIDTH + PADDING, WIDEST_VALUE),
    );
    return {
      field,
      label,
      part: `column-${field.key.replace(/[^\w\u0080-\uffff-]+/g, '-')}`,
      className: isMain ? 'main' : isText ? 'words' : 'number',
      style: isMain ? '' : `width:${width.toFixed(1)}em`,
    };
  }

  private sampleOf(field: ListField): Sample {
    const { rows, reader } = this.content;
    const known = this.samples.get(field.key);
    if (known && known.format === field.format) return known;
    const count = Math.min(rows.length, SAMPLED_ROWS);
    const items = Array.from(
      { length: count },
      (_, at) => rows.at(Math.floor((at * rows.length) / count)) as Item,
    );
    const values = items.map((item) => reader.value(field, item)).filter((value) => value !== undefined);
    const sample = {
      format: field.format,
      isText: TEXT_KEYS.includes(field.key) || typeof values[0] === 'string',
      letters: Math.max(0, ...items.map((item) => reader.text(field, item)?.length ?? 0)),
    };
    if (values.length) this.samples.set(field.key, sample);
    return sample;
  }
}
