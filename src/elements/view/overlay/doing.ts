// The bar of a verb that takes time, with its Cancel button.
import { html, nothing, render } from 'lit';
import { screenBox } from '../../../dom/screen.js';
import { fractionOf } from '../../../i18n/item-facts.js';
import { text } from '../../../i18n/strings.js';
import type { Inventory } from '../../../model/index.js';
import type { Dispatch } from '../../../player/actions/intents.js';
import type { Box } from '../../../player/points.js';
import { ClockRate } from '../../inventory-item/progress/clock-rate.js';
import { defineLayer, type Layer } from '../render-state.js';
import { button } from './button.js';
import { floating, under, type Anchor, type Screen } from './screen.js';

/** The room that the bar needs under a panel, in pixels of the overlay. */
const HEIGHT_PX = 72;
/** How often a bar with no animation is moved on. */
const STEP_MS = 200;
/** An animation that is out by less than this is left alone. */
const TOLERANCE_MS = 25;

/** Under the panel, or above one that lies at the foot of the screen, as a hotbar does. */
function anchorOf(screen: Screen, box: Box): Anchor {
  const [x, y] = under(screen, box);
  return y + HEIGHT_PX * screen.scale > screenBox().bottom
    ? [x, box.top - (y - box.bottom), true]
    : [x, y, false];
}

export function doingBar(layer: HTMLElement, inventory: Inventory, dispatch: Dispatch): Layer {
  const clockRate = new ClockRate(inventory, (isOffCourse) => isOffCourse && keepStep());
  let nextStep: ReturnType<typeof setTimeout> | undefined;
  let isMotionReduced = false;

  /** The engine plays one animation from start to end. This only corrects it when the store's clock changes pace. */
  function keepStep(): void {
    clearTimeout(nextStep);
    const fill = layer.querySelector<HTMLElement>('.doing-fill');
    const doing = fill && inventory.doing();
    if (!doing) return clockRate.stop();
    clockRate.watch();
    const { ms, left } = doing;
    fill.style.transform = `scaleX(${1 - fractionOf(left, ms)})`;
    fill.style.animationName = isMotionReduced ? '' : 'doing-fill';
    fill.style.animationDuration = `${ms}ms`;
    const animation = fill.getAnimations?.()[0];
    // Motion is reduced, or Gameface has not made the animation yet.
    if (!animation) return void (nextStep = setTimeout(keepStep, STEP_MS));
    const rate = clockRate.value;
    if (animation.playbackRate !== rate) animation.playbackRate = rate;
    if (Math.abs(Number(animation.currentTime) - (ms - left)) > TOLERANCE_MS * rate)
      animation.currentTime = ms - left;
  }

  return defineLayer(['config', 'screen', 'touched', 'doing'], ({ config, screen, doing }, before) => {
    if (!doing && !before.doing) return;
    isMotionReduced = config.reducedMotion;
    const bar =
      doing &&
      html`<div part="doing" class="card doing" role="group" aria-label=${doing.label}>
        <div class="names">
          <span>${doing.label}</span>
          <div class="doing-track"><div part="doing-fill" class="doing-fill"></div></div>
        </div>
        ${button({ action: 'stop-verb', label: text('cancel'), look: 'stop' }, () => dispatch({ kind: 'stop-verb' }))}
      </div>`;
    render(bar && screen ? floating(screen, anchorOf(screen, config.panel.box), bar) : nothing, layer);
    keepStep();
  });
}
