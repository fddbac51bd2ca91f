import type { LitElement, PropertyValues } from 'lit';
import type { Inventory } from '../../model/index.js';
import { boxOf } from '../../dom/boxes.js';
import { text } from '../../i18n/strings.js';
import type { Box } from '../../player/points.js';
import { refreshState } from '../../player/session.js';
import { emit } from '../events.js';
import type { RenderState } from '../view/render-state.js';
import { scrollbars } from '../view/scrollbars.js';
import type { ViewHost } from '../view/settings.js';
import { ViewController } from '../view/view-controller.js';
import { Columns } from './columns.js';
import { FieldReader } from './field-reader.js';
import { orderAfterChoosing } from './fields.js';
import { headings } from './layers/headings.js';
import { marks } from './layers/marks.js';
import { rows } from './layers/rows.js';
import { ListContent } from './list-content.js';
import type { ListColumn, ListConfig, ListKey, ListLayer } from './list-state.js';
import { ListSurface } from './list-surface.js';
import type { ListHost } from './list-view.js';
import { ListViewport } from './list-viewport.js';

/** A bag takes its order from the list that it was opened from, so that list is the one to change. */
function outermostList(list: ViewHost): ViewHost {
  const { host } = list.getRootNode() as Partial<ShadowRoot>;
  const isBag = list.getAttribute('part') === 'bag' && host?.localName === list.localName;
  return isBag ? outermostList(host as ViewHost) : list;
}

/** Draws a container as rows or tiles. */
export class ListController extends ViewController<ListSurface> implements ListHost {
  readonly content: ListContent;
  readonly viewport: ListViewport;
  private readonly columnLayout: Columns;
  private readonly layers: ListLayer[];
  private columns: readonly ListColumn[] = [];
  private drawn?: Pick<RenderState, 'config' | 'touched' | 'cursor'>;

  constructor(host: ViewHost, inventory: Inventory, containerId: string) {
    super(new ListSurface(host, inventory, containerId));
    const { surface } = this;
    const { view } = surface;
    const find = (className: string): HTMLElement => surface.find(className);
    view.host = this;
    this.content = new ListContent(new FieldReader(host, inventory));
    this.columnLayout = new Columns(this.content);
    this.viewport = new ListViewport(surface, this.draw);
    this.layers = [
      headings(find('headings'), (key) => this.chooseOrder(key)),
      rows(find('lines'), this.content, this.cleanups),
      marks(find('marks'), view),
    ];
  }

  get hasTiles(): boolean {
    return (this.config as ListConfig).tiles;
  }

  get isCarrying(): boolean {
    return !!this.surface.player.state.carry;
  }

  boxOfHeading(index: number): Box | undefined {
    const { surface } = this;
    const heading = surface.find('headings').querySelectorAll<HTMLElement>('.heading')[index];
    // Where nothing is laid out, as in a test with no browser, the heading counts as shown.
    return heading && (heading.offsetWidth || !surface.frame.offsetWidth) ? boxOf(heading) : undefined;
  }

  chooseOrder(key: string): void {
    const by = orderAfterChoosing((this.config as ListConfig).order ?? [], key);
    const order = by.join(' ');
    const owner = Object.assign(outermostList(this.host), { order });
    // These reads apply the new order at once, first to the owner and then to a bag.
    for (const list of [owner, this.host]) list.currentSurface();
    const [first] = this.content.sortKeys;
    if (first) this.announcer.sayHere(this.surface.view.headingText(first.field));
    emit(owner, 'inventory-order', { order, by });
  }

  override hostChanged(changed: PropertyValues): void {
    super.hostChanged(changed);
    if (changed.has('search') && this.host.search?.trim())
      this.announcer.sayHere(text('found', { count: this.content.rows.length }));
  }

  override updateComplete(): Promise<unknown> {
    const icons = Array.from(this.surface.find('lines').querySelectorAll<LitElement>('.icon'));
    return Promise.all(icons.filter((icon) => icon.isUpdatePending).map((icon) => icon.updateComplete));
  }

  protected override listen(): void {
    const { surface, cleanups } = this;
    this.viewport.listen(cleanups, scrollbars(surface, cleanups));
  }

  protected override drawFrame(renderState: RenderState): void {
    const { surface, viewport } = this;
    const config = renderState.config as ListConfig;
    const before = this.drawn?.config as ListConfig | undefined;
    const hasMoved = this.content.configure(config);
    super.drawFrame(renderState);
    surface.cells.setAttribute('aria-roledescription', text('listRole'));
    surface.find('ruler').className = config.tiles ? 'ruler tile-ruler' : 'ruler';
    viewport.measure(config.tiles);
    if (!hasMoved || !before) return;
    refreshState(surface.player);
    const isOtherView = (['containerId', 'search', 'order'] as const).some(
      (name) => `${config[name] ?? ''}` !== `${before[name] ?? ''}`,
    );
    // A new order is read from its top. If the cursor is shown, the list then scrolls to that.
    if (isOtherView) {
      viewport.reveal(0);
      this.drawn = undefined;
    }
  }

  protected render(renderState: RenderState): void {
    const { viewport, surface, drawn } = this;
    const { config, touched } = renderState;
    const cursor = renderState.cursor as ListKey | undefined;
    this.drawn = { config, touched, cursor };
    // The free place after the rows stays for as long as the cursor is on it.
    const { end } = surface.view;
    viewport.setLength(typeof cursor === 'number' && cursor >= end ? end + 1 : surface.view.length);
    if (config !== drawn?.config || touched !== drawn.touched) {
      this.columns = this.columnLayout.current();
      this.describeTable(config as ListConfig);
    }
    // The cursor has followed its item. The list follows too, unless the player has scrolled away from it.
    const wasInSight = !drawn || (typeof drawn.cursor === 'number' && viewport.isInSight(drawn.cursor));
    if (typeof cursor === 'number' && cursor !== drawn?.cursor && wasInSight) this.reveal(cursor);
    const { metrics, range } = viewport;
    const state = {
      ...renderState,
      config: config as ListConfig,
      cursor,
      columns: this.columns,
      metrics,
      range,
    };
    for (const layer of this.layers) layer(state);
  }

  protected reveal(key: ListKey): void {
    this.surface.view.reveal(key);
  }

  /** Only some rows have nodes, so a screen reader has to be told how many there are. */
  private describeTable({ tiles }: ListConfig): void {
    const { cells } = this.surface;
    cells.setAttribute('aria-rowcount', `${this.content.rows.length + 1}`);
    cells.setAttribute('aria-colcount', `${tiles ? 1 : this.columns.length}`);
  }
}
