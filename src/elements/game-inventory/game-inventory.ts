import '../../compat/index.js';
import { html, LitElement, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from 'lit';
import { deviceInUse } from '../../input/device-in-use.js';
import { hitAt } from '../../input/pointer/hit-test.js';
import { pointOf } from '../../dom/boxes.js';
import { noticeChangesAround } from '../../dom/late-styles.js';
import { liftForGame } from '../../player/actions/cursor.js';
import type { Comparison } from '../../player/comparison.js';
import {
  bindingsOf,
  type ActionBindings,
  type ButtonBindings,
  type InputDevice,
  type KeyBindings,
  type PlayerAction,
} from '../../player/controls.js';
import { perform, pointAt } from '../../player/actions/perform.js';
import type { ItemAction } from '../../player/item-action.js';
import type { AtlasImage, Inventory, Item } from '../../model/index.js';
import { floored } from '../../player/points.js';
import { emit } from '../events.js';
import type { ItemRenderer } from '../inventory-item/look.js';
import { isOn } from '../shared/attributes.js';
import { isAtHome, restoreStyles } from '../shared/own-document.js';
import { clearRemovedBinding } from '../shared/removed-binding.js';
import { themes } from '../shared/themes.js';
import { installTokens } from '../shared/tokens.js';
import { Binding } from '../view/binding.js';
import { cardStyles } from '../view/overlay/card.styles.js';
import { styles } from './game-inventory.styles.js';
import { markStyles } from './layers/marks.styles.js';
import { scrollbarStyles } from '../view/scrollbars.styles.js';
import { windowStyles } from '../view/windows/window.styles.js';

const FLAGS = [
  'readonly',
  'closed',
  'closable',
  'droppable',
  'palette',
  'hotbar',
  'multiple',
  'movable',
  'hud',
  'reducedMotion',
  'equips',
] as const;

/**
 * Shows one container of a store, and turns the player's input into commands.
 *
 * @tag game-inventory
 * @slot - Declared items.
 *
 * @fires {InventoryEventMap['inventory-command']} inventory-command - The player asks for `command`. Cancelable.
 * @fires {InventoryEventMap['inventory-change']} inventory-change - The store has changed: `changes`.
 * @fires {InventoryEventMap['inventory-reject']} inventory-reject - The player was refused: `reason`, `message`, `command`.
 * @fires {InventoryEventMap['inventory-select']} inventory-select - The details of `item` have opened.
 * @fires {InventoryEventMap['inventory-use']} inventory-use - The player has used `item`, given as it was before.
 * @fires {InventoryEventMap['inventory-equip']} inventory-equip - The player has equipped or unequipped `item`; `item.equipped` says which.
 * @fires {InventoryEventMap['inventory-toggle']} inventory-toggle - The panel has opened or closed: `open`.
 * @fires {InventoryEventMap['inventory-drop']} inventory-drop - The player let go of `quantity` of `item` outside every grid, at `clientX`, `clientY`. It stays until the game removes it.
 * @fires {InventoryEventMap['inventory-open']} inventory-open - The player opens the bag `item`. Cancel it to show the contents your own way.
 * @fires {InventoryEventMap['inventory-carry']} inventory-carry - A `step` of carrying `item`: `lift`, `turn`, `put` or `cancel`.
 * @fires {InventoryEventMap['inventory-aim']} inventory-aim - `item` in hand would land elsewhere: `container`, `x`, `y`, `rotation`. Over no grid, only the last.
 * @fires {InventoryEventMap['inventory-mark']} inventory-mark - The ids of the `marked` items have changed.
 * @fires {InventoryEventMap['inventory-slot']} inventory-slot - Another `slot` is active, or another `item` lies in it.
 * @fires {InventoryEventMap['inventory-device']} inventory-device - The player has changed to another `device`. Every grid fires it.
 * @fires {InventoryEventMap['inventory-announce']} inventory-announce - The `text` that a screen reader is told.
 *
 * @csspart panel - The frame around everything. Also `opening` or `closing` while it animates.
 * @csspart header - The row above the cells.
 * @csspart label - The container's name.
 * @csspart button - Any button of the header, the menu or the amount picker. Those of the header are also `sort` and `close`.
 * @csspart scroller - The box that scrolls the cells.
 * @csspart scrollbar - The track that is drawn where the engine's own scrollbar takes no room.
 * @csspart thumb - The handle in that track.
 * @csspart grid - Exactly the box of all cells, also when scrolled.
 * @csspart blocked - A run of cells outside the container's shape.
 * @csspart pocket - The wall around a pocket.
 * @csspart placeholder - The art of an empty slot.
 * @csspart active - The frame of the active slot.
 * @csspart hotkey - The number of a hotbar slot.
 * @csspart item - An item that the grid draws. Also its states: `lifted`, `selected`, `marked`, `equipped`, `locked`, `empty`, `pending`, `dimmed`, `resizable`, `target`, `projected`.
 * @csspart cursor - The keyboard's and gamepad's cursor.
 * @csspart selection - The outline of the item whose details are open.
 * @csspart ghost - The carried item, which follows the pointer.
 * @csspart returning - The carried item while it glides back.
 * @csspart preview - Where the carried item would land. Also `move`, `merge`, `swap`, `verb` or `refused`.
 * @csspart displaced - Where a swapped item would go, with a faint copy of its art.
 * @csspart hint - The label of the verb that a drop here would give.
 * @csspart reason - Why a drop here would be refused.
 * @csspart effect - A short flash over an item. Also `landed`, `used` or `refused`.
 * @csspart meter - The weight meter.
 * @csspart details - The details panel.
 * @csspart tooltip - The tooltip.
 * @csspart menu - The actions in the details panel.
 * @csspart picker - The amount picker of a split.
 * @csspart toast - Why the player was refused.
 * @csspart bag - The grid of an opened bag.
 *
 * @cssprop --inventory-cell-size - The side of one cell.
 * @cssprop --inventory-font-family - The font of all text.
 * @cssprop --inventory-heading-font-family - The font of labels and item names in cards.
 * @cssprop --inventory-font-size - The size of text. Cards, badges and buttons scale with it.
 * @cssprop --inventory-padding - The space between the panel's border and its cells.
 * @cssprop --inventory-radius - The corners of the panel and the cards.
 * @cssprop --inventory-item-radius - The corners of items and buttons.
 * @cssprop --inventory-card-width - The width of the details panel and the tooltip.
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
export class GameInventory extends LitElement {
  static override styles: CSSResultGroup = [
    styles,
    scrollbarStyles,
    windowStyles,
    markStyles,
    cardStyles,
    themes,
  ];

  static override properties: PropertyDeclarations = {
    container: {},
    group: {},
    columns: { type: Number },
    rows: { type: Number },
    layout: {},
    shape: {},
    fill: {},
    accepts: {},
    equips: { type: Boolean },
    maxWeight: { attribute: 'max-weight', type: Number },
    label: {},
    theme: { reflect: true },
    placeholder: {},
    search: {},
    readonly: { type: Boolean, reflect: true },
    closed: { type: Boolean, reflect: true },
    closable: { type: Boolean },
    droppable: { type: Boolean },
    palette: { type: Boolean },
    hotbar: { type: Boolean },
    activeSlot: { attribute: 'active-slot', converter: (value) => (value === null ? undefined : +value) },
    pickup: {},
    shiftDrag: { attribute: 'shift-drag' },
    transferTo: { attribute: 'transfer-to' },
    multiple: { type: Boolean },
    marked: { attribute: false },
    movable: { type: Boolean },
    hud: { type: Boolean },
    reducedMotion: { attribute: 'reduced-motion', type: Boolean, reflect: true },
    gamepad: {},
    deferHydration: { attribute: 'defer-hydration', type: Boolean },
    keys: { attribute: false },
    buttons: { attribute: false },
    actions: { attribute: false },
    comparison: { attribute: false },
    itemParts: { attribute: false },
    cellParts: { attribute: false },
    renderItem: { attribute: false },
    renderDetails: { attribute: false },
    renderTooltip: { attribute: false },
  };

  /** The id of the container to show. */
  declare container?: string;
  /** Grids with no `inventory` share one store for each group. */
  declare group?: string;
  /** Creates the container with this many columns. */
  declare columns?: number;
  /** Creates the container with this many rows. */
  declare rows?: number;
  /** In `slots`, any item takes one cell. For a container that this element creates. */
  declare layout?: 'grid' | 'slots';
  /** The usable cells, such as `###/#.#`. For a container that this element creates. */
  declare shape?: string | readonly string[];
  /** The order in which free places are taken. For a container that this element creates. */
  declare fill?: 'rows' | 'columns';
  /** The kinds and tags that may lie here. For a container that this element creates. */
  declare accepts?: string | readonly string[];
  /** What lies here is equipped. For a container that this element creates. */
  declare equips: boolean;
  /** The most that it holds. For a container that this element creates. */
  declare maxWeight?: number;
  /** The heading and accessible name, in place of the container's own label. */
  declare label?: string;
  /** `fantasy` or `hologram`. */
  declare theme?: string;
  /** An image shown in each empty slot. */
  declare placeholder?: string | AtlasImage;
  /** Dims the items whose name, kind, rarity, tags and description lack this text. */
  declare search?: string;
  /** The player may look, and change nothing. */
  declare readonly: boolean;
  /** Hides the panel. */
  declare closed: boolean;
  /** The player may close the panel, with a button or by cancelling. */
  declare closable: boolean;
  /** Lists "Drop" in the menu, for a game that handles `inventory-drop`. */
  declare droppable: boolean;
  /** Hands out copies of its items, and removes what is dropped on it. */
  declare palette: boolean;
  /** The number keys use or equip what lies in the first ten cells. */
  declare hotbar: boolean;
  /** Makes it a hotbar whose digits, wheel and bumpers choose this slot, from 0, and use nothing. */
  declare activeSlot?: number;
  /** With `click`, a click lifts onto the pointer and the next puts down. A right click lifts half, or puts down one. */
  declare pickup?: 'click';
  /** With `half`, a drag with Shift lifts half of a stack. */
  declare shiftDrag?: 'half';
  /** The ids of the containers that a transfer tries, in order. */
  declare transferTo?: string | readonly string[];
  /** The player may mark several items, and move them together. */
  declare multiple: boolean;
  /** The ids of the marked items. */
  declare marked: readonly string[];
  /** The header drags the panel, and a press raises it. Bags opened from it are such windows. */
  declare movable: boolean;
  /** The pointer never gives it the keyboard, so the game keeps its keys. A `hotbar` is one. */
  declare hud: boolean;
  /** Stops its animations, for a game's own setting. */
  declare reducedMotion: boolean;
  /** The index of the gamepad that plays here, or `any`. */
  declare gamepad?: number | 'any';
  /** Replaces the keys of some actions. */
  declare keys?: KeyBindings;
  /** Replaces the gamepad buttons of some actions. */
  declare buttons?: ButtonBindings;
  /** Changes an item's menu: it gets the built-in actions and returns those to list. */
  declare actions?: (item: Item, builtIn: ItemAction[]) => ItemAction[];
  /** Says which stats are better low, what an item's stats add up to, and what an item is compared with. */
  declare comparison?: Comparison;
  /** Returns more part names for an item, for the game's own states. */
  declare itemParts?: (item: Item) => readonly string[] | undefined;
  /** Returns part names for a cell. One that has any gets a box, under the items. */
  declare cellParts?: (x: number, y: number) => readonly string[] | undefined;
  /** Draws an item in place of its image and name. */
  declare renderItem?: ItemRenderer;
  /** Draws the details panel, above its menu. */
  declare renderDetails?: ItemRenderer;
  /** Draws the tooltip. */
  declare renderTooltip?: ItemRenderer;
  /** A framework holds the element back until it has set its properties. @internal */
  declare deferHydration?: boolean;

  private readonly binding = new Binding(this);
  private wasClosed?: boolean;

  constructor() {
    super();
    for (const flag of FLAGS) this[flag] = false;
    this.marked = [];
    // A store that was set before the tag was defined hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, 'inventory');
    if (early) {
      Reflect.deleteProperty(this, 'inventory');
      this.inventory = early.value;
    }
  }

  /** The store. Given none, the one that this element's `group` shares. */
  get inventory(): Inventory {
    this.catchUp();
    return this.binding.inventory;
  }

  set inventory(inventory: Inventory | undefined) {
    this.binding.given = inventory ?? undefined;
    this.requestUpdate();
  }

  /** The id of the container that is shown, also when the element has made it up. */
  get containerId(): string | undefined {
    this.catchUp();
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
    if (this.hasUpdated) this.catchUp();
  }

  /** Moves the keyboard's focus to the cells. */
  override focus(options?: FocusOptions): void {
    this.catchUp();
    this.binding.controller?.surface.cells.focus(options);
  }

  /** Puts the cursor, and any item in hand, on a cell. */
  moveCursor(x: number, y: number): void {
    this.catchUp();
    const surface = this.binding.controller?.surface;
    if (surface?.isShown) pointAt(surface.player, surface, { x, y });
  }

  /**
   * Acts as a key would, for a game with its own input system, on whichever grid of this store has the
   * cursor. Returns false when the action means nothing there.
   */
  perform(action: PlayerAction): boolean {
    this.catchUp();
    const surface = this.binding.controller?.surface;
    return !!surface && perform(surface.player, surface.player.state.active ?? surface, action);
  }

  /**
   * The keys and gamepad buttons that do an action on this grid at this moment, for a game's own prompts.
   * Under `pickup` and `shift-drag`, some buttons change while an item is in hand.
   */
  bindingsOf(action: PlayerAction): ActionBindings {
    this.catchUp();
    const surface = this.binding.controller?.surface;
    return bindingsOf(action, surface?.controls ?? this, !!surface?.player.state.carry);
  }

  /** The cell at a point of the screen. Absent where the grid has none, or shows none. */
  cellAt(clientX: number, clientY: number): { x: number; y: number } | undefined {
    this.catchUp();
    const surface = this.binding.controller?.surface;
    const hit = surface?.isShown ? hitAt(surface, { x: clientX, y: clientY }) : undefined;
    return hit?.at && floored(hit.at);
  }

  /**
   * Puts any item of the store in the player's hand, until they release the button or finger that is down, or
   * else until their next click. `at` is where the pointer is. Returns false when the item cannot be lifted.
   */
  lift(id: string, at?: { clientX: number; clientY: number }): boolean {
    this.catchUp();
    const surface = this.binding.controller?.surface;
    return !!surface && liftForGame(surface.player, surface, id, at && pointOf(at));
  }

  /** Runs `itemParts`, `cellParts` and the renderers again, when what they read has changed. */
  refresh(): void {
    this.catchUp();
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

  /** Applies now what would be applied in a moment, so that reading after writing gives the truth. */
  private catchUp(): void {
    if (this.isConnected && this.renderRoot) this.performUpdate();
    Binding.flush(true);
  }

  protected override shouldUpdate(): boolean {
    return !this.deferHydration;
  }

  protected override willUpdate(): void {
    // Frameworks write an attribute's text to the property of the same name.
    if (typeof this.activeSlot === 'string') this.activeSlot = Number(this.activeSlot);
    if (typeof this.gamepad === 'string' && this.gamepad !== 'any') this.gamepad = Number(this.gamepad);
    for (const flag of FLAGS) if (typeof this[flag] === 'string') this[flag] = isOn(this[flag]);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete();
    await this.binding.controller?.updateComplete();
    return isDone;
  }

  // One row with one cell makes it a grid to a screen reader, which then passes the arrows on.
  // Only the frame, drawn once. The board fills it, piece by piece, as the store and the input change.
  protected override render(): unknown {
    return html`
      <div part="panel" class="panel closed">
        <div class="head"></div>
        <div part="scroller" class="scroller" tabindex="-1">
          <div part="grid" class="grid" tabindex="0" role="grid" aria-describedby="help">
            <div class="layer" role="row">
              <div class="corner"></div>
              <div class="corner east"></div>
              <div class="corner east south"></div>
              <div class="corner south"></div>
              <div class="layer" role="gridcell">
                <div class="layer floor"></div>
                <div class="layer items"></div>
                <slot class="declared"></slot>
                <div class="layer marks"></div>
              </div>
            </div>
          </div>
        </div>
        <div class="foot"></div>
      </div>
      <div class="overlay">
        <div class="probe"></div>
        <div class="screen">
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
