import { html, nothing, render, type TemplateResult } from 'lit';
import { shownBeside } from '../../../input/surface.js';
import { boxOf, pointOf } from '../../../dom/boxes.js';
import { scrollBy, shiftToShow } from '../../../dom/scroll.js';
import type { Dispatch } from '../../../player/actions/intents.js';
import type { Card, MenuEntry, CardSubject } from '../../../player/state.js';
import { text } from '../../../i18n/strings.js';
import { defineLayer, type Layer, type ViewConfig } from '../render-state.js';
import { amountPicker } from './amount-picker.js';
import { facts } from './facts.js';
import { beside, floating } from './screen.js';

/** The margin that stays visible around the highlighted entry when a card scrolls. */
const MARGIN_PX = 8;

// No menu roles, because Chromium announces a menu as soon as it exists and moves the screen reader to it.
function menu({ entries, chosen }: Card, dispatch: Dispatch): unknown {
  const button = (entry: MenuEntry): TemplateResult =>
    html`<button
      part="button"
      class="button entry ${entry.disabled ? 'disabled' : ''} ${entry.key === chosen ? 'chosen' : ''}"
      tabindex="-1"
      data-action=${entry.id}
      aria-disabled=${!!entry.disabled}
      @click=${(event: MouseEvent) => dispatch({ kind: 'choose', entry, at: pointOf(event) })}
    >
      <span>${entry.label}</span>
      ${entry.disabled ? html`<span class="why">${entry.disabled}</span>` : nothing}
    </button>`;
  return entries.length
    ? html`<div part="menu" class="menu" role="group" aria-label=${text('actions')}>
        ${entries.map(button)}
      </div>`
    : nothing;
}

function details(config: ViewConfig, card: Card, dispatch: Dispatch, redraw: () => void): TemplateResult {
  const { panel, item, amount } = card;
  const type = panel.typeOf(item);
  return html`<div part="details" class="card details" role="group" aria-label=${type.name}>
    ${config.renderDetails?.(item, type) ?? facts(config, card, redraw)}
    ${amount ? amountPicker(amount, item.quantity, dispatch) : menu(card, dispatch)}
  </div>`;
}

const tooltip = (config: ViewConfig, hover: CardSubject): TemplateResult =>
  html`<div part="tooltip" class="card tooltip" role="tooltip">
    ${config.renderTooltip?.(hover.item, hover.panel.typeOf(hover.item)) ?? facts(config, hover)}
  </div>`;

/** Scrolls a long card to the highlighted entry, or to the amount picker. */
function revealHighlighted(layer: HTMLElement): void {
  const card = layer.querySelector('.card') as HTMLElement;
  const highlighted = card.querySelector<HTMLElement>('.chosen,.amount');
  if (!highlighted) return;
  const top = highlighted.offsetTop;
  scrollBy(
    card,
    0,
    shiftToShow(
      top - MARGIN_PX,
      top + highlighted.offsetHeight + MARGIN_PX,
      card.scrollTop,
      card.clientHeight || innerHeight / 2,
    ),
  );
}

/** The details panel with its menu, or else the tooltip. */
export function cards(layer: HTMLElement, dispatch: Dispatch): Layer {
  let height = 0;

  return defineLayer(
    ['config', 'screen', 'card', 'hover'],
    ({ config, screen, card, hover }, before, redraw) => {
      const subject = card ?? hover;
      if (!subject || !screen) return render(nothing, layer);

      const { panel } = config;
      const box = panel.boxOfItem(subject.item);
      const [own, ...others] = card ? [panel, ...shownBeside(panel)].map((each) => each.box) : [];
      const content = card ? details(config, card, dispatch, redraw) : tooltip(config, subject);
      const place = (): unknown =>
        render(floating(screen, beside(screen, box, height, own, others), content), layer);
      place();
      if (card && (card.chosen !== before.card?.chosen || !card.amount !== !before.card?.amount))
        revealHighlighted(layer);
      // Measure only once for each card, so that a menu does not move from under the pointer when its content
      // changes.
      if (subject.item.id === (card ? before.card : !before.card ? before.hover : undefined)?.item.id) return;
      const { top, bottom } = boxOf(layer.querySelector('.card') as Element);
      height = bottom - top;
      place();
    },
  );
}
