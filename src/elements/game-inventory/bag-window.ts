import { hasFocus, surfacesOf, type Surface } from '../../input/surface.js';
import type { Item } from '../../model/index.js';
import { closeCard } from '../../player/actions/card.js';
import { emit } from '../events.js';
import { ITEM_PARTS } from '../inventory-item/inventory-item.template.js';
import { piece, type Piece } from './scene.js';
import { INHERITED, pick, type Host } from './settings.js';

const PARTS =
  'panel,opening,closing,header,label,button,scroller,scrollbar,thumb,grid,blocked,item,lifted,selected,equipped,locked,empty,' +
  'pending,dimmed,resizable,cursor,selection,ghost,returning,preview,move,merge,swap,refused,displaced,reason,' +
  'target,projected,verb,hint,pocket,effect,landed,used,meter,details,tooltip,menu,picker,toast,bag,' +
  ITEM_PARTS;

/** The grid of an opened bag, shown under the grid that holds the bag. */
export class BagWindow {
  private grid?: Host;

  constructor(private readonly surface: Surface & { readonly host: Host }) {}

  /** Opens a bag, or closes it when it is open already. */
  toggle(item: Item, byCursor: boolean): void {
    const { surface } = this;
    const { host, player } = surface;
    const wasOpen = this.grid?.container === item.id;
    this.close();
    if (wasOpen || !emit(host, 'inventory-open', { item }, true)) return;
    const pagesOwn = surfacesOf(player).find(({ container }) => container?.id === item.id)?.host;
    const grid = (pagesOwn as Host | undefined) ?? (this.grid = this.create(item));
    const hadFocus = hasFocus(surface);
    grid.show();
    if (!byCursor) return closeCard(player);
    grid.moveCursor(0, 0);
    if (hadFocus) grid.focus();
  }

  /** Follows the outer grid's settings, and closes once the bag has left it. */
  readonly review: Piece = piece(['setup', 'touched'], ({ setup }) => {
    const { grid } = this;
    if (!grid) return;
    const bag = setup.inventory.item(grid.container ?? '');
    if (bag?.container !== setup.containerId || !setup.isOpen) this.close();
    else Object.assign(grid, pick(setup, INHERITED));
  });

  private create(item: Item): Host {
    const { host, player } = this.surface;
    const grid = document.createElement(host.localName) as Host;
    Object.assign(grid, pick(host, INHERITED), {
      inventory: player.inventory,
      container: item.id,
      closable: true,
      hud: this.surface.controls.hud,
      label: this.surface.typeOf(item).name,
    });
    grid.className = 'bag';
    grid.setAttribute('part', 'bag');
    grid.setAttribute('exportparts', PARTS);
    grid.addEventListener('inventory-toggle', (event) => {
      // Outside, it would seem that the grid around the bag had closed.
      event.stopPropagation();
      this.close();
    });
    return host.renderRoot.appendChild(grid);
  }

  private close(): void {
    const { grid, surface } = this;
    const hadFocus = grid && surface.host.shadowRoot?.activeElement === grid;
    this.grid = undefined;
    if (hadFocus && surface.isOpen) surface.cells.focus();
    grid?.remove();
  }
}
