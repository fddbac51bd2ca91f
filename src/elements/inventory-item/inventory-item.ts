import '../../compat/index.js';
import { LitElement, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { AtlasImage, Item, ItemType } from '../../model/index.js';
import { durabilityOf } from '../../i18n/item-facts.js';
import { isAtHome, restoreStyles } from '../shared/own-document.js';
import { clearRemovedBinding } from '../shared/removed-binding.js';
import { installTokens } from '../shared/tokens.js';
import { standaloneLook } from './declaration.js';
import { styles } from './inventory-item.styles.js';
import { drawItem } from './inventory-item.template.js';
import { applyLook, watchChild, type ItemOwner, type Look } from './look.js';
import { Parts } from './parts.js';

/** @internal */
export const owners = new WeakMap<Node, ItemOwner>();

/**
 * One item. A grid draws these for the items of its container, and one written inside a
 * `<game-inventory>` declares an item.
 *
 * @tag inventory-item
 * @slot - Content shown in place of the name.
 * @csspart frame - The item's box, with its border and background.
 * @csspart cell - One filled cell of a shape that is no rectangle.
 * @csspart bridge - What covers the gap between two such cells.
 * @csspart art - The image, which rotates with the item.
 * @csspart name - The name, shown when there is no image or content.
 * @csspart content - The game's own content.
 * @csspart quantity - The number of units.
 * @csspart badge - The mark of an equipped or a pending item.
 * @csspart pips - One pip for each step of rarity.
 * @csspart durability - The durability bar.
 * @csspart progress - A timer that `addProgress` shows on the item. Also `sweep` or `bar`.
 * @csspart sweep-shade - The dark part of a sweep.
 * @csspart time-left - The number on a sweep.
 * @csspart bar-fill - What is left of a bar.
 * @csspart socket - One socket, with the art of what is set in it.
 * @csspart handle - The resize handle.
 */
export class InventoryItem extends LitElement {
  static override styles: CSSResultGroup = styles;

  /** The kind of the items that this element declares, unless they have a `kind` attribute. */
  static defaultKind?: string;

  /** The nearest class of the kit's own, which tells a game's subclass from those. @internal */
  static builtInClass: unknown = InventoryItem;

  static override properties: PropertyDeclarations = {
    itemId: { attribute: 'item-id', noAccessor: true },
    type: {},
    name: {},
    kind: {},
    description: {},
    image: {},
    size: {},
    shape: {},
    maxStack: { attribute: 'max-stack', type: Number },
    weight: { type: Number },
    tags: {},
    rarity: {},
    stats: {},
    rotatable: { converter: (value) => (value === null ? undefined : value !== 'false') },
    locked: { type: Boolean },
    resizable: {},
    keepEmpty: { attribute: 'keep-empty', type: Boolean },
    container: {},
    x: { type: Number, converter: (value) => (value ? +value : undefined) },
    y: { type: Number, converter: (value) => (value ? +value : undefined) },
    rotation: { type: Number },
    quantity: { type: Number, converter: (value) => (value ? +value : undefined) },
    equipped: { type: Boolean },
    data: {},
    deferHydration: { attribute: 'defer-hydration', type: Boolean },
  };

  /**
   * Leaves out `item-id`, since a callback for it would slow every drawn view. `watchChild` observes it on
   * declared items. @internal
   */
  static override get observedAttributes(): string[] {
    return super.observedAttributes.filter((name) => name !== 'item-id');
  }

  /** The item's id in the store. A declared item that has none is given one. */
  get itemId(): string | undefined {
    return this.getAttribute('item-id') ?? undefined;
  }

  set itemId(id: string | undefined) {
    if ((id ?? '') === '') this.removeAttribute('item-id');
    else this.setAttribute('item-id', `${id}`);
    this.owner?.childChanged(this);
  }

  /** A type of the store's catalog, used in place of the attributes that describe a type. */
  declare type?: string;
  /** The name that players see. */
  declare name?: string;
  /** `weapon`, `consumable` or any word that a container may accept. */
  declare kind?: string;
  /** The text of the details and the tooltip. */
  declare description?: string;
  /** A URL or, as a property, a region of an atlas. */
  declare image?: string | AtlasImage;
  /** Columns and rows, such as `2x3`. */
  declare size?: string | readonly [number, number];
  /** Rows of `#` and `.` with `/` between them, such as `##/#.`. */
  declare shape?: string | readonly string[];
  /** The most units in one stack: 99 for a consumable, otherwise 1. */
  declare maxStack?: number;
  /** The weight of one unit. */
  declare weight?: number;
  /** Words that a container may accept, with spaces or commas between them. */
  declare tags?: string | readonly string[];
  /** `uncommon`, `rare`, `epic`, `legendary` or a word of your own. */
  declare rarity?: string;
  /** Names and values for the details, as JSON in the attribute. */
  declare stats?: string | Record<string, string | number>;
  /** `rotatable="false"` keeps the item from rotating. */
  declare rotatable?: boolean;
  /** The item cannot be moved, displaced, split or removed. */
  declare locked?: boolean;
  /** The smallest and the largest size, such as `1x1-3x2`. */
  declare resizable?: string | { min: readonly [number, number]; max: readonly [number, number] };
  /** A used-up stack stays, disabled, at 0. */
  declare keepEmpty?: boolean;
  /** Makes the item a bag of this size, such as `2x2`. */
  declare container?: string;
  /** The column, from 0. With neither `x` nor `y`, the item takes the first free place. */
  declare x?: number;
  /** The row, from 0. */
  declare y?: number;
  /** 0, 90, 180 or 270 degrees, clockwise. */
  declare rotation?: number;
  /** The number of units. */
  declare quantity?: number;
  /** The item is equipped where it lies. */
  declare equipped?: boolean;
  /** The game's own data, as JSON in the attribute. */
  declare data?: string | object;

  /** A framework holds the element back until it has set its properties. @internal */
  declare deferHydration?: boolean;
  /** @internal */
  declare look?: Look;
  /** @internal */
  declare owner?: ItemOwner;
  /** Set on the views that a grid makes. @internal */
  declare isDrawn?: boolean;

  declare private builtInParts?: Parts;

  /** The item as the store has it now. The other properties stay as they were declared. */
  get item(): Item | undefined {
    return this.look?.item;
  }

  /** The type of `item`. */
  get itemType(): ItemType | undefined {
    return this.look?.type;
  }

  /** Override this to draw your own content in place of the image and the name. */
  protected renderContent(): unknown {
    const { look } = this;
    return look?.renderContent?.(look.item, look.type);
  }

  /** @internal */
  readonly redraw = (): void => this.requestUpdate();

  /**
   * The fast path for a change of `data` alone, which the built-in parts show only in the wear bar. Returns false
   * if the view needs a full update: when the bar comes or goes, or when the game's code takes part in drawing it.
   * @internal
   */
  redrawWear(before: Item): boolean {
    const { look, builtInParts } = this;
    const isSubclass = (this.constructor as typeof InventoryItem).builtInClass !== this.constructor;
    if (!look || look.renderContent || !this.isDrawn || isSubclass) return false;
    const durability = durabilityOf(look.item);
    if (!durability !== !durabilityOf(before)) return false;
    if (durability) builtInParts?.setWear(durability);
    return true;
  }

  /** The nearest grid around it, unless it is only the content of another item. @internal */
  findOwner(): ItemOwner | undefined {
    let parent = this.parentNode;
    while (parent && !owners.has(parent) && !(parent instanceof InventoryItem)) parent = parent.parentNode;
    return (this.owner = parent ? owners.get(parent) : undefined);
  }

  override connectedCallback(): void {
    if (!this.isDrawn && !isAtHome(this, !this.findOwner())) return;
    super.connectedCallback();
    this.look?.progress?.connect(this);
    if (this.isDrawn) return;
    installTokens();
    watchChild(this);
    // Hidden until its grid has given it a place.
    if (this.findOwner()) applyLook(this, undefined);
    this.owner?.childChanged(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.look?.progress?.disconnect(this);
    this.owner?.childChanged(this);
  }

  /** @internal */
  adoptedCallback(): void {
    restoreStyles(this);
  }

  /** @internal */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    clearRemovedBinding(this, name);
  }

  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (change[0]) this.owner?.childChanged(this);
  }

  /** Lit renders inside the frame, so that a plain item needs no template. */
  protected override createRenderRoot(): HTMLElement {
    const frame = document.createElement('div');
    frame.setAttribute('part', 'frame');
    super.createRenderRoot().appendChild(frame);
    this.renderOptions.renderBefore = null;
    return frame;
  }

  protected override shouldUpdate(): boolean {
    return !this.deferHydration;
  }

  protected override willUpdate(_changed: PropertyValues): void {
    if (this.isDrawn || this.owner) return;
    this.look = standaloneLook(this);
    applyLook(this, this.look);
  }

  protected override render(): unknown {
    return this.look && drawItem(this, this.look, (this.builtInParts ??= new Parts()), this.renderContent());
  }
}
