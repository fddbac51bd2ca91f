import '../../compat/index.js';
import { html, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { hitAt } from '../../input/pointer/hit-test.js';
import { pointAt } from '../../player/actions/perform.js';
import { floored } from '../../player/points.js';
import { owners } from '../inventory-item/inventory-item.js';
import { Binding } from '../view/binding.js';
import type { PropertiesOf } from '../view/settings-table.js';
import { ViewElement } from '../view/view-element.js';
import { gridStyles } from './game-inventory.styles.js';
import { GridController } from './grid-controller.js';
import { GRID_CONTAINER_SETTINGS, GRID_SETTINGS } from './grid-settings.js';
import { markStyles } from './layers/marks.styles.js';
import { DeclaredChildren } from './markup/declared-children.js';

// Merged with the class, this types the properties that Lit makes from the table.
export interface GameInventory extends PropertiesOf<typeof GRID_SETTINGS> {}

/**
 * Shows one container of a store, and turns the player's input into commands.
 *
 * @tag game-inventory
 * @slot - Declared items.
 *
 * @fires {InventoryEventMap['inventory-slot']} inventory-slot - Another `slot` is active, or another `item` lies in it.
 *
 * @csspart grid - Exactly the box of all cells, also when scrolled.
 * @csspart slot - The box of one cell, under the items. Every cell has one when there are gaps. Also `vacant`, `pinned`, `reserved`, and `accepts-` with each word that it accepts.
 * @csspart cell-label - The label of an empty cell.
 * @csspart pin - The mark of a pinned cell, over its item.
 * @csspart blocked - A run of cells outside the container's shape.
 * @csspart pocket - The wall around a pocket.
 * @csspart placeholder - The art of an empty slot.
 * @csspart active - The frame of the active slot.
 * @csspart hotkey - The number of a hotbar slot.
 * @csspart displaced - Where a swapped item would go, with a faint copy of its art.
 */
export class GameInventory extends ViewElement {
  static override styles: CSSResultGroup = [ViewElement.styles, gridStyles, markStyles];

  static override properties: PropertyDeclarations = GRID_SETTINGS;

  constructor() {
    super(GRID_SETTINGS);
  }

  /** Puts the cursor, and any item in hand, on a cell. */
  moveCursor(x: number, y: number): void {
    const surface = this.currentSurface();
    if (surface?.isShown) pointAt(surface.player, surface, { x, y });
  }

  /** The cell at a point of the screen. Absent where the grid has none, or shows none. */
  cellAt(clientX: number, clientY: number): { x: number; y: number } | undefined {
    const surface = this.currentSurface();
    const hit = surface?.isShown ? hitAt(surface, { x: clientX, y: clientY }) : undefined;
    return hit?.at && floored(hit.at);
  }

  /** @internal */
  protected createBinding(): Binding {
    const children = new DeclaredChildren(this, () => binding.invalidate());
    const binding: Binding = new Binding<GridController>(
      this,
      (inventory, containerId) => new GridController(this, inventory, containerId, children),
      children,
      GRID_CONTAINER_SETTINGS,
    );
    owners.set(this, children);
    return binding;
  }

  /** @internal */
  protected renderPlaces(): unknown {
    // One row with one cell makes it a grid to a screen reader, which then passes the arrow keys on.
    return html`
      <div part="grid" class="grid" tabindex="0" role="grid" aria-describedby="help">
        <div class="layer" role="row">
          <div class="corner"></div>
          <div class="corner east"></div>
          <div class="corner east south"></div>
          <div class="corner south"></div>
          <div class="gap-probe"><div class="corner east south"></div></div>
          <div class="aspect-probe"></div>
          <div class="layer" role="gridcell">
            <div class="pitched slots"></div>
            <div class="layer floor"></div>
            <div class="pitched items"></div>
            <slot class="declared"></slot>
            <div class="layer pins"></div>
            <div class="layer marks"></div>
          </div>
        </div>
      </div>
    `;
  }
}
