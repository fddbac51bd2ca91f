import type { Surface } from '../../input/surface.js';
import type { Command, Container, Item, ItemType } from '../../model/index.js';
import { boxOf } from '../../dom/boxes.js';
import { isVisible } from '../../dom/visibility.js';
import type { Hit } from '../../player/actions/pointing.js';
import type { Comparison } from '../../player/comparison.js';
import { kindOf } from '../../player/panel-kind.js';
import type { Panel } from '../../player/panel.js';
import type { PlayerController } from '../../player/controller.js';
import { overlap, type Box, type Point } from '../../player/points.js';
import type { View } from '../../player/view.js';
import { text } from '../../i18n/strings.js';
import { emit } from '../events.js';
import { typeOf } from './item-views.js';
import { readComparison } from './read-comparison.js';
import { readSettings } from './settings-table.js';
import type { ElementControls, ViewHost, ViewSettings } from './settings.js';

/**
 * A view element, as the player's actions and the input devices see it. A subclass adds the `View`, which names
 * the places, and the mapping between those places and the screen.
 */
export abstract class ElementSurface implements Surface {
  abstract readonly view: View;
  readonly frame: HTMLElement;
  readonly scroller: HTMLElement;
  readonly cells: HTMLElement;
  readonly floating: HTMLElement;
  showsCards = true;
  /** False once the controller has stopped. */
  isLive = true;
  /** Set by the controller, in a view that has no cells. */
  followCursor?: () => unknown;
  private cachedControls?: ElementControls;

  constructor(
    readonly host: ViewHost,
    readonly player: PlayerController,
    public containerId: string,
  ) {
    this.frame = this.find('panel');
    this.scroller = this.find('scroller');
    this.cells = this.scroller.firstElementChild as HTMLElement;
    this.floating = this.find('screen');
  }

  abstract locate(point: Point): Hit | undefined;
  abstract boxOfKey(key: unknown): Box;
  abstract boxOfItem(item: Item): Box;
  abstract get wantsSortButton(): boolean;

  get container(): Container | undefined {
    return this.isLive ? this.player.inventory.container(this.containerId) : undefined;
  }

  get isOpen(): boolean {
    return !this.host.closed && !!this.container;
  }

  get isShown(): boolean {
    return this.isOpen && isVisible(this.host, this.frame);
  }

  get floatingHost(): Element {
    return (this.floating.getRootNode() as ShadowRoot).host;
  }

  /** The heading, if it has one. */
  get title(): string | undefined {
    const bag = this.player.inventory.item(this.containerId);
    return this.host.label ?? this.container?.label ?? (bag && this.typeOf(bag).name);
  }

  get label(): string {
    return this.title || this.container?.label || text('inventory');
  }

  /** Cached, since every pointer move reads it. The cache is bypassed while the element has an update pending. */
  get controls(): ElementControls {
    return this.host.isUpdatePending || !this.cachedControls ? this.readControls() : this.cachedControls;
  }

  /** Call when the element or its container has changed. */
  refreshControls(): ElementControls {
    return (this.cachedControls = this.readControls());
  }

  get comparison(): Comparison | undefined {
    return readComparison(this.host, this.player.inventory);
  }

  showsButton(name: 'sort' | 'close'): boolean {
    const button = this.frame.querySelector<HTMLElement>(`.head [part~=${name}]`);
    // Where nothing is laid out, as in a test with no browser, the button counts as shown.
    const hasBox = !!button && (button.offsetWidth > 0 || !this.frame.offsetWidth);
    return hasBox && getComputedStyle(button).visibility !== 'hidden';
  }

  protected readControls(): ElementControls {
    const settings = readSettings(this.host, this.host.settingsTable) as ViewSettings;
    return { hotbar: false, ...settings, kind: kindOf(settings), hasSortButton: this.wantsSortButton };
  }

  get box(): Box {
    return boxOf(this.frame);
  }

  find(className: string): HTMLElement {
    return this.host.renderRoot.querySelector(`.${className}`) as HTMLElement;
  }

  compare(other: Panel): number {
    if (!(other instanceof ElementSurface)) return 0;
    const position = this.host.compareDocumentPosition(other.host);
    // Bit 1: in different shadow roots, which have no order. Bit 2: the other comes first.
    return position & 1 ? 0 : position & 2 ? 1 : -1;
  }

  hasInSight(item: Item): boolean {
    return overlap(this.boxOfItem(item), this.box) > 0;
  }

  readonly typeOf = (item: Item): ItemType => typeOf(this.player.inventory, item);

  approve(command: Command): boolean {
    return emit(this.host, 'inventory-command', { command }, true);
  }
}
