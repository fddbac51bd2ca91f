import type { LitElement, PropertyValues } from 'lit';
import type { Inventory } from '../../model/index.js';
import type { News } from '../../player/news.js';
import type { Point } from '../../player/points.js';
import { playerOf } from '../../player/session.js';
import { text } from '../../words/strings.js';
import type { GridPiece } from './grid-scene.js';
import { GridSurface } from './grid-surface.js';
import type { DeclaredChildren } from './markup/declared-children.js';
import type { Home } from './markup/declared-store.js';
import { floor } from './pieces/floor.js';
import { frame } from './pieces/frame.js';
import { matchesSearch } from './pieces/item-views.js';
import { items } from './pieces/items.js';
import { marks } from './pieces/marks.js';
import { meter } from './pieces/meter.js';
import type { Piece, Scene, Setup } from './scene.js';
import { scrollbars } from './scrollbars.js';
import type { Host } from './settings.js';
import { ViewController } from './view-controller.js';
import { Viewport } from './viewport.js';
import { BagWindows } from './windows/bag-windows.js';
import { listenAsWindow } from './windows/movable.js';
import { raise } from './windows/stack.js';

/** Draws a container as a grid, with its scrolling, its declared children and the windows of its bags. */
export class Board extends ViewController<GridSurface> implements Home {
  private readonly frame: Piece;
  private readonly pieces: GridPiece[];
  private readonly viewport: Viewport;
  private readonly bags: BagWindows;
  private measured?: Setup;
  private declared: string[] = [];

  constructor(
    host: Host,
    inventory: Inventory,
    containerId: string,
    private readonly children: DeclaredChildren,
  ) {
    super(new GridSurface(host, playerOf(inventory), containerId));
    const { surface } = this;
    const find = (className: string): HTMLElement => surface.find(className);
    this.viewport = new Viewport(surface, this.draw);
    this.bags = new BagWindows(surface);
    this.frame = frame(surface.frame, find('help'), this.dispatch);
    this.pieces = [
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
  protected override prepare(scene: () => Scene): void {
    if (this.measured === this.setup) return;
    this.measured = this.setup;
    this.frame(scene());
    this.viewport.measure();
  }

  protected render(scene: Scene): void {
    const { declared, viewport } = this;
    const gridScene = {
      ...scene,
      cursor: scene.cursor as Point | undefined,
      declared,
      range: viewport.range,
    };
    for (const piece of this.pieces) piece(gridScene);
  }

  protected reveal(cell: Point): void {
    const { surface } = this;
    raise(surface);
    this.viewport.reveal(cell);
    surface.find('cursor')?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  protected override hear(news: News): void {
    if (news.kind === 'open-bag') this.bags.toggle(news.item, news.byCursor);
    super.hear(news);
  }

  private showMatches(): void {
    const { setup } = this;
    const matches = setup.container?.items.filter((item) => matchesSearch(setup, item)) ?? [];
    if (matches[0]) this.viewport.reveal(matches[0]);
    this.announcer.sayHere(text('found', { count: matches.length }));
  }
}
