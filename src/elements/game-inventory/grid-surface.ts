import { surfaces, type Surface } from '../../input/surface.js';
import type { Area, Command, Container, Item, ItemType } from '../../model/index.js';
import { boxOf } from '../../page/boxes.js';
import { mapOf, type Corners } from '../../page/cell-map.js';
import { isVisible } from '../../page/visibility.js';
import { kindOf } from '../../player/panel-kind.js';
import { isSortable, type Controls, type Panel } from '../../player/panel.js';
import type { Player } from '../../player/player.js';
import { distance, type Box, type Point } from '../../player/points.js';
import { text } from '../../words/strings.js';
import { emit } from '../events.js';
import { INDEX, LIST, oneOf, read } from '../shared/attributes.js';
import { typeOf } from './pieces/item-views.js';
import type { Host } from './settings.js';

/** A narrower header has room for its label only. */
const SORT_BUTTON_FROM_COLUMNS = 4;

const PICKUP = oneOf('click');
const SHIFT_DRAG = oneOf('half');

/** Answers what the player's actions and the devices ask about one element. */
export class GridSurface implements Surface {
  readonly frame: HTMLElement;
  readonly scroller: HTMLElement;
  readonly cells: HTMLElement;
  readonly floating: HTMLElement;
  isLive = true;
  private known?: Controls;
  private mapped?: { carried?: Item; box: string; map: ReturnType<typeof mapOf> };
  private readonly corners: Element[];

  constructor(
    readonly host: Host,
    readonly player: Player,
    public containerId: string,
  ) {
    this.frame = this.find('panel');
    this.scroller = this.find('scroller');
    this.cells = this.find('grid');
    this.floating = this.find('screen');
    this.corners = Array.from(this.cells.querySelectorAll('.corner'));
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

  /** Read on every move and change, so kept for as long as the element has no update on its way. */
  get controls(): Controls {
    return this.host.isUpdatePending || !this.known ? this.readControls() : this.known;
  }

  /** Call when the element or its container has changed. */
  reviewControls(): Controls {
    return (this.known = this.readControls());
  }

  get wantsSortButton(): boolean {
    const { host, container, player } = this;
    const isRoomy = container?.layout === 'grid' && container.columns >= SORT_BUTTON_FROM_COLUMNS;
    const hasHeader = !!(this.title || host.closable);
    return isRoomy && hasHeader && kindOf(host).isStorage && isSortable(player.inventory, container);
  }

  showsButton(name: 'sort' | 'close'): boolean {
    const button = this.frame.querySelector<HTMLElement>(`.head [part~=${name}]`);
    // Where nothing is laid out, as in a test with no browser, the button counts as shown.
    const hasBox = !!button && (button.offsetWidth > 0 || !this.frame.offsetWidth);
    return hasBox && getComputedStyle(button).visibility !== 'hidden';
  }

  private readControls(): Controls {
    const { host } = this;
    const { closable, droppable, multiple, gamepad, keys, buttons, actions } = host;
    const kind = kindOf(host);
    const hasSortButton = this.wantsSortButton;
    const activeSlot = host.activeSlot === '' ? 0 : read(host, 'activeSlot', INDEX);
    const hotbar = host.hotbar || activeSlot !== undefined;
    return {
      kind,
      hasSortButton,
      closable,
      droppable,
      multiple,
      gamepad,
      keys,
      buttons,
      actions,
      activeSlot,
      hotbar,
      hud: host.hud || hotbar,
      marked: read(host, 'marked', LIST) ?? [],
      pickup: read(host, 'pickup', PICKUP),
      shiftDrag: read(host, 'shiftDrag', SHIFT_DRAG),
      transferTo: read(host, 'transferTo', LIST),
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

  locate(point: Point): Point & { cellPx: number } {
    const { columns = 1, rows = 1 } = this.container ?? {};
    const map = this.map();
    const { x, y } = map.fromScreen(point);
    // Rounded, or the ghost would get a new size with every move.
    const cellPx =
      Math.round(64 * distance(map.toScreen({ x, y }), map.toScreen({ x, y: y + 1 / rows }))) / 64;
    // The small step keeps a point on a cell's edge from falling short of it.
    return { x: x * columns + 1e-7, y: y * rows + 1e-7, cellPx };
  }

  boxOf({ x, y, columns: wide, rows: high }: Area): Box {
    const { columns = 1, rows = 1 } = this.container ?? {};
    const map = this.map();
    const corners = [x, x + wide].flatMap((across) =>
      [y, y + high].map((down) => map.toScreen({ x: across / columns, y: down / rows })),
    );
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
  }

  /** An ancestor may have turned or tilted the cells, and their four corners tell how. */
  private map(): ReturnType<typeof mapOf> {
    const { left, top, right, bottom } = boxOf(this.cells);
    const carried = this.player.state.carry?.item;
    const box = `${left} ${top} ${right} ${bottom}`;
    // Through one carry, cells that fill the same box have not turned.
    if (!carried || carried !== this.mapped?.carried || box !== this.mapped.box) {
      const corners = this.corners.map(boxOf).map(({ left, top }) => ({ x: left, y: top }));
      this.mapped = { carried, box, map: mapOf(corners as Corners) };
    }
    return this.mapped.map;
  }

  typeOf(item: Item): ItemType {
    return typeOf(this.player.inventory, item);
  }

  approve(command: Command): boolean {
    return emit(this.host, 'inventory-command', { command }, true);
  }
}
