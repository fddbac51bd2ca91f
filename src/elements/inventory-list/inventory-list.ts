import '../../compat/index.js';
import { html, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import type { Item } from '../../model/index.js';
import { hitAt } from '../../input/pointer/hit-test.js';
import { pointAt } from '../../player/actions/perform.js';
import { Binding } from '../view/binding.js';
import { exportFromBags } from '../view/own-parts.js';
import type { PropertiesOf } from '../view/settings-table.js';
import { ViewElement } from '../view/view-element.js';
import { listStyles } from './inventory-list.styles.js';
import { ListController } from './list-controller.js';
import { LIST_SETTINGS } from './list-settings.js';

const PARTS = [
  'list',
  'headings',
  'heading',
  'ascending',
  'descending',
  'row',
  'field',
  'tile',
  'vacant',
  'notice',
];

// Merged with the class, this types the properties that Lit makes from the table.
export interface InventoryList extends PropertiesOf<typeof LIST_SETTINGS> {}

/**
 * Shows one container of a store as a table, or as flowing icons. Its order and its filter change only the view.
 *
 * @tag inventory-list
 *
 * @fires {InventoryEventMap['inventory-order']} inventory-order - The player has changed the `order`. `by` has the same fields, as an array.
 *
 * @csspart list - The box of all rows, also when scrolled.
 * @csspart headings - The line of all headings.
 * @csspart heading - One heading. Also `column-` with its key, `ascending` or `descending` if it orders the rows, and `cursor`.
 * @csspart row - One item's row or tile, with the attribute `item-id`. Also the states of `item`.
 * @csspart field - One cell of a row. Also `column-` with its key.
 * @csspart tile - One tile. It is also a `row`, or else `vacant`.
 * @csspart badge - The mark of an equipped, a marked or a pending item.
 * @csspart notice - The text of a list with no rows.
 * @csspart item - The icon of a row or a tile. Also its states: `lifted`, `selected`, `marked`, `equipped`, `locked`, `empty`, `pending`, `target`, `projected`.
 * @csspart bag - The list of an opened bag.
 *
 * @cssprop --inventory-row-height - The height of a list's rows, and so the size of their icons.
 */
export class InventoryList extends ViewElement {
  static override styles: CSSResultGroup = [ViewElement.styles, listStyles];

  static override properties: PropertyDeclarations = LIST_SETTINGS;

  constructor() {
    super(LIST_SETTINGS);
  }

  /** The items that the list shows, in its order, also those that are scrolled away. */
  get items(): Item[] {
    const view = this.currentSurface()?.view;
    const items: Item[] = [];
    for (let item; (item = view?.itemAt(items.length));) items.push(item);
    return items;
  }

  /** Puts the cursor, and any item in hand, on an item, and scrolls there. With no `id`, it goes to the end of the list. Returns false if the list does not show the item. */
  moveCursor(id?: string): boolean {
    const surface = this.currentSurface();
    if (!surface?.isShown) return false;
    const { view, player } = surface;
    const item = id === undefined ? undefined : player.find(view.container, id);
    const key = id === undefined ? view.step(0, 'last') : item && view.keyOf(item);
    if (key !== undefined) pointAt(player, surface, key);
    return key !== undefined;
  }

  /** The item whose row or tile is at a point of the screen. */
  itemAt(clientX: number, clientY: number): Item | undefined {
    const surface = this.currentSurface();
    if (!surface?.isShown) return;
    return surface.player.itemAt(surface, hitAt(surface, { x: clientX, y: clientY })?.key);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const part of PARTS) exportFromBags(this, part);
  }

  /** @internal */
  protected createBinding(): Binding {
    return new Binding(this, (inventory, containerId) => new ListController(this, inventory, containerId));
  }

  /** @internal */
  protected override renderAbovePlaces(): unknown {
    return html`<div part="headings" class="headings" id="headings" role="row" aria-rowindex="1"></div>`;
  }

  /** @internal */
  protected renderPlaces(): unknown {
    return html`
      <div
        part="list"
        class="list"
        tabindex="0"
        role="grid"
        aria-describedby="help"
        aria-owns="headings lines"
      >
        <div class="ruler">
          <div class="corner"></div>
          <div class="corner east"></div>
          <div class="corner east south"></div>
          <div class="corner south"></div>
        </div>
        <div class="lines" id="lines" role="rowgroup"></div>
        <div class="marks" aria-hidden="true"></div>
      </div>
    `;
  }
}
