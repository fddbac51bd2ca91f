import type { LitElement, PropertyValues } from 'lit';
import type { Container, Inventory } from '../../model/index.js';
import type { Point } from '../../player/points.js';
import { controllerOf } from '../../player/session.js';
import { heightOf, widthOf } from '../shared/cell-lengths.js';
import { report } from '../shared/report.js';
import { text } from '../../i18n/strings.js';
import type { GridConfig, GridLayer } from './grid-state.js';
import { GridSurface } from './grid-surface.js';
import type { DeclaredChildren } from './markup/declared-children.js';
import type { DeclarationHost } from '../inventory-item/declared-store.js';
import { floor } from './layers/floor.js';
import type { Backlog } from '../view/backlog.js';
import { matchesSearch } from '../view/item-views.js';
import { ItemLayer } from './layers/item-layer.js';
import { items } from './layers/items.js';
import { marks } from './layers/marks.js';
import { pins } from './layers/pins.js';
import { slots } from './layers/slots.js';
import type { RenderState } from '../view/render-state.js';
import { scrollbars } from '../view/scrollbars.js';
import type { ViewHost } from '../view/settings.js';
import { ViewController } from '../view/view-controller.js';
import { Viewport } from './viewport.js';

/** Draws a container as a grid, with its scrolling and its declared children. */
export class GridController extends ViewController<GridSurface> implements DeclarationHost {
  private readonly layers: GridLayer[];
  private readonly viewport: Viewport;
  private readonly backlog: Backlog;
  private declared: string[] = [];
  private slice: string[] = [];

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
    const itemLayer = new ItemLayer(find('items'), children, (ids) => {
      this.slice = ids;
      this.draw();
    });
    this.backlog = itemLayer.backlog;
    this.layers = [
      slots(find('slots'), surface.cells),
      floor(find('floor')),
      items(itemLayer),
      pins(find('pins')),
      marks(find('marks')),
    ];
  }

  override hostChanged(changed: PropertyValues): void {
    super.hostChanged(changed);
    if (changed.has('search') && this.host.search?.trim()) this.showMatches();
  }

  redrawItems(ids: string[]): void {
    this.declared = ids;
    this.draw();
    // A declared child may have renamed a bag that is open.
    this.bags.updateLabels();
  }

  override async updateComplete(): Promise<unknown> {
    while (this.backlog.size) await this.backlog.emptied();
    const declared = [...this.children.entries.values()].map(({ now }) => now.child);
    const views = [...(Array.from(this.surface.find('items').children) as LitElement[]), ...declared];
    return Promise.all(views.filter((view) => view.isUpdatePending).map((view) => view.updateComplete));
  }

  /** A page may read the `item` of a declared child straight after a command. */
  protected override get batchesData(): boolean {
    return !this.children.entries.size;
  }

  protected override listen(): void {
    const { surface, cleanups } = this;
    this.viewport.listen(cleanups, scrollbars(surface, cleanups));
  }

  protected override containerChanged(): void {
    this.children.retry();
  }

  /** The visible cells can be measured only once the frame has its size. */
  protected override drawFrame(renderState: RenderState): void {
    const { container, isOpen } = renderState.config;
    if (container) this.setSize(container);
    else if (this.surface.isGivenList) {
      report(
        this.host,
        `"${this.containerId}" is a list container, which has no cells. Show it with <inventory-list>.`,
      );
    }
    super.drawFrame(renderState);
    if (container) this.viewport.keepScrollPosition(isOpen);
    if (isOpen) this.viewport.readGap();
    this.viewport.measure();
  }

  private setSize({ columns, rows }: Container): void {
    const { surface } = this;
    const grid = surface.cells;
    grid.style.width = widthOf(columns);
    grid.style.height = heightOf(rows);
    grid.setAttribute('aria-colcount', `${columns}`);
    grid.setAttribute('aria-rowcount', `${rows}`);
    grid.setAttribute('aria-roledescription', text('role'));
    for (const name of ['head', 'foot']) surface.find(name).style.maxWidth = widthOf(columns);
  }

  protected render(renderState: RenderState): void {
    const { declared, slice, viewport } = this;
    const gridState = {
      ...renderState,
      config: renderState.config as GridConfig,
      cursor: renderState.cursor as Point | undefined,
      declared,
      slice,
      range: viewport.range,
      hasGaps: viewport.hasGaps,
      isFlush: viewport.isFlush,
    };
    for (const layer of this.layers) layer(gridState);
  }

  protected reveal(cell: Point): void {
    const { surface } = this;
    this.viewport.reveal(cell);
    surface.find('cursor')?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  private showMatches(): void {
    const { config } = this;
    const matches = config.container?.items.filter((item) => matchesSearch(config, item)) ?? [];
    if (matches[0]) this.viewport.reveal(matches[0]);
    this.announcer.sayHere(text('found', { count: matches.length }));
  }
}
