import type { Item } from '../../../model/index.js';
import { describe } from '../../../i18n/item-facts.js';
import { text } from '../../../i18n/strings.js';
import { applyLook, type ItemView } from '../../inventory-item/look.js';
import { isBuiltInTag } from '../../kinds.js';
import { edgeColor } from '../../shared/rarity.js';
import { ONE_CELL } from '../../view/item-states.js';
import { createView, lookOf, tagOf } from '../../view/item-views.js';
import type { FieldReader } from '../field-reader.js';
import type { ListColumn, ListConfig, ListMetrics } from '../list-state.js';
import { placeOf } from '../list-viewport.js';

/** What a row shows for an item that lacks the field. */
const NO_VALUE = '–';

function box(parent: Element | undefined, className: string, part?: string, role?: string): HTMLElement {
  const element = document.createElement('div');
  element.className = className;
  if (part) element.setAttribute('part', part);
  if (role) element.setAttribute('role', role);
  return parent?.appendChild(element) ?? element;
}

function setAttribute(element: Element, name: string, value?: string): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** The same mark that an item shows in a grid. */
const badgeOf = (states: string): string =>
  states.includes('pending')
    ? '...'
    : states.includes('marked')
      ? '+'
      : states.includes('equipped')
        ? text('equippedBadge')
        : '';

/**
 * The nodes of one row or tile. They are written to directly and reused for other items, since this runs for every
 * row that scrolls in.
 */
export class RowView {
  readonly element: HTMLElement;
  item?: Item;
  private readonly iconBox: HTMLElement;
  private readonly texts: Text[] = [];
  private main?: HTMLElement;
  private badge?: HTMLElement;
  private icon?: ItemView;
  private states?: string;
  private index?: number;
  private metrics?: ListMetrics;

  constructor(
    private readonly reader: FieldReader,
    private readonly columns: readonly ListColumn[],
    private readonly isTile: boolean,
  ) {
    this.element = box(undefined, isTile ? 'tile' : 'line row', undefined, 'row');
    this.iconBox = isTile ? box(this.element, 'slot', undefined, 'gridcell') : box(this.element, 'icon-box');
    if (isTile) return;
    this.iconBox.setAttribute('aria-hidden', 'true');
    for (const { part, className, style } of columns) {
      const isMain = className === 'main';
      const cell = box(
        this.element,
        isMain ? className : `clipped ${className}`,
        `field ${part}`,
        'gridcell',
      );
      cell.style.cssText = style;
      if (isMain) this.main = cell;
      this.texts.push((isMain ? box(cell, 'row-title') : cell).appendChild(document.createTextNode('')));
    }
  }

  moveTo(index: number, metrics: ListMetrics): void {
    if (index === this.index && metrics === this.metrics) return;
    [this.index, this.metrics] = [index, metrics];
    this.element.style.cssText = placeOf(metrics, index);
    // It counts from 1, and the headings are the table's first row.
    this.element.setAttribute('aria-rowindex', `${index + 2}`);
  }

  /** Without an item, a tile is drawn as an empty slot. */
  draw(config: ListConfig, item: Item | undefined, states: string, isForced: boolean): void {
    const { element, isTile } = this;
    const ownStates = item && config.itemParts?.(item);
    const allStates = `${states} ${ownStates ?? ''}`.trim();
    const isNew = isForced || item !== this.item;
    if (!isNew && allStates === this.states) return;
    const oldId = this.item?.id;
    this.item = item;
    this.states = allStates;
    setAttribute(element, 'item-id', item?.id);
    setAttribute(element, 'part', item ? `row ${isTile ? 'tile ' : ''}${allStates}`.trim() : 'tile vacant');
    if (isTile) setAttribute(element, 'aria-hidden', item ? undefined : 'true');
    else setAttribute(element, 'class', `line row ${states.replace(/\w+/g, 'is-$&')}`);
    if (!item) return this.removeIcon();
    this.drawIcon(config, item, states, ownStates, item.id !== oldId);
    if (isTile) return;
    if (isNew) this.drawFields(config, item);
    this.drawBadge(badgeOf(states));
  }

  private drawIcon(
    config: ListConfig,
    item: Item,
    states: string,
    ownStates: string | undefined,
    isOther: boolean,
  ): void {
    const { inventory, renderItem } = config;
    const old = this.icon;
    // A custom element or custom content may hold state from its first item, so it is not reused for another.
    const isPersonal = old && (!isBuiltInTag(old.localName) || old.firstChild || renderItem);
    if (old && (old.localName !== tagOf(inventory, item) || (isOther && isPersonal))) this.removeIcon();
    const icon = (this.icon ??= createView(inventory, item));
    const look = lookOf(config, item, states, undefined, ownStates);
    applyLook(icon, {
      ...look,
      shape: ONE_CELL,
      rotation: 0,
      sockets: this.isTile ? look.sockets : undefined,
    });
    // The look has placed the icon at the item's cell.
    icon.style.left = icon.style.top = '0px';
    if (this.isTile)
      icon.setAttribute('aria-label', describe(item, look.type, undefined, states.includes('pending')));
    icon.requestUpdate();
    if (icon.parentNode) return;
    icon.className = this.isTile ? 'icon' : 'icon bare-icon';
    this.iconBox.appendChild(icon);
  }

  private removeIcon(): void {
    this.icon?.remove();
    this.icon = undefined;
  }

  private drawFields({ tokenOf, panel }: ListConfig, item: Item): void {
    this.columns.forEach(({ field }, index) => {
      const node = this.texts[index] as Text;
      const value = this.reader.text(field, item) ?? NO_VALUE;
      if (node.data !== value) node.data = value;
    });
    const token = tokenOf(panel.typeOf(item).rarity);
    const title = this.main?.firstChild as HTMLElement;
    title.style.color = token ? edgeColor(token) : '';
  }

  private drawBadge(mark: string): void {
    if (mark) (this.badge ??= box(this.main, 'row-badge', 'badge')).textContent = mark;
    else {
      this.badge?.remove();
      this.badge = undefined;
    }
  }
}
