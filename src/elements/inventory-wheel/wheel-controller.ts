import type { LitElement } from 'lit';
import { text } from '../../i18n/strings.js';
import type { Inventory } from '../../model/index.js';
import type { PlayerEvent } from '../../player/events.js';
import { isSteering } from '../../player/state.js';
import { report } from '../shared/report.js';
import type { RenderState } from '../view/render-state.js';
import type { ViewHost } from '../view/settings.js';
import { ViewController } from '../view/view-controller.js';
import { radiiOf } from './geometry.js';
import { listenToHoldButton } from './input/hold-button.js';
import { listenToHoldKey } from './input/hold-key.js';
import { Hold } from './input/hold.js';
import { listenToSteering } from './input/steering.js';
import { hub } from './layers/hub.js';
import { icons } from './layers/icons.js';
import { wedges } from './layers/wedges.js';
import { opensByHolding } from './wheel-settings.js';
import type { WheelLayer } from './wheel-state.js';
import { WheelSurface } from './wheel-surface.js';
import { cellsOf, MOST_WEDGES } from './wheel-view.js';

/** Draws a container as a ring. */
export class WheelController extends ViewController<WheelSurface> {
  private readonly layers: WheelLayer[];
  private readonly hold: Hold;
  private readonly cards: HTMLElement;
  /** The wedge under the mouse, unless the cursor has moved since. */
  private hovered?: number;
  private count?: number;
  private pollHoldButton?: () => void;
  private centreMouse?: () => void;

  constructor(host: ViewHost, inventory: Inventory, containerId: string) {
    super(new WheelSurface(host, inventory, containerId));
    const { surface } = this;
    this.hold = new Hold(surface);
    surface.view.onAction = this.hold.onAction;
    this.cards = surface.find('cards');
    this.layers = [
      wedges(surface.find('wedges'), surface),
      icons(surface.find('icons'), surface),
      hub(surface.find('middle'), surface),
    ];
  }

  /** The wedge that the player points at: with the item in hand, the mouse or the cursor, or else by its open card. */
  get picked(): number | undefined {
    const { surface, hovered } = this;
    const { player, view } = surface;
    const { carry, active, cursorShown, card } = player.state;
    const cursor = active === surface && (cursorShown || card?.panel === surface) && player.cursorOf(surface);
    const key = carry ? carry.target === surface && carry.key : (hovered ?? cursor);
    return typeof key === 'number' && surface.isOpen && view.cellOf(key) ? key : undefined;
  }

  override updateComplete(): Promise<unknown> {
    const views = Array.from(this.surface.find('icons').querySelectorAll<LitElement>('.icon'));
    return Promise.all(views.filter((view) => view.isUpdatePending).map((view) => view.updateComplete));
  }

  protected override listen(): void {
    const { surface, hold, cleanups } = this;
    const hover = (key?: number): void => {
      if (key === this.hovered) return;
      this.hovered = key;
      this.draw();
    };
    // While the wheel is held, the mouse moves the cursor itself.
    cleanups.listen(surface.cells, 'mousemove', ({ clientX, clientY }) =>
      hover(hold.holder === undefined ? surface.view.keyAt(clientX, clientY) : undefined),
    );
    cleanups.listen(surface.cells, 'mouseleave', () => hover());
    // A finger has no key to let go of, so a tap on the hub is its way to pick nothing.
    cleanups.listen(surface.cells, 'click', ({ clientX, clientY }) => {
      if (opensByHolding(surface.controls) && surface.view.keyAt(clientX, clientY) === undefined)
        hold.close();
    });
    listenToHoldKey(surface, hold, cleanups);
    this.pollHoldButton = listenToHoldButton(surface, hold, cleanups);
    this.centreMouse = listenToSteering(surface, hold, cleanups);
  }

  protected override handle(event: PlayerEvent): void {
    super.handle(event);
    this.hold.handle(event);
  }

  protected override drawFrame(renderState: RenderState): void {
    const { container, isOpen } = renderState.config;
    super.drawFrame(renderState);
    this.surface.cells.setAttribute('aria-roledescription', text('wheelRole'));
    if (container?.layout !== 'list' && cellsOf(container, MOST_WEDGES + 1).length > MOST_WEDGES)
      report(this.host, `a wheel shows only the first ${MOST_WEDGES} cells. Give it a smaller container.`);
    this.pollHoldButton?.();
    if (isOpen) return;
    this.hovered = undefined;
    this.centreMouse?.();
  }

  protected render(renderState: RenderState): void {
    const { surface } = this;
    this.hold.review();
    this.resize(surface.view.cells.length);
    this.cards.style.visibility = surface.showsCards || isSteering(surface.player.state) ? '' : 'hidden';
    const state = { ...renderState, picked: this.picked };
    for (const layer of this.layers) layer(state);
  }

  /** A ring has nothing to scroll, and the cursor takes over from a mouse that rests on it. */
  protected reveal(): void {
    this.hovered = undefined;
    this.draw();
  }

  private resize(count: number): void {
    if (count === this.count) return;
    this.count = count;
    const { style } = this.surface.cells;
    style.width = style.height = `calc(var(--inventory-cell-size) * ${2 * radiiOf(count).box})`;
  }
}
