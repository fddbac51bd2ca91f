import type { Item } from '../../model/index.js';
import { text } from '../../i18n/strings.js';
import type { Box, Direction, ItemAction, PlayerAction, View } from '../../player/index.js';
import { clamp } from '../../player/points.js';
import { labelOf, type ListField } from './fields.js';
import type { ListContent } from './list-content.js';
import type { ListKey } from './list-state.js';
import type { ListViewport } from './list-viewport.js';

/** What the view needs of the element that draws it. */
export interface ListHost {
  readonly containerId: string;
  readonly content: ListContent;
  readonly viewport: ListViewport;
  readonly hasTiles: boolean;
  readonly isCarrying: boolean;
  /** Undefined for a heading that the page has hidden. */
  boxOfHeading(index: number): Box | undefined;
  /** The player chooses a column to order the rows by. */
  chooseOrder(key: string): void;
}

/** These change the cells that an item covers, which a list does not show. */
const RESHAPES: readonly PlayerAction[] = ['turn', 'wider', 'narrower', 'taller', 'shorter'];

/** How a list is played. It is a public `View`, and the player knows nothing else about lists. */
export class ListView implements View<ListKey> {
  /** Set by the controller, which is made after its view. */
  host!: ListHost;

  get container(): string {
    return this.host.containerId;
  }

  get help(): string {
    return text('listHelp');
  }

  /** The key of the free place after the rows. */
  get end(): number {
    return this.host.content.rows.length;
  }

  /** The rows, and one free place after them for an item in hand. An empty list keeps that place for the cursor. */
  get length(): number {
    return this.end + +(this.host.isCarrying || !this.end);
  }

  itemAt(key: ListKey): Item | undefined {
    return typeof key === 'number' ? this.host.content.rows.at(key) : undefined;
  }

  keyOf({ id }: Item): ListKey | undefined {
    return this.host.content.rows.indexOf(id);
  }

  keyAt(x: number, y: number): ListKey | undefined {
    const index = this.host.viewport.indexAt({ x, y });
    return index === undefined ? undefined : Math.min(index, this.end);
  }

  boxOf(key: ListKey): Box | undefined {
    return typeof key === 'number' ? this.host.viewport.boxOf(key) : this.host.boxOfHeading(key.heading);
  }

  reveal(key: ListKey): void {
    if (typeof key === 'number') this.host.viewport.reveal(Math.min(key, this.end));
  }

  step(key: ListKey | undefined, direction: Direction): ListKey | undefined {
    if (key === undefined || direction === 'first') return 0;
    if (direction === 'last') return this.length - 1;
    const sideways = direction === 'left' ? -1 : +(direction === 'right');
    const along = this.host.viewport.metrics.isRtl ? -sideways : sideways;
    if (typeof key === 'number') return this.stepFromRow(key, direction, along);
    if (direction === 'down' || direction === 'page-down') return 0;
    const shown = this.shownHeadings();
    const next =
      along > 0 ? shown.find((each) => each > key.heading) : shown.filter((each) => each < key.heading).pop();
    return along && next !== undefined ? { heading: next } : undefined;
  }

  onChange(ids?: readonly string[]): void {
    this.host.content.update(ids);
  }

  onAction(action: PlayerAction, key: ListKey | undefined): boolean {
    if (this.host.isCarrying) return false;
    const isConfirm = action === 'use' || action === 'lift';
    const field = action === 'sort' ? this.nextSortField() : isConfirm ? this.fieldAt(key) : undefined;
    if (field) this.host.chooseOrder(field.key);
    return !!field || RESHAPES.includes(action);
  }

  /** The menu's Sort would rearrange the container, and a list sorts only itself. */
  actions(_item: Item, builtIn: ItemAction[]): ItemAction[] {
    return builtIn.filter(({ id, command }) => id !== 'sort' || command?.op === 'verb');
  }

  describe(key: ListKey): string {
    const { content, hasTiles } = this.host;
    if (typeof key !== 'number' || key >= content.rows.length) return text('listEnd');
    return text(hasTiles ? 'tilePosition' : 'rowPosition', { number: key + 1, count: content.rows.length });
  }

  /** The kit's sentence starts with the name and the quantity, so those are left out. */
  fieldsAt(key: ListKey): { label: string; text: string }[] {
    const { content, hasTiles } = this.host;
    const item = this.itemAt(key);
    if (!item || hasTiles) return [];
    return content.fields.flatMap((field) => {
      const isSaid = !field.value && (field.key === 'name' || field.key === 'quantity');
      const shown = isSaid ? undefined : content.reader.text(field, item);
      return shown ? { label: labelOf(field), text: shown } : [];
    });
  }

  speak(key: ListKey, standard: string): string {
    const field = this.fieldAt(key);
    if (field) return this.headingText(field);
    return this.host.content.rows.length ? standard : this.emptyText();
  }

  /** What stands in place of the rows when there are none. */
  emptyText(): string {
    return this.host.content.rows.total ? text('found', { count: 0 }) : text('emptyPlace');
  }

  /** Says whether the rows are ordered by a column, or could be. */
  headingText(field: ListField): string {
    const [first] = this.host.content.sortKeys;
    const state = first?.isDescending ? 'sortedDescending' : 'sortedAscending';
    return text(first?.field.key === field.key ? state : 'sortBy', { name: labelOf(field) });
  }

  private stepFromRow(index: number, direction: Direction, along: number): ListKey | undefined {
    const { metrics, pageLines } = this.host.viewport;
    const { perLine } = metrics;
    const last = this.length - 1;
    const line = Math.floor(index / perLine);
    // The list has got shorter under the cursor.
    if (index > last) return last;
    const beside = index + along;
    if (along) return beside <= last && Math.floor(beside / perLine) === line ? beside : undefined;
    if (direction === 'up' && index < perLine) return this.host.isCarrying ? undefined : this.entryHeading();
    const lines = (direction.startsWith('page') ? pageLines : 1) * (direction.endsWith('up') ? -1 : 1);
    const nextLine = clamp(line + lines, 0, Math.floor(last / perLine));
    return nextLine === line ? undefined : Math.min(index + (nextLine - line) * perLine, last);
  }

  private fieldAt(key?: ListKey): ListField | undefined {
    return typeof key === 'object' ? this.host.content.fields[key.heading] : undefined;
  }

  private shownHeadings(): number[] {
    return this.host.content.fields.flatMap((_, index) => (this.host.boxOfHeading(index) ? index : []));
  }

  private get sortedHeading(): number {
    const { fields, sortKeys } = this.host.content;
    return fields.findIndex(({ key }) => key === sortKeys[0]?.field.key);
  }

  /** The cursor enters the headings at the one that orders the rows. */
  private entryHeading(): ListKey | undefined {
    const shown = this.shownHeadings();
    const heading = shown.includes(this.sortedHeading) ? this.sortedHeading : shown[0];
    return heading === undefined ? undefined : { heading };
  }

  /** The sort key goes through the columns, each ascending and then descending. */
  private nextSortField(): ListField | undefined {
    const { fields, sortKeys } = this.host.content;
    const current = this.sortedHeading;
    return fields[current >= 0 && !sortKeys[0]?.isDescending ? current : (current + 1) % fields.length];
  }
}
