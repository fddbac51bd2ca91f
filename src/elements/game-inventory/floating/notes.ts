import { html, nothing, render } from 'lit';
import { refusalText } from '../../../words/item-facts.js';
import { boxOfItem, piece, type Piece } from '../scene.js';
import { floating, under } from './screen.js';

/**
 * Short texts over the page: why a drop would be refused, and why one was. The reason is drawn by the grid
 * that draws the ghost, so that it lies above the ghost.
 */
export const notes = (layer: HTMLElement): Piece =>
  piece(['setup', 'screen', 'carry', 'toast'], ({ setup: { inventory, panel }, screen, carry, toast }) => {
    const result = carry?.source === panel ? carry.verdict?.result : undefined;
    let note: unknown = nothing;
    if (screen && carry?.target && result?.ok === false) {
      const anchor = under(screen, boxOfItem(inventory, carry.target, carry.landing));
      note = floating(screen, anchor, html`<div part="reason" class="note">${refusalText(result)}</div>`);
    } else if (screen && toast) {
      const anchor = under(screen, toast.under ? boxOfItem(inventory, panel, toast.under) : panel.box);
      note = floating(screen, anchor, html`<div part="toast" class="note toast">${toast.text}</div>`);
    }
    render(note, layer);
  });
