import { html, nothing, render, type TemplateResult } from 'lit';
import { Cleanups } from '../../input/cleanups.js';
import { DIRECTIONS, type PlayerAction } from '../../input/controls.js';
import { boxOf, pointOf, type Point } from '../../input/geometry.js';
import { isOwnControl } from '../../input/hit-test.js';
import { surfaces } from '../../input/surface.js';
import type { Item } from '../../model/index.js';
import { text } from '../strings.js';
import { AmountPicker } from './amount-picker.js';
import type { Board } from './board.js';
import { facts, floating } from './cards.js';
import { actionsFor, carryFromMenu, type ItemAction } from './item-actions.js';

const PRESSES = ['mousedown', 'touchstart'] as const;

/** The details panel with its menu, and the tooltip. The focus stays on the grid: a pad has none. */
export class Details {
  itemId?: string;
  hoveredId?: string;
  /** Where the menu was clicked or tapped. Absent when a key or button chose. */
  clickedAt?: Point;
  private actions: ItemAction[] = [];
  /** The id of the entry that keys have moved to. Absent while they steer the grid. */
  private chosen?: string;
  private picker?: AmountPicker;
  private cardHeight = 0;
  private isMeasured = false;
  private ownPress?: Event;
  private readonly whileOpen = new Cleanups();

  constructor(
    private readonly board: Board,
    private readonly layer: HTMLElement,
  ) {}

  /** Gameface has no composedPath(), so a press is known for our own by passing here first. */
  listen(cleanups: Cleanups): void {
    for (const type of PRESSES) {
      for (const own of [this.layer, this.board.cells])
        cleanups.listen(own, type, (event) => (this.ownPress = event));
    }
  }

  /** Opens an item's details or, given none, closes them. */
  show(item?: Item): void {
    const { board, whileOpen, itemId: before } = this;
    this.itemId = item?.id;
    this.isMeasured &&= !!before && before === item?.id;
    this.chosen = this.picker = this.hoveredId = undefined;
    whileOpen.run();
    for (const type of item ? PRESSES : []) {
      whileOpen.listen(window, type, (event) => event !== this.ownPress && board.select());
    }
    board.items.draw([before, item?.id]);
    this.draw();
    board.marks.draw();
  }

  hover(item?: Item): void {
    if (item?.id === this.hoveredId) return;
    this.hoveredId = item?.id;
    this.isMeasured &&= !!this.itemId;
    this.draw();
  }

  pickAmount(item: Item): void {
    const { board } = this;
    const tell = (): void => {
      this.draw();
      board.feedback.say(`${text('split')}, ${this.picker?.spoken}`);
    };
    this.show(item);
    this.picker = new AmountPicker(item.quantity - 1, tell, (part, click) => {
      const now = this.itemHere(item.id);
      this.show(now);
      if (part && now) carryFromMenu(board, now, { part }, click && pointOf(click));
    });
    tell();
  }

  /** True when the picker, the menu or an open card has taken the action. */
  handle(action: PlayerAction, item?: Item): boolean {
    const { board, picker } = this;
    if (picker) return picker.handle(action);
    if (this.chosen) return this.steerMenu(action);
    if (action === 'cancel' && (this.itemId || this.hoveredId)) board.select();
    else if (item && (action === 'menu' || action === 'split')) {
      if (item.id !== this.itemId) board.select(item);
      const split = this.actions.find(({ id }) => id === 'split');
      if (action === 'menu') this.moveTo(0);
      else if (split) this.choose(split);
      else return false;
    } else return false;
    return true;
  }

  readonly draw = (): void => {
    const { board } = this;
    const { host, session, overlay, items } = board;
    const item = this.itemHere(this.itemId);
    if (this.itemId && (!item || (this.picker && item.quantity < 2))) return this.show(item);
    const hovered = item || session.carry ? undefined : this.itemHere(this.hoveredId);
    const subject = item ?? hovered;
    overlay.claim(this, !!subject);
    this.actions = item ? actionsFor(board, item) : [];
    if (!subject) return void render(nothing, this.layer);

    const type = items.typeOf(subject);
    const box = board.boxOfItem(subject);
    const panels = item && [...surfaces].filter(({ isShown }) => isShown).map(({ panel }) => boxOf(panel));
    if (item && this.picker) this.picker.max = item.quantity - 1;
    const card = item
      ? html`<div
          part="details"
          class="card details"
          role="group"
          aria-label=${type.name}
          @mousedown=${this.keepFocus}
        >
          ${host.renderDetails?.(item, type) ?? facts(board, item, this.draw)}
          ${this.picker?.template() ?? this.menu()}
        </div>`
      : html`<div part="tooltip" class="card tooltip" role="tooltip">
          ${host.renderTooltip?.(subject, type) ?? facts(board, subject)}
        </div>`;
    const panel = item ? boxOf(board.panel) : box;
    const place = (): unknown =>
      render(floating(overlay.beside(box, this.cardHeight, panel, panels), card), this.layer);
    place();
    // Measured once for each card, so that a menu does not jump from under the pointer as it changes.
    if (this.isMeasured) return;
    this.isMeasured = true;
    this.cardHeight = boxOf(board.find('card')).height;
    place();
  };

  private readonly keepFocus = (event: Event): void => {
    const isKitButton = (event.target as Element).closest('.button');
    if (isKitButton || !isOwnControl(event)) event.preventDefault();
  };

  private itemHere(id?: string): Item | undefined {
    const item = id === undefined ? id : this.board.session.inventory.item(id);
    return item?.container === this.board.containerId ? item : undefined;
  }

  private menu(): TemplateResult | typeof nothing {
    const entry = (action: ItemAction): TemplateResult =>
      html`<button
        part="button"
        class="button entry ${action.disabled ? 'disabled' : ''} ${action.id === this.chosen ? 'chosen' : ''}"
        role="menuitem"
        tabindex="-1"
        data-action=${action.id}
        aria-disabled=${!!action.disabled}
        @click=${(event: MouseEvent) => this.choose(action, pointOf(event))}
      >
        <span>${action.label}</span>
        ${action.disabled ? html`<span class="why">${action.disabled}</span>` : nothing}
      </button>`;
    // What can be done comes first.
    this.actions.sort((a, b) => +!!a.disabled - +!!b.disabled);
    return this.actions.length
      ? html`<div part="menu" class="menu" role="menu" aria-label=${text('actions')}>
          ${this.actions.map(entry)}
        </div>`
      : nothing;
  }

  private steerMenu(action: PlayerAction): boolean {
    const index = this.actions.findIndex(({ id }) => id === this.chosen);
    const direction = DIRECTIONS[action];
    const entry = this.actions[index];
    if (direction) this.moveTo(index + direction[0] + direction[1]);
    else if (entry && (action === 'lift' || action === 'use')) this.choose(entry);
    else {
      this.chosen = undefined;
      this.draw();
      return action === 'cancel' || action === 'menu';
    }
    return true;
  }

  private moveTo(index: number): void {
    const { length } = this.actions;
    const entry = this.actions[(index + length) % length];
    this.chosen = entry?.id;
    this.draw();
    if (entry) this.board.feedback.say([entry.label, entry.disabled].filter(Boolean).join(', '));
  }

  private choose({ command, run, disabled }: ItemAction, clickedAt?: Point): void {
    const { board } = this;
    if (disabled) return board.feedback.toast(disabled);
    this.clickedAt = clickedAt;
    this.chosen = undefined;
    if (!command || board.session.run(board, command)) run?.();
    this.draw();
  }
}
