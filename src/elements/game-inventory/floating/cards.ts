import { html, nothing, render, type TemplateResult } from 'lit';
import { isOwnControl } from '../../../input/hit-test.js';
import { boxOf, pointOf } from '../../../page/boxes.js';
import { Cleanups } from '../../../page/cleanups.js';
import type { Dispatch } from '../../../player/actions/intents.js';
import type { ItemAction } from '../../../player/item-action.js';
import type { Card, Hover } from '../../../player/state.js';
import { text } from '../../../words/strings.js';
import { boxOfItem, piece, type Piece, type Setup } from '../scene.js';
import { amountPicker } from './amount-picker.js';
import { facts } from './facts.js';
import { beside, floating } from './screen.js';

function menu({ entries, chosen }: Card, dispatch: Dispatch): unknown {
  const button = (entry: ItemAction): TemplateResult =>
    html`<button
      part="button"
      class="button entry ${entry.disabled ? 'disabled' : ''} ${entry.id === chosen ? 'chosen' : ''}"
      role="menuitem"
      tabindex="-1"
      data-action=${entry.id}
      aria-disabled=${!!entry.disabled}
      @click=${(event: MouseEvent) => dispatch({ kind: 'choose', entry, at: pointOf(event) })}
    >
      <span>${entry.label}</span>
      ${entry.disabled ? html`<span class="why">${entry.disabled}</span>` : nothing}
    </button>`;
  return entries.length
    ? html`<div part="menu" class="menu" role="menu" aria-label=${text('actions')}>
        ${entries.map(button)}
      </div>`
    : nothing;
}

function keepFocus(event: Event): void {
  const isKitButton = (event.target as Element).closest('.button');
  if (isKitButton || !isOwnControl(event)) event.preventDefault();
}

function details(
  { renderDetails }: Setup,
  card: Card,
  dispatch: Dispatch,
  redraw: () => void,
): TemplateResult {
  const { panel, item, amount } = card;
  const type = panel.typeOf(item);
  return html`<div
    part="details"
    class="card details"
    role="group"
    aria-label=${type.name}
    @mousedown=${keepFocus}
  >
    ${renderDetails?.(item, type) ?? facts(card, redraw)}
    ${amount ? amountPicker(amount, item.quantity, dispatch) : menu(card, dispatch)}
  </div>`;
}

const tooltip = ({ renderTooltip }: Setup, hover: Hover): TemplateResult =>
  html`<div part="tooltip" class="card tooltip" role="tooltip">
    ${renderTooltip?.(hover.item, hover.panel.typeOf(hover.item)) ?? facts(hover)}
  </div>`;

/** The details panel with its menu, or else the tooltip. */
export function cards(layer: HTMLElement, cells: HTMLElement, dispatch: Dispatch): Piece {
  const whileOpen = new Cleanups();
  let height = 0;

  /** Gameface has no composedPath(), so a press is known for our own by passing here first. */
  function closeOnPressElsewhere(): void {
    let ownPress: Event;
    for (const type of ['mousedown', 'touchstart'] as const) {
      for (const own of [layer, cells]) whileOpen.listen(own, type, (event) => (ownPress = event), true);
      whileOpen.listen(
        window,
        type,
        (event) => (ownPress && event === ownPress) || dispatch({ kind: 'close-card' }),
      );
    }
  }

  return piece(['setup', 'screen', 'card', 'hover'], ({ setup, screen, card, hover }, before, again) => {
    if (!card) whileOpen.run();
    else if (!before.card) closeOnPressElsewhere();
    const subject = card ?? hover;
    if (!subject || !screen) return render(nothing, layer);

    const { inventory, panel } = setup;
    const box = boxOfItem(inventory, panel, subject.item);
    const [own, ...others] = card ? [panel, ...panel.beside].map((each) => each.box) : [];
    const content = card ? details(setup, card, dispatch, again) : tooltip(setup, subject);
    const place = (): unknown =>
      render(floating(screen, beside(screen, box, height, own, others), content), layer);
    place();
    // Measured once for each card, so that a menu does not jump from under the pointer as it changes.
    if (subject.item.id === (card ? before.card : !before.card ? before.hover : undefined)?.item.id) return;
    height = boxOf(layer.querySelector('.card') as Element).height;
    place();
  });
}
