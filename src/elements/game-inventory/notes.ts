import { html, nothing, render } from 'lit';
import { boxOf } from '../../input/geometry.js';
import type { Item } from '../../model/index.js';
import type { Board } from './board.js';
import { floating } from './cards.js';
import { refusalText } from './narration.js';

const TOAST_MS = 2500;

/** Short texts over the page: why a drop would be refused, and why one was. */
export class Notes {
  private toastText?: string;
  private toastItem?: Item;
  private toastTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly board: Board,
    private readonly layer: HTMLElement,
  ) {}

  /** Shows a toast, under an item or else the panel. Given no text, takes it away. */
  toast(text?: string, under?: Item): void {
    clearTimeout(this.toastTimer);
    this.toastText = text;
    this.toastItem = under;
    if (text) this.toastTimer = setTimeout(() => this.toast(), TOAST_MS);
    this.draw();
  }

  /** The reason is drawn by the grid that draws the ghost, so that it lies above the ghost. */
  draw(): void {
    const { board, toastText, toastItem } = this;
    const { overlay, session } = board;
    const { carry } = session;
    const refusal = carry?.source === board && carry.result?.ok === false && carry.result;
    overlay.claim(this, !!(refusal || toastText));
    const note = refusal
      ? floating(
          overlay.under((carry.target as Board).boxOfItem(carry.landing)),
          html`<div part="reason" class="note">${refusalText(refusal)}</div>`,
        )
      : toastText &&
        floating(
          overlay.under(toastItem ? board.boxOfItem(toastItem) : boxOf(board.panel)),
          html`<div part="toast" class="note toast">${toastText}</div>`,
        );
    render(note || nothing, this.layer);
  }
}
