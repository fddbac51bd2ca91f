import '../../compat/index.js';
import { html, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { hitAt } from '../../input/pointer/hit-test.js';
import type { Item } from '../../model/index.js';
import { pointAt } from '../../player/actions/perform.js';
import { cellOf } from '../../player/panel.js';
import { Binding } from '../view/binding.js';
import { exportFromBags } from '../view/own-parts.js';
import type { PropertiesOf } from '../view/settings-table.js';
import { ViewElement } from '../view/view-element.js';
import { wheelStyles } from './inventory-wheel.styles.js';
import { WheelController } from './wheel-controller.js';
import { opensByHolding, WHEEL_SETTINGS } from './wheel-settings.js';
import { cellsOf, CENTRE } from './wheel-view.js';

const PARTS = ['ring', 'wedge', 'picked', 'covered', 'rim', 'hub', 'caption', 'fact', 'needle'];

const controllers = new WeakMap<Element, WheelController>();

// Merged with the class, this types the properties that Lit makes from the table.
export interface InventoryWheel extends PropertiesOf<typeof WHEEL_SETTINGS> {}

/**
 * Shows the cells of one container as a ring: a weapon wheel, or radial menu. The first cell is at the top, and the
 * rest follow clockwise.
 *
 * @tag inventory-wheel
 *
 * @csspart ring - The square that holds the wedges and the hub.
 * @csspart wedge - One cell. Also `picked`, `cursor`, `selection`, `equipped`, `vacant`, or `covered` by an item of another wedge.
 * @csspart rim - The outer edge of a wedge, in the colour of its item's rarity.
 * @csspart hub - The disc in the middle.
 * @csspart caption - The name of the picked item, in the hub.
 * @csspart fact - Its quantity or one of its stats, under the name.
 * @csspart needle - The arrow that points from the hub to the picked wedge.
 * @csspart cell-label - The label of an empty cell.
 * @csspart cursor - The wedge with the keyboard's and gamepad's cursor.
 * @csspart selection - The wedge of the item whose details are open.
 * @csspart item - The item in a wedge. Also its states: `lifted`, `selected`, `marked`, `equipped`, `locked`, `empty`, `pending`, `dimmed`, `target`, `projected`.
 * @csspart bag - The wheel of an opened bag.
 */
export class InventoryWheel extends ViewElement {
  static override styles: CSSResultGroup = [ViewElement.styles, wheelStyles];

  static override properties: PropertyDeclarations = WHEEL_SETTINGS;

  private hadHold = false;

  constructor() {
    super(WHEEL_SETTINGS);
  }

  /** The cell whose wedge the player points at, and the item or the projection there. Absent at the centre. */
  get picked(): { x: number; y: number; item?: Item } | undefined {
    const surface = this.currentSurface();
    const key = controllers.get(this)?.picked;
    const cell = surface && cellOf(surface, key);
    return cell && { ...cell, item: surface.player.itemAt(surface, key) };
  }

  /** Puts the cursor, and any item in hand, on the wedge of a cell. With no such cell, it goes to the centre and picks none. */
  moveCursor(x?: number, y: number = 0): void {
    const surface = this.currentSurface();
    if (!surface?.isShown) return;
    const key = cellsOf(surface.container).findIndex((cell) => cell.x === x && cell.y === y);
    pointAt(surface.player, surface, key < 0 ? CENTRE : key);
  }

  /** The cell whose wedge is at a point of the screen. Absent in the hub and outside the ring. */
  cellAt(clientX: number, clientY: number): { x: number; y: number } | undefined {
    const surface = this.currentSurface();
    return surface?.isShown ? cellOf(surface, hitAt(surface, { x: clientX, y: clientY })?.key) : undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const part of PARTS) exportFromBags(this, part);
  }

  protected override willUpdate(): void {
    super.willUpdate();
    const hasHold = opensByHolding(this);
    if (hasHold && !this.hadHold) this.closed = true;
    this.hadHold = hasHold;
  }

  /** @internal */
  protected createBinding(): Binding {
    return new Binding(this, (inventory, containerId) => {
      const controller = new WheelController(this, inventory, containerId);
      controllers.set(this, controller);
      return controller;
    });
  }

  /** @internal */
  protected renderPlaces(): unknown {
    // One row with one cell makes it a grid to a screen reader, which then passes the arrow keys on.
    return html`
      <div part="ring" class="ring" tabindex="0" role="grid" aria-describedby="help">
        <div class="layer" role="row">
          <div class="layer" role="gridcell">
            <div class="layer wedges" aria-hidden="true"></div>
            <div class="layer icons"></div>
            <div class="layer middle" aria-hidden="true"></div>
          </div>
        </div>
      </div>
    `;
  }
}
