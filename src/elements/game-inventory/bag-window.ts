import type { Item } from '../../model/index.js';
import { emit } from '../events.js';
import { ITEM_PARTS } from '../inventory-item/inventory-item.template.js';
import type { Board } from './board.js';
import type { GameInventory } from './game-inventory.js';

const INHERITED = [
  'readonly',
  'search',
  'droppable',
  'gamepad',
  'keys',
  'buttons',
  'actions',
  'renderItem',
  'renderDetails',
  'renderTooltip',
] as const;
const PARTS =
  'panel,opening,closing,header,label,button,scroller,grid,blocked,item,lifted,selected,equipped,locked,empty,' +
  'pending,dimmed,resizable,cursor,selection,ghost,returning,preview,move,merge,swap,refused,displaced,reason,' +
  'effect,landed,used,meter,details,tooltip,menu,picker,toast,bag,' +
  ITEM_PARTS;

/** The grid of an opened bag, shown under the grid that holds the bag. */
export class BagWindow {
  private grid?: GameInventory;

  constructor(private readonly board: Board) {}

  /** Opens a bag, or closes it when it is open already. */
  toggle(item: Item): void {
    const { host, session, items } = this.board;
    const wasOpen = this.grid?.container === item.id;
    this.close();
    if (wasOpen || !emit(host, 'inventory-open', { item }, true)) return;
    const pagesOwn = session.surfaces.find(({ container }) => container?.id === item.id)?.host;
    const grid = (pagesOwn ?? document.createElement(host.localName)) as GameInventory;
    if (!pagesOwn) {
      Object.assign(grid, {
        inventory: session.inventory,
        container: item.id,
        closable: true,
        label: items.typeOf(item).name,
      });
      grid.className = 'bag';
      grid.setAttribute('part', 'bag');
      grid.setAttribute('exportparts', PARTS);
      grid.addEventListener('inventory-toggle', (event) => {
        // Outside, it would seem that the grid around the bag had closed.
        event.stopPropagation();
        this.close();
      });
      this.grid = grid;
      this.review();
      host.shadowRoot?.appendChild(grid);
    }
    const hadFocus = host.shadowRoot?.activeElement === this.board.cells;
    grid.show();
    if (!session.cursorShown) return this.board.select();
    grid.moveCursor(0, 0);
    if (hadFocus) grid.focus();
  }

  /** Follows the outer grid's settings, and closes once the bag has left it. */
  review(): void {
    const { grid, board } = this;
    if (!grid) return;
    const bag = board.session.inventory.item(grid.container ?? '');
    if (bag?.container !== board.containerId || !board.isShown) return this.close();
    Object.assign(grid, Object.fromEntries(INHERITED.map((name) => [name, board.host[name]])));
  }

  close(): void {
    const { grid, board } = this;
    const hadFocus = grid && board.host.shadowRoot?.activeElement === grid;
    this.grid = undefined;
    if (hadFocus && board.isShown) board.cells.focus();
    grid?.remove();
  }
}
