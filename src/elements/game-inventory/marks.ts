import { html, nothing, render, type TemplateResult } from 'lit';
import type { Carry } from '../../input/carry.js';
import { HOTKEYS } from '../../input/controls.js';
import type { Item } from '../../model/index.js';
import { art } from '../shared/art.js';
import { isRectangle, outline } from '../shared/outline.js';
import { cellBox, cells, styled } from '../shared/styled.js';
import type { Board } from './board.js';
import { displacedBy } from './narration.js';

/** As long as the animations of `.effect`. */
const EFFECT_MS = 400;

type Effect = 'landed' | 'used' | 'refused';

/** What is drawn over the items: the cursor, the preview of a drop, hotkeys and short effects. */
export class Marks {
  private effect?: { name: Effect; item: Item; isOdd: boolean };
  private effectTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly board: Board,
    private readonly layer: HTMLElement,
  ) {}

  draw(): void {
    const { board, effect } = this;
    const { session, cursor, containerId, details } = board;
    const { carry, inventory } = session;
    const selected = details.itemId === undefined ? undefined : inventory.item(details.itemId);
    const hasCursor = session.active === board && session.cursorShown;
    const displaced = carry ? displacedBy(carry).filter(({ container }) => container === containerId) : [];
    render(
      [
        this.hotkeys(),
        selected ? this.mark('selection', selected) : nothing,
        // Two equal animations take turns, since only a new name starts one again.
        effect ? this.mark(`effect ${effect.name}`, effect.item, effect.isOdd ? 'odd' : '') : nothing,
        displaced.map((item) => this.mark('displaced', item)),
        carry?.target === board ? this.preview(carry) : nothing,
        hasCursor
          ? html`<div part="cursor" class="cursor" ${styled(cellBox(cursor.x, cursor.y))}></div>`
          : nothing,
        // Ends the browser's search for what is under the mouse before it reaches a thousand items.
        carry?.pointer ? html`<div class="cover"></div>` : nothing,
      ],
      this.layer,
    );
  }

  flash(name: Effect, item: Item): void {
    clearTimeout(this.effectTimer);
    this.effect = { name, item, isOdd: !this.effect?.isOdd };
    this.effectTimer = setTimeout(() => this.stopEffect(), EFFECT_MS);
    this.draw();
  }

  stopEffect(): void {
    clearTimeout(this.effectTimer);
    this.effect = undefined;
    this.draw();
  }

  private hotkeys(): TemplateResult[] {
    const { host, container } = this.board;
    if (!host.hotbar || !container) return [];
    const { columns, rows } = container;
    return HOTKEYS.slice(0, columns * rows).map((key, slot) => {
      const place = cellBox(slot % columns, Math.floor(slot / columns));
      return html`<span part="hotkey" class="hotkey" aria-hidden="true" ${styled(place)}>${key}</span>`;
    });
  }

  private preview({ command, result, landing }: Carry): TemplateResult {
    const stack = command?.op === 'merge' ? this.board.session.inventory.item(command.into) : undefined;
    const outcome =
      result?.ok === false ? 'refused' : stack ? 'merge' : command?.op === 'swap' ? 'swap' : 'move';
    return this.mark(`preview ${outcome}`, stack ?? landing);
  }

  /** The outline of an item's cells. It is placed by transform, so moving it lays nothing out. */
  private mark(part: string, item: Item, extraClass = ''): TemplateResult {
    const shape = this.board.session.inventory.shapeOf(item, this.board.containerId);
    const { columns, rows } = shape;
    const isBox = isRectangle(shape);
    const turn = this.board.container?.layout === 'slots' ? 0 : item.rotation;
    const style =
      `width:${cells(columns)};height:${cells(rows)};` +
      `transform:translate(${(100 * item.x) / columns}%,${(100 * item.y) / rows}%)`;
    return html`<div part=${part} class="mark ${part}" ${styled(style)}>
      <div class="ink ${part.startsWith('effect') ? `flash-${part.slice(7)}` : ''} ${extraClass}">
        ${isBox ? html`<div class="cell whole"></div>` : outline(shape)}
        ${(part === 'displaced' && art(this.board.items.typeOf(item).image, () => this.draw(), shape, turn)) || nothing}
      </div>
    </div>`;
  }
}
