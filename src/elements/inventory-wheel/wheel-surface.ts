import type { Inventory } from '../../model/index.js';
import type { ViewHost } from '../view/settings.js';
import { ViewSurface } from '../view/view-surface.js';
import { opensByHolding, type WheelControls } from './wheel-settings.js';
import { WheelView } from './wheel-view.js';

/** Adds what `hold` and `hold-button` imply to the element's settings. */
export class WheelSurface extends ViewSurface<WheelView> {
  constructor(host: ViewHost, inventory: Inventory, containerId: string) {
    super(host, inventory, containerId, (surface) => new WheelView(surface));
  }

  override get controls(): WheelControls {
    return super.controls as WheelControls;
  }

  /** A wheel that is held open is part of play: it leaves the focus to the game, and its hub stands in for the cards. */
  protected override readControls(): WheelControls {
    const controls = super.readControls() as WheelControls;
    const isHeld = opensByHolding(controls);
    this.showsCards = !isHeld;
    const gamepad = controls.gamepad ?? (controls.holdButton === undefined ? undefined : 'any');
    return { ...controls, gamepad, hud: controls.hud || isHeld };
  }
}
