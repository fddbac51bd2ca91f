import { html, nothing, render } from 'lit';
import { shareOf } from '../../../i18n/item-facts.js';
import { text } from '../../../i18n/strings.js';
import { styled } from '../../shared/styled.js';
import { defineLayer, type Layer } from '../render-state.js';

/** Draws the weight meter of a container that has a weight limit. */
export const meter = (layer: HTMLElement): Layer =>
  defineLayer(['config', 'touched'], ({ config }, before) => {
    const { container, isOpen } = config;
    if (config === before.config && (!isOpen || container?.maxWeight === undefined)) return;
    if (container?.maxWeight === undefined) return render(nothing, layer);
    const { weight, maxWeight } = container;
    render(
      html`<div
        part="meter"
        class="meter"
        role="meter"
        aria-label=${text('weight')}
        aria-valuemin="0"
        aria-valuemax=${maxWeight}
        aria-valuenow=${weight}
      >
        <div class="gauge">
          <div
            class="load ${weight >= maxWeight * 0.9 ? 'heavy' : ''}"
            ${styled(`width:${shareOf(weight, maxWeight)}`)}
          ></div>
        </div>
        <span dir="auto">${text('fraction', { value: weight, max: maxWeight })}</span>
      </div>`,
      layer,
    );
  });
