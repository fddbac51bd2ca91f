import { html, type TemplateResult } from 'lit';
import { boxOf, pointOf } from '../../../dom/boxes.js';
import type { Dispatch } from '../../../player/actions/intents.js';
import { shareOf } from '../../../i18n/item-facts.js';
import { text } from '../../../i18n/strings.js';
import { styled } from '../../shared/styled.js';

const button = (
  label: string,
  onClick: (event: MouseEvent) => void,
  name = label,
  look = '',
): TemplateResult =>
  html`<button part="button" class="button ${look}" tabindex="-1" aria-label=${name} @click=${onClick}>
    ${label}
  </button>`;

/** The controls that choose how many of a stack's units a split takes. */
export function amountPicker(amount: number, quantity: number, dispatch: Dispatch): TemplateResult {
  const max = quantity - 1;
  const set = (amount: number): void => dispatch({ kind: 'amount', amount });
  const slide = (event: MouseEvent | TouchEvent): void => {
    const at = 'touches' in event ? event.touches[0] : (event.buttons || event.type === 'mousedown') && event;
    const { left, right } = boxOf(event.currentTarget as Element);
    if (at && right > left) set(Math.ceil(((at.clientX - left) / (right - left)) * max));
  };
  return html`<div part="picker" class="menu" role="group" aria-label=${text('split')}>
    <div class="amount" dir="ltr">
      ${button('-', () => set(amount - 1), text('fewer'), 'step')}
      <div
        class="slider"
        role="slider"
        tabindex="-1"
        aria-label=${text('quantity')}
        aria-valuemin="1"
        aria-valuemax=${max}
        aria-valuenow=${amount}
        @mousedown=${slide}
        @mousemove=${slide}
        @touchmove=${slide}
      >
        <div class="slid" ${styled(`width:${shareOf(amount, max)}`)}></div>
        <span dir="auto">${text('fraction', { value: amount, max: quantity })}</span>
      </div>
      ${button('+', () => set(amount + 1), text('more'), 'step')}
    </div>
    ${button(text('split'), (event) => dispatch({ kind: 'split', at: pointOf(event) }))}
    ${button(text('cancel'), () => dispatch({ kind: 'cancel-split' }))}
  </div>`;
}
