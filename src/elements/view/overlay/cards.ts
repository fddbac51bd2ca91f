import { html, nothing, render, type TemplateResult } from 'lit';
import { shownBeside, type Surface } from '../../../input/surface.js';
import { boxOf, pointOf } from '../../../dom/boxes.js';
import { scrollBy, shiftToShow } from '../../../dom/scroll.js';
import type { Dispatch } from '../../../player/actions/intents.js';
import type { Dialog } from '../../../player/dialog.js';
import type { Box } from '../../../player/points.js';
import type { Card, MenuEntry, CardSubject } from '../../../player/state.js';
import { text } from '../../../i18n/strings.js';
import { defineLayer, type Layer, type RenderState, type ViewConfig } from '../render-state.js';
import { button } from './button.js';
import { dialogCard } from './dialog.js';
import { facts } from './facts.js';
import { beside, floating } from './screen.js';

/** The margin that stays visible around the highlighted entry when a card scrolls. */
const MARGIN_PX = 8;

// No menu roles, because Chromium announces a menu as soon as it exists and moves the screen reader to it.
function menu({ entries, chosen }: Card, dispatch: Dispatch): unknown {
  const entryButton = (entry: MenuEntry): TemplateResult => {
    const { id: action, label, disabled, key } = entry;
    return button({ action, label, disabled, look: 'entry', isChosen: key === chosen }, (event) =>
      dispatch({ kind: 'choose', entry, at: pointOf(event) }),
    );
  };
  return entries.length
    ? html`<div part="menu" class="menu" role="group" aria-label=${text('actions')}>
        ${entries.map(entryButton)}
      </div>`
    : nothing;
}

function details(config: ViewConfig, card: Card, dispatch: Dispatch, redraw: () => void): TemplateResult {
  const { panel, item } = card;
  const type = panel.typeOf(item);
  return html`<div part="details" class="card details" role="group" aria-label=${type.name}>
    ${config.renderDetails?.(item, type) ?? facts(config, card, redraw)} ${menu(card, dispatch)}
  </div>`;
}

const tooltip = (config: ViewConfig, hover: CardSubject): TemplateResult =>
  html`<div part="tooltip" class="card tooltip" role="tooltip">
    ${config.renderTooltip?.(hover.item, hover.panel.typeOf(hover.item)) ?? facts(config, hover)}
  </div>`;

/** Scrolls a long card to the highlighted entry. */
function revealHighlighted(layer: HTMLElement): void {
  const card = layer.querySelector('.card') as HTMLElement;
  const highlighted = card.querySelector<HTMLElement>('.chosen');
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

/** What a dialog is drawn beside: the place that the player has aimed at, or else its item. */
function boxOfDialog(panel: Surface, { spec: { key, items } }: Dialog): Box {
  if (key !== undefined) return panel.boxOfKey(key);
  return items[0] && items[0].container === panel.container?.id ? panel.boxOfItem(items[0]) : panel.box;
}

type Shown = Partial<Pick<RenderState, 'dialog' | 'card' | 'hover'>>;

/** It differs between two drawings only if they show another card, and not the same one with other content. */
const identityOf = ({ dialog, card, hover }: Shown): unknown =>
  dialog?.spec ?? `${card ? 'card' : 'hover'} ${(card ?? hover)?.item.id}`;

/** The dialog, or else the details panel with its menu, or else the tooltip. */
export function cards(layer: HTMLElement, dispatch: Dispatch): Layer {
  let height = 0;

  return defineLayer(['config', 'screen', 'dialog', 'card', 'hover'], (now, before, redraw) => {
    const { config, screen, dialog, card, hover } = now;
    const subject = card ?? hover;
    if (!(dialog ?? subject) || !screen) return render(nothing, layer);

    const { panel } = config;
    const box = dialog ? boxOfDialog(panel, dialog) : panel.boxOfItem(subject!.item);
    // A question from the menu takes the place of the details, where the pointer is.
    const [own, ...others] = card ? [panel, ...shownBeside(panel)].map((each) => each.box) : [];
    const content = dialog
      ? dialogCard(config, dialog, dispatch, redraw)
      : card
        ? details(config, card, dispatch, redraw)
        : tooltip(config, subject!);
    const veil =
      dialog?.spec.kind === 'verb' ? html`<div part="backdrop" class="floaters veil"></div>` : nothing;
    const place = (): unknown =>
      render([veil, floating(screen, beside(screen, box, height, own, others), content)], layer);
    place();
    if (dialog ? dialog.value !== before.dialog?.value : card?.chosen !== before.card?.chosen)
      revealHighlighted(layer);
    // Measure only once for each card, so that a menu does not move from under the pointer when its content
    // changes.
    if (identityOf(now) === identityOf(before)) return;
    const { top, bottom } = boxOf(layer.querySelector('.card') as Element);
    height = bottom - top;
    place();
  });
}
