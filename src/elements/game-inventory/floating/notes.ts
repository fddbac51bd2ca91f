import { html, nothing, render } from 'lit';
import { refusalText } from '../../../words/item-facts.js';
import { boxOfItem, piece, type Piece } from '../scene.js';
import { floating, under } from './screen.js';

/**
 * Short texts over the page: the verb of a drop, why it would be refused, and why one was. The reason is drawn by the grid
 * that draws the ghost, so that it lies above the ghost.
 */
export const notes = (layer: HTMLElement): Piece =>
  piece(['setup', 'screen', 'carry', 'toast'], ({ setup: { inventory, panel }, screen, carry, toast }) => {
    const { result, label, target } = (carry?.source === panel && carry.verdict) || {};
    const reason = result?.ok === false && refusalText(result);
    let note: unknown = nothing;
    if (screen && carry?.target && (reason || label)) {
      const anchor = under(
        screen,
        boxOfItem(inventory, carry.target, label && target ? target : carry.landing),
      );
      const part = reason ? 'reason' : 'hint';
      note = floating(screen, anchor, html`<div part=${part} class="note ${part}">${reason || label}</div>`);
    } else if (screen && toast) {
      const anchor = under(screen, toast.under ? boxOfItem(inventory, panel, toast.under) : panel.box);
      note = floating(screen, anchor, html`<div part="toast" class="note toast">${toast.text}</div>`);
    }
    render(note, layer);
  });
