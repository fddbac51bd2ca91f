import { hasFocus, surfacesOf, type Surface } from '../../../input/surface.js';
import type { Item } from '../../../model/index.js';
import { closeCard } from '../../../player/actions/card.js';
import { emit } from '../../events.js';
import { ITEM_PARTS } from '../../inventory-item/inventory-item.template.js';
import { cells } from '../../shared/styled.js';
import { defineGridLayer, type GridLayer } from '../../game-inventory/grid-state.js';
import { INHERITED, pick, type ViewHost } from '../settings.js';
import { rememberPlace } from './placement.js';
import { isBagWindow, raise } from './stack.js';

const PARTS =
  'panel,opening,closing,header,label,button,sort,close,scroller,scrollbar,thumb,grid,blocked,pocket,item,lifted,selected,' +
  'marked,equipped,locked,empty,pending,dimmed,resizable,target,projected,cursor,selection,ghost,returning,' +
  'preview,move,merge,swap,verb,refused,displaced,hint,reason,effect,landed,used,meter,details,tooltip,menu,' +
  `picker,toast,bag,${ITEM_PARTS}`;

/** The grids of opened bags: one under the grid that holds the bag or, from a movable one, a window for each. */
export class BagWindows {
  private readonly grids = new Map<string, ViewHost>();

  constructor(private readonly surface: Surface & { readonly host: ViewHost }) {}

  /** Opens a bag, or closes it when it is open already. */
  toggle(item: Item, byCursor: boolean): void {
    const { surface, grids } = this;
    const { host, player } = surface;
    const wasOpen = grids.has(item.id);
    for (const id of grids.keys()) if (id === item.id || !host.movable) this.close(id);
    if (wasOpen || !emit(host, 'inventory-open', { item }, true)) return;
    const pagesOwn = surfacesOf(player).find(({ container }) => container?.id === item.id);
    const grid = (pagesOwn?.host as ViewHost | undefined) ?? this.create(item);
    const hadFocus = hasFocus(surface);
    grid.show();
    if (pagesOwn) raise(pagesOwn);
    if (!byCursor) return closeCard(player);
    grid.moveCursor(0, 0);
    if (hadFocus) grid.focus();
  }

  /** Each follows its bag's name and the outer grid's settings, and closes once its bag has left that grid. */
  readonly review: GridLayer = defineGridLayer(['config', 'touched', 'declared'], ({ config }, before) => {
    for (const [id, grid] of this.grids) {
      const bag = config.inventory.item(id);
      if (bag?.container !== config.containerId || !config.isOpen) {
        this.close(id);
        continue;
      }
      Object.assign(grid, { label: this.surface.typeOf(bag).name });
      if (config === before.config) continue;
      Object.assign(grid, pick(this.surface.host, INHERITED));
      if (config.version !== before.config?.version) grid.refresh();
    }
  });

  private create(item: Item): ViewHost {
    const { surface } = this;
    const { host, player } = surface;
    const grid = document.createElement(host.localName) as ViewHost;
    Object.assign(grid, pick(host, INHERITED), {
      inventory: player.inventory,
      container: item.id,
      closable: true,
      closed: host.movable,
      hud: surface.controls.hud,
      label: surface.typeOf(item).name,
    });
    grid.className = host.movable ? 'bag window' : 'bag';
    if (host.movable) {
      const { offsetLeft, offsetTop, offsetWidth } = surface.frame;
      const beside = { left: `${offsetLeft + offsetWidth}px`, top: `${offsetTop}px`, marginLeft: cells(0.2) };
      Object.assign(grid.style, beside);
    }
    grid.setAttribute('part', 'bag');
    grid.setAttribute('exportparts', PARTS);
    grid.addEventListener('inventory-toggle', (event) => {
      // Outside, it would seem that the grid around the bag had closed.
      event.stopPropagation();
      if (grid.closed) this.close(item.id);
    });
    this.grids.set(item.id, grid);
    host.renderRoot.appendChild(grid);
    // A window is drawn closed, so that it is placed and raised as any that opens.
    if (host.movable) grid.refresh();
    return grid;
  }

  private close(id: string): void {
    const { surface, grids } = this;
    const grid = grids.get(id);
    const hadFocus = grid && surface.host.shadowRoot?.activeElement === grid;
    grids.delete(id);
    if (hadFocus && surface.isOpen) surface.cells.focus();
    if (grid && isBagWindow(grid)) rememberPlace(surface.player.inventory, id, grid);
    grid?.remove();
  }
}
