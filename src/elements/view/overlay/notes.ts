import { html, nothing, render } from 'lit';
import { surfaceOf } from '../../../input/surface.js';
import { cellOf } from '../../../player/panel.js';
import { refusalText } from '../../../i18n/item-facts.js';
import { defineLayer, type Layer } from '../render-state.js';
import { floating, under } from './screen.js';

/**
 * Short texts over the page: a drop's verb, the reason why a drop would be refused, and the toast after a
 * refusal. The view that draws the ghost also draws the reason, so that the reason lies above the ghost.
 */
export const notes = (layer: HTMLElement): Layer =>
  defineLayer(['config', 'screen', 'carry', 'toast'], ({ config: { panel }, screen, carry, toast }) => {
    const { result, label, target } = (carry?.source === panel && carry.resolution) || {};
    const reason = result?.ok === false && refusalText(result);
    let note: unknown = nothing;
    const over = surfaceOf(carry?.target);
    if (screen && carry && over && (reason || label)) {
      const marked = (label && target) || (cellOf(over, carry.key) && carry.landing);
      const anchor = under(screen, marked ? over.boxOfItem(marked) : over.boxOfKey(carry.key));
      const part = reason ? 'reason' : 'hint';
      note = floating(screen, anchor, html`<div part=${part} class="note ${part}">${reason || label}</div>`);
    } else if (screen && toast) {
      const anchor = under(screen, toast.under ? panel.boxOfItem(toast.under) : panel.box);
      note = floating(screen, anchor, html`<div part="toast" class="note toast">${toast.text}</div>`);
    }
    render(note, layer);
  });
