import { surfaces, type Surface } from '../../input/surface.js';
import type { Area, Command, Container, Item, ItemType } from '../../model/index.js';
import { boxOf } from '../../page/boxes.js';
import { isVisible } from '../../page/visibility.js';
import { kindOf } from '../../player/panel-kind.js';
import type { Controls, Panel } from '../../player/panel.js';
import type { Player } from '../../player/player.js';
import type { Box, Point } from '../../player/points.js';
import { text } from '../../words/strings.js';
import { emit } from '../events.js';
import { typeOf } from './pieces/item-views.js';
import type { Host } from './settings.js';

/** A narrower header has room for its label only. */
const SORT_BUTTON_FROM_COLUMNS = 4;

/** Answers what the player's actions and the devices ask about one element. */
export class GridSurface implements Surface {
  readonly frame: HTMLElement;
  readonly scroller: HTMLElement;
  readonly cells: HTMLElement;
  readonly floating: HTMLElement;
  isLive = true;

  constructor(
    readonly host: Host,
    readonly player: Player,
    readonly containerId: string,
  ) {
    this.frame = this.find('panel');
    this.scroller = this.find('scroller');
    this.cells = this.find('grid');
    this.floating = this.find('screen');
  }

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

  get controls(): Controls {
    const { host, container } = this;
    const { closable, droppable, hotbar, gamepad, keys, buttons, actions } = host;
    const kind = kindOf(host);
    const isRoomy = container?.layout === 'grid' && container.columns >= SORT_BUTTON_FROM_COLUMNS;
    const hasSortButton = kind.isStorage && isRoomy && !!(this.title || closable);
    return {
      kind,
      hasSortButton,
      hud: host.hud || hotbar,
      closable,
      droppable,
      hotbar,
      gamepad,
      keys,
      buttons,
      actions,
    };
  }

  get box(): Box {
    return boxOf(this.frame);
  }

  get beside(): Panel[] {
    return [...new Set([...this.player.ordered(), ...surfaces])].filter(
      (other) => other !== this && other.isShown,
    );
  }

  find(className: string): HTMLElement {
    return this.host.renderRoot.querySelector(`.${className}`) as HTMLElement;
  }

  compare(other: Panel): number {
    const position = this.host.compareDocumentPosition((other as GridSurface).host);
    // Bit 1: in different shadow roots, which have no order. Bit 2: the other comes first.
    return position & 1 ? 0 : position & 2 ? 1 : -1;
  }

  /** Ratios hold under any scale or zoom. */
  locate({ x, y }: Point): Point & { cellPx: number } {
    const { left, top, right, bottom } = boxOf(this.cells);
    const [width, height] = [right - left, bottom - top];
    const { columns = 1, rows = 1 } = this.container ?? {};
    return { x: ((x - left) / width) * columns, y: ((y - top) / height) * rows, cellPx: width / columns };
  }

  boxOf({ x, y, columns, rows }: Area): Box {
    const { left, top, right } = boxOf(this.cells);
    const cell = (right - left) / (this.container?.columns ?? 1);
    return {
      left: left + x * cell,
      top: top + y * cell,
      right: left + (x + columns) * cell,
      bottom: top + (y + rows) * cell,
    };
  }

  typeOf(item: Item): ItemType {
    return typeOf(this.player.inventory, item);
  }

  approve(command: Command): boolean {
    return emit(this.host, 'inventory-command', { command }, true);
  }
}
