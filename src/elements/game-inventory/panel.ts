import { html, nothing, render, type TemplateResult } from 'lit';
import type { Container } from '../../model/index.js';
import { art } from '../shared/art.js';
import { rounded, shareOf } from '../shared/item-facts.js';
import { cellBox, cells, styled } from '../shared/styled.js';
import { text } from '../strings.js';
import type { Board } from './board.js';

/** As long as the animations of `.opening` and `.closing`. */
const TOGGLE_MS = 160;
/** A narrower header has room for its label only. */
const SORT_BUTTON_FROM_COLUMNS = 4;

/** Everything around and under the items: the frame, the header, the weight meter and the floor. */
export class Panel {
  hasSortButton = false;
  private readonly head: HTMLElement;
  private readonly foot: HTMLElement;
  private readonly floor: HTMLElement;
  private toggleTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly board: Board) {
    this.head = board.find('head');
    this.foot = board.find('foot');
    this.floor = board.find('floor');
  }

  /** Shows or hides the panel, animated or at once. */
  toggle(isAnimated: boolean): void {
    const { panel, isShown } = this.board;
    const phase = isAnimated ? (isShown ? ' opening' : ' closing') : '';
    clearTimeout(this.toggleTimer);
    this.toggleTimer = phase ? setTimeout(() => this.toggle(false), TOGGLE_MS) : undefined;
    panel.setAttribute('part', `panel${phase}`);
    panel.className = `panel${phase || (isShown ? '' : ' closed')}`;
  }

  drawFrame(): void {
    const { board } = this;
    const { container, host, cells: grid, session } = board;
    if (!this.toggleTimer) this.toggle(false);
    if (!container) return;
    const width = cells(container.columns);
    grid.style.width = this.head.style.maxWidth = this.foot.style.maxWidth = width;
    grid.style.height = cells(container.rows);
    grid.setAttribute('aria-label', board.label);
    grid.setAttribute('aria-roledescription', text('role'));
    board.find('help').textContent = text('help');

    const title = host.label ?? container.label;
    this.hasSortButton =
      !!(title || host.closable) &&
      container.layout !== 'slots' &&
      container.columns >= SORT_BUTTON_FROM_COLUMNS &&
      !host.readonly &&
      !host.palette;
    const button = (name: string, label: unknown, onClick: () => unknown): TemplateResult =>
      html`<button part="button" class="button small" tabindex="-1" aria-label=${name} @click=${onClick}>
        ${label}
      </button>`;
    const sort = (): boolean => session.run(board, { op: 'sort', container: container.id });
    render(
      title || host.closable
        ? html`<div part="header" class="header">
            <span part="label" class="label ${container.columns < 2 ? 'narrow' : ''}">${title}</span>
            ${this.hasSortButton ? button(text('sort'), text('sort'), sort) : nothing}
            ${host.closable ? button(text('close'), html`<span class="cross">×</span>`, () => host.hide()) : nothing}
          </div>`
        : nothing,
      this.head,
    );
  }

  drawMeter(): void {
    const { weight = 0, maxWeight = Infinity } = this.board.container ?? {};
    const value = rounded(weight);
    render(
      maxWeight < Infinity
        ? html`<div
            part="meter"
            class="meter"
            role="meter"
            aria-label=${text('weight')}
            aria-valuemin="0"
            aria-valuemax=${maxWeight}
            aria-valuenow=${value}
          >
            <div class="gauge">
              <div
                class="load ${weight >= maxWeight * 0.9 ? 'heavy' : ''}"
                ${styled(`width:${shareOf(weight, maxWeight)}`)}
              ></div>
            </div>
            <span>${text('fraction', { value, max: maxWeight })}</span>
          </div>`
        : nothing,
      this.foot,
    );
  }

  /** Empty cells are a background. Only blocked runs and placeholders in sight are nodes. */
  readonly drawFloor = (): void => {
    const { container, host } = this.board;
    render(
      container && (container.shape || host.placeholder) ? this.floorPieces(container) : nothing,
      this.floor,
    );
  };

  private floorPieces(container: Container): TemplateResult[] {
    const { viewport, host } = this.board;
    const { x: left, y: top, columns, rows } = viewport.range;
    const picture =
      container.layout === 'slots' && art(host.placeholder, this.drawFloor, { columns: 1, rows: 1 });
    const pieces: TemplateResult[] = [];
    for (let y = top; y < top + rows; y++) {
      for (let x = left; x < left + columns; x++) {
        const start = x;
        if (!container.usable(x, y)) {
          while (x + 1 < left + columns && !container.usable(x + 1, y)) x++;
          pieces.push(
            html`<div part="blocked" class="blocked" ${styled(cellBox(start, y, x - start + 1))}></div>`,
          );
        } else if (picture && !container.itemAt(x, y)) {
          pieces.push(
            html`<div part="placeholder" class="placeholder" ${styled(cellBox(x, y))}>${picture}</div>`,
          );
        }
      }
    }
    return pieces;
  }
}
