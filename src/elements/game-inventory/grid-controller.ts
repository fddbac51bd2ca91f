import type { LitElement, PropertyValues } from 'lit';
import type { Inventory } from '../../model/index.js';
import type { PlayerEvent } from '../../player/events.js';
import type { Point } from '../../player/points.js';
import { controllerOf } from '../../player/session.js';
import { text } from '../../i18n/strings.js';
import type { GridLayer } from './grid-state.js';
import { GridSurface } from './grid-surface.js';
import type { DeclaredChildren } from './markup/declared-children.js';
import type { DeclarationHost } from '../inventory-item/declared-store.js';
import { floor } from './layers/floor.js';
import { frame } from '../view/layers/frame.js';
import { matchesSearch } from '../view/item-views.js';
import { items } from './layers/items.js';
import { marks } from './layers/marks.js';
import { meter } from '../view/layers/meter.js';
import type { Layer, RenderState, ViewConfig } from '../view/render-state.js';
import { scrollbars } from '../view/scrollbars.js';
import type { ViewHost } from '../view/settings.js';
import { ViewController } from '../view/view-controller.js';
import { Viewport } from './viewport.js';
import { BagWindows } from '../view/windows/bag-windows.js';
import { listenAsWindow } from '../view/windows/movable.js';
import { raise } from '../view/windows/stack.js';

/** Draws a container as a grid, with its scrolling, its declared children and the windows of its bags. */
export class GridController extends ViewController<GridSurface> implements DeclarationHost {
  private readonly frame: Layer;
  private readonly layers: GridLayer[];
  private readonly viewport: Viewport;
  private readonly bags: BagWindows;
  private measured?: ViewConfig;
  private declared: string[] = [];

  constructor(
    host: ViewHost,
    inventory: Inventory,
    containerId: string,
    private readonly children: DeclaredChildren,
  ) {
    super(new GridSurface(host, controllerOf(inventory), containerId));
    const { surface } = this;
    const find = (className: string): HTMLElement => surface.find(className);
    this.viewport = new Viewport(surface, this.draw);
    this.bags = new BagWindows(surface);
    this.frame = frame(surface.frame, find('help'), this.dispatch);
    this.layers = [
      meter(find('foot')),
      floor(find('floor')),
      items(find('items'), children),
      marks(find('marks')),
      this.bags.review,
    ];
  }

  override hostChanged(changed: PropertyValues): void {
    super.hostChanged(changed);
    if (changed.has('search') && this.host.search?.trim()) this.showMatches();
  }

  redrawItems(ids: string[]): void {
    this.declared = ids;
    this.draw();
  }

  updateComplete(): Promise<unknown> {
    const declared = [...this.children.entries.values()].map(({ now }) => now.child);
    const views = [...(Array.from(this.surface.find('items').children) as LitElement[]), ...declared];
    return Promise.all(views.filter((view) => view.isUpdatePending).map((view) => view.updateComplete));
  }

  protected override listen(): void {
    const { surface, cleanups } = this;
    this.viewport.listen(cleanups, scrollbars(surface, cleanups));
    listenAsWindow(surface, cleanups);
  }

  protected override containerChanged(): void {
    this.children.retry();
  }

  /** What is in sight can be measured only once the frame has its size. */
  protected override prepare(renderState: () => RenderState): void {
    if (this.measured === this.config) return;
    this.measured = this.config;
    this.frame(renderState());
    this.viewport.measure();
  }

  protected render(renderState: RenderState): void {
    const { declared, viewport } = this;
    const gridState = {
      ...renderState,
      cursor: renderState.cursor as Point | undefined,
      declared,
      range: viewport.range,
    };
    for (const layer of this.layers) layer(gridState);
  }

  protected reveal(cell: Point): void {
    const { surface } = this;
    raise(surface);
    this.viewport.reveal(cell);
    surface.find('cursor')?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  protected override handle(event: PlayerEvent): void {
    if (event.kind === 'open-bag') this.bags.toggle(event.item, event.byCursor);
    super.handle(event);
  }

  private showMatches(): void {
    const { config } = this;
    const matches = config.container?.items.filter((item) => matchesSearch(config, item)) ?? [];
    if (matches[0]) this.viewport.reveal(matches[0]);
    this.announcer.sayHere(text('found', { count: matches.length }));
  }
}
