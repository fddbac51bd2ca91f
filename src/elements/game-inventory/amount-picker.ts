import { html, type TemplateResult } from 'lit';
import type { PlayerAction } from '../../input/controls.js';
import { boxOf, clamp } from '../../input/geometry.js';
import { shareOf } from '../shared/item-facts.js';
import { styled } from '../shared/styled.js';
import { text } from '../strings.js';

const STEPS: Partial<Record<PlayerAction, number>> = {
  left: -1,
  right: 1,
  down: -1,
  up: 1,
  'page-down': -10,
  'page-up': 10,
  previous: -10,
  next: 10,
  first: -Infinity,
  last: Infinity,
};

/** Chooses how many units a split takes, from 1 to all but one. */
export class AmountPicker {
  amount: number;

  constructor(
    public max: number,
    private readonly onChange: () => void,
    private readonly onDone: (amount: number | undefined, click?: MouseEvent) => void,
  ) {
    this.amount = Math.ceil(max / 2);
  }

  get spoken(): string {
    return text('fraction', { value: this.amount, max: this.max + 1 });
  }

  handle(action: PlayerAction): boolean {
    const step = STEPS[action];
    if (step) this.set(this.amount + step);
    else if (action === 'cancel') this.onDone(undefined);
    else if (['lift', 'use', 'split'].includes(action)) this.onDone(this.amount);
    else return false;
    return true;
  }

  template(): TemplateResult {
    this.amount = Math.min(this.amount, this.max);
    const button = (label: string, onClick: (event: MouseEvent) => void, name = label): TemplateResult =>
      html`<button part="button" class="button" tabindex="-1" aria-label=${name} @click=${onClick}>
        ${label}
      </button>`;
    const slide = (event: MouseEvent | TouchEvent): void => {
      const at =
        'touches' in event ? event.touches[0] : (event.buttons || event.type === 'mousedown') && event;
      const { left, width } = boxOf(event.currentTarget as Element);
      if (at && width) this.set(Math.ceil(((at.clientX - left) / width) * this.max));
    };
    return html`<div part="picker" class="menu" role="group" aria-label=${text('split')}>
      <div class="amount">
        ${button('-', () => this.set(this.amount - 1), text('fewer'))}
        <div
          class="slider"
          role="slider"
          tabindex="-1"
          aria-label=${text('quantity')}
          aria-valuemin="1"
          aria-valuemax=${this.max}
          aria-valuenow=${this.amount}
          @mousedown=${slide}
          @mousemove=${slide}
          @touchmove=${slide}
        >
          <div class="slid" ${styled(`width:${shareOf(this.amount, this.max)}`)}></div>
          <span>${this.spoken}</span>
        </div>
        ${button('+', () => this.set(this.amount + 1), text('more'))}
      </div>
      ${button(text('split'), (event) => this.onDone(this.amount, event))}
      ${button(text('cancel'), () => this.onDone(undefined))}
    </div>`;
  }

  private set(amount: number): void {
    this.amount = clamp(amount, 1, this.max);
    this.onChange();
  }
}
