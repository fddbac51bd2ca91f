import '../../compat/index.js';
import { html, LitElement, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from 'lit';
import { pointOf } from '../../dom/boxes.js';
import { noticeChangesAround } from '../../dom/late-styles.js';
import { deviceInUse } from '../../input/device-in-use.js';
import type { Surface } from '../../input/surface.js';
import type { Inventory } from '../../model/index.js';
import { liftForGame } from '../../player/actions/cursor.js';
import { perform } from '../../player/actions/perform.js';
import {
  bindingsOf,
  type ActionBindings,
  type InputDevice,
  type PlayerAction,
} from '../../player/controls.js';
import { emit } from '../events.js';
import { isAtHome, restoreStyles } from '../shared/own-document.js';
import { clearRemovedBinding } from '../shared/removed-binding.js';
import { themes } from '../shared/themes.js';
import { installTokens } from '../shared/tokens.js';
import { Binding } from './binding.js';
import { cardStyles } from './overlay/card.styles.js';
import { scrollbarStyles } from './scrollbars.styles.js';
import { applyDefaults, convertTexts, type SettingsTable } from './settings-table.js';
import { CONTAINER_SETTINGS, VIEW_SETTINGS, type ViewProperties } from './settings.js';
import { viewStyles } from './view-element.styles.js';
import { windowStyles } from './windows/window.styles.js';

// Merged with the class, this types the properties that Lit makes from the tables.
export interface ViewElement extends ViewProperties {}

/**
 * The base of every element that shows a container. It binds to a store, opens and closes, and renders the frame,
 * the overlay and the live region. The tags below are documented for each element that extends it.
 *
 * @fires {InventoryEventMap['inventory-command']} inventory-command - The player asks for `command`. Cancelable.
 * @fires {InventoryEventMap['inventory-ask']} inventory-ask - The player is about to be asked `question` about `command`. Cancel it to show your own dialog, and then call `answer(value)` or `cancel()`.
 * @fires {InventoryEventMap['inventory-action']} inventory-action - A key or a button gives `action`, with the cursor on `item`. Cancel it to handle the action yourself.
 * @fires {InventoryEventMap['inventory-change']} inventory-change - The store has changed: `changes`.
 * @fires {InventoryEventMap['inventory-reject']} inventory-reject - The player was refused: `reason`, `message`, `command`.
 * @fires {InventoryEventMap['inventory-select']} inventory-select - The details of `item` have opened.
 * @fires {InventoryEventMap['inventory-use']} inventory-use - The player has used `item`, given as it was before.
 * @fires {InventoryEventMap['inventory-equip']} inventory-equip - The player has equipped or unequipped `item`; `item.equipped` says which.
 * @fires {InventoryEventMap['inventory-toggle']} inventory-toggle - The panel has opened or closed: `open`.
 * @fires {InventoryEventMap['inventory-drop']} inventory-drop - The player let go of `quantity` of `item` outside every panel, at `clientX`, `clientY`. It stays until the game removes it.
 * @fires {InventoryEventMap['inventory-open']} inventory-open - The player opens the bag `item`. Cancel it to show the contents your own way.
 * @fires {InventoryEventMap['inventory-carry']} inventory-carry - A `step` of carrying `item`: `lift`, `turn`, `put` or `cancel`.
 * @fires {InventoryEventMap['inventory-aim']} inventory-aim - `item` in hand would land elsewhere: `container`, `x`, `y`, `rotation`. While it is over no panel, only `rotation` is given.
 * @fires {InventoryEventMap['inventory-mark']} inventory-mark - The ids of the `marked` items have changed.
 * @fires {InventoryEventMap['inventory-device']} inventory-device - The player has changed to another `device`. Every panel fires it.
 * @fires {InventoryEventMap['inventory-announce']} inventory-announce - The `text` that a screen reader is told.
 *
 * @csspart panel - The frame around everything. Also `opening` or `closing` while it animates.
 * @csspart header - The row above the cells.
 * @csspart label - The container's name.
 * @csspart button - Any button of the header, a menu or a question. Those of the header are also `sort` and `close`.
 * @csspart scroller - The box that scrolls the cells.
 * @csspart scrollbar - The track that is drawn where the engine's own scrollbar takes no room.
 * @csspart thumb - The handle in that track.
 * @csspart item - An item that the grid draws. Also its states: `lifted`, `selected`, `marked`, `equipped`, `locked`, `empty`, `pending`, `dimmed`, `resizable`, `target`, `projected`.
 * @csspart cursor - The keyboard's and gamepad's cursor.
 * @csspart selection - The outline of the item whose details are open.
 * @csspart ghost - The carried item, which follows the pointer.
 * @csspart returning - The carried item while it glides back.
 * @csspart preview - Where the carried item would land. Also `move`, `merge`, `swap`, `verb` or `refused`.
 * @csspart hint - The label of the verb that a drop here would give.
 * @csspart reason - Why a drop here would be refused.
 * @csspart effect - A short flash over an item. Also `landed`, `used` or `refused`.
 * @csspart meter - The weight meter.
 * @csspart details - The card with an item's details.
 * @csspart tooltip - The tooltip.
 * @csspart menu - The actions under an item's details.
 * @csspart question - The dialog in which the player confirms, picks a quantity or makes a choice.
 * @csspart backdrop - Dims the page behind a verb's question.
 * @csspart doing - The label, the bar and the Cancel button of a verb that takes time.
 * @csspart doing-fill - The part of that bar that grows.
 * @csspart picker - A question that asks for a quantity, as Split does.
 * @csspart toast - Why the player was refused.
 * @csspart bag - The grid of an opened bag.
 *
 * @cssprop --inventory-cell-size - The width of one cell.
 * @cssprop --inventory-cell-aspect - A cell's height divided by its width.
 * @cssprop --inventory-cell-gap - The space between two cells.
 * @cssprop --inventory-slot-image - A `background-image` that is stretched over each cell, under the items.
 * @cssprop --inventory-font-family - The font of all text.
 * @cssprop --inventory-heading-font-family - The font of labels and item names in cards.
 * @cssprop --inventory-font-size - The size of text. Cards, badges and buttons scale with it.
 * @cssprop --inventory-padding - The space between the panel's border and its cells.
 * @cssprop --inventory-radius - The corners of the panel and the cards.
 * @cssprop --inventory-item-radius - The corners of items and buttons.
 * @cssprop --inventory-card-width - The width of the details and the tooltip.
 * @cssprop --inventory-color - Text.
 * @cssprop --inventory-muted-color - Lesser text.
 * @cssprop --inventory-accent - The cursor, labels and the equipped badge.
 * @cssprop --inventory-good - A drop that will land, a better stat, durability.
 * @cssprop --inventory-bad - A refusal, a worse stat, low durability.
 * @cssprop --inventory-panel-color - The panel's background.
 * @cssprop --inventory-panel-image - A `background-image` over the panel and the cards.
 * @cssprop --inventory-panel-shadow - The `box-shadow` of the panel and the cards.
 * @cssprop --inventory-border-color - The border of the panel, the cards and buttons.
 * @cssprop --inventory-cell-color - Empty cells.
 * @cssprop --inventory-line-color - The lines between cells.
 * @cssprop --inventory-item-color - The background of items and buttons.
 * @cssprop --inventory-item-border-color - The border of an item with no rarity.
 * @cssprop --inventory-card-color - The background of cards, toasts and quantities.
 * @cssprop --inventory-rarity-uncommon - The frame of an uncommon item.
 * @cssprop --inventory-rarity-rare - The frame of a rare item.
 * @cssprop --inventory-rarity-epic - The frame of an epic item.
 * @cssprop --inventory-rarity-legendary - The frame of a legendary item. Any other rarity has a token of its own name.
 */
export abstract class ViewElement extends LitElement {
  static override styles: CSSResultGroup = [viewStyles, scrollbarStyles, windowStyles, cardStyles, themes];

  static override properties: PropertyDeclarations = {
    ...CONTAINER_SETTINGS,
    ...VIEW_SETTINGS,
    deferHydration: { attribute: 'defer-hydration', type: Boolean },
  };

  /** A framework holds the element back until it has set its properties. @internal */
  declare deferHydration?: boolean;
  /** @internal */
  readonly settingsTable: SettingsTable;

  private readonly binding: Binding = this.createBinding();
  private wasClosed?: boolean;

  /**
   * `ownSettings` is the table that the subclass also gives as its `static properties`.
   * @internal
   */
  constructor(ownSettings: SettingsTable = {}) {
    super();
    this.settingsTable = { ...VIEW_SETTINGS, ...ownSettings };
    applyDefaults(this, CONTAINER_SETTINGS);
    applyDefaults(this, this.settingsTable);
    // A store that was set before the tag was defined hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, 'inventory');
    if (early) {
      Reflect.deleteProperty(this, 'inventory');
      this.inventory = early.value;
    }
  }

  /** The store. If you set none, this is the store that the element's `group` shares. */
  get inventory(): Inventory {
    this.flushUpdates();
    return this.binding.inventory;
  }

  set inventory(inventory: Inventory | undefined) {
    this.binding.givenInventory = inventory ?? undefined;
    this.requestUpdate();
  }

  /** The id of the container that is shown, also when the element has made it up. */
  get containerId(): string | undefined {
    this.flushUpdates();
    return this.binding.controller?.containerId;
  }

  /** What the player has last played with, anywhere on the page. `inventory-device` tells of a change. */
  get device(): InputDevice {
    return deviceInUse();
  }

  /** Opens the panel. */
  show(): void {
    this.toggle(true);
  }

  /** Closes the panel. */
  hide(): void {
    this.toggle(false);
  }

  /** Opens a closed panel and closes an open one, unless told which. */
  toggle(open: boolean = this.closed): void {
    this.closed = !open;
    if (this.hasUpdated) this.flushUpdates();
  }

  /** Moves the keyboard's focus to the cells. */
  override focus(options?: FocusOptions): void {
    this.currentSurface()?.cells.focus(options);
  }

  /**
   * Acts as a key would, for a game with its own input system, on whichever panel of this store has the
   * cursor. Returns false when the action means nothing there.
   */
  perform(action: PlayerAction): boolean {
    const surface = this.currentSurface();
    return !!surface && perform(surface.player, surface.player.state.active ?? surface, action);
  }

  /**
   * The keys and gamepad buttons that do an action on this panel at this moment, for a game's own prompts.
   * Under `pickup` and `shift-drag`, some buttons change while an item is in hand.
   */
  bindingsOf(action: PlayerAction): ActionBindings {
    const surface = this.currentSurface();
    return bindingsOf(action, surface?.controls ?? this, !!surface?.player.state.carry);
  }

  /**
   * Puts any item of the store in the player's hand, until they release the button or finger that is down, or
   * else until their next click. `at` is where the pointer is. Returns false when the item cannot be lifted.
   */
  lift(id: string, at?: { clientX: number; clientY: number }): boolean {
    const surface = this.currentSurface();
    return !!surface && liftForGame(surface.player, surface, id, at && pointOf(at));
  }

  /** Runs `itemParts`, `cellParts` and the renderers again, when what they read has changed. */
  refresh(): void {
    this.flushUpdates();
    this.binding.controller?.refresh();
  }

  override connectedCallback(): void {
    if (!isAtHome(this)) return;
    super.connectedCallback();
    installTokens();
    noticeChangesAround(this);
    this.binding.invalidate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.binding.invalidate();
  }

  /** @internal */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    clearRemovedBinding(this, name);
  }

  /** @internal */
  adoptedCallback(): void {
    restoreStyles(this);
  }

  /**
   * The surface that the element plays on, once pending changes have been applied. Absent while it is off the page.
   * @internal
   */
  currentSurface(): Surface | undefined {
    this.flushUpdates();
    return this.binding.controller?.surface;
  }

  /**
   * Makes the binding, which says what controller draws this kind of view. The base constructor calls it.
   * @internal
   */
  protected abstract createBinding(): Binding;

  /**
   * The markup inside the scroller. It is one focusable element, which holds all the view's places.
   * @internal
   */
  protected abstract renderPlaces(): unknown;

  /**
   * Markup between the header and the scroller, which stays in place while the items scroll.
   * @internal
   */
  protected renderAbovePlaces(): unknown {
    return undefined;
  }

  /** Applies pending changes at once, so that a read straight after a write is up to date. */
  private flushUpdates(): void {
    if (this.isConnected && this.renderRoot) this.performUpdate();
    Binding.flush(true);
  }

  protected override shouldUpdate(): boolean {
    return !this.deferHydration;
  }

  protected override willUpdate(): void {
    convertTexts(this, CONTAINER_SETTINGS);
    convertTexts(this, this.settingsTable);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete();
    await this.binding.controller?.updateComplete();
    return isDone;
  }

  // Lit renders only these empty boxes. The controller's layers fill them as the store and the input change.
  protected override render(): unknown {
    return html`
      <div part="panel" class="panel closed">
        <div class="head"></div>
        ${this.renderAbovePlaces()}
        <div part="scroller" class="scroller" tabindex="-1">${this.renderPlaces()}</div>
        <div class="foot"></div>
      </div>
      <div class="overlay">
        <div class="probe"></div>
        <div class="screen">
          <div class="floaters under-way"></div>
          <div class="floaters cards"></div>
          <div class="floaters hand"></div>
          <div class="floaters notes"></div>
        </div>
      </div>
      <div class="speech" aria-live="polite" aria-atomic="true"></div>
      <div class="help" id="help"></div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    const { controller } = this.binding;
    const hasToggled = changed.has('closed') && this.wasClosed !== !!this.closed;
    const isFirst = this.wasClosed === undefined;
    this.wasClosed = !!this.closed;
    this.binding.invalidate();
    Binding.flush();
    if (controller === this.binding.controller) controller?.hostChanged(changed);
    if (hasToggled && !isFirst) emit(this, 'inventory-toggle', { open: !this.closed });
  }
}
