import type { Carry } from '../../input/carry.js';
import { boxOf, type Point } from '../../input/geometry.js';
import type { Surface } from '../../input/surface.js';
import type { InventoryItem } from '../inventory-item/inventory-item.js';
import { applyLook } from '../inventory-item/look.js';
import type { Board } from './board.js';

/** As long as the transition of `.gliding`. */
const GLIDE_MS = 180;
/** How far, in cells, an item carried without a pointer floats off its landing place. */
const HOVER_CELLS = 0.14;

const cellSizeOf = ({ cells, container }: Surface): number => boxOf(cells).width / (container?.columns ?? 1);

/** The carried item. It moves by transform alone, outside any template. */
export class Ghost {
  private box?: HTMLElement;
  private view?: InventoryItem;
  private cellPx = 0;
  private glide?: ReturnType<typeof setTimeout>;

  constructor(private readonly board: Board) {}

  /** Draws the item as it is held now. */
  show(carry: Carry): void {
    const { items, overlay, session } = this.board;
    if (this.glide) this.remove();
    const held = { ...carry.held, x: 0, y: 0, equipped: false };
    if (!this.box || !this.view) {
      overlay.claim(this, true);
      this.box = document.createElement('div');
      this.box.setAttribute('part', 'ghost');
      this.box.setAttribute('aria-hidden', 'true');
      this.view = this.box.appendChild(items.createView(held));
      // A slot may be much larger than the cells that the item is bound for.
      const grids = [this.board, ...session.shown()];
      this.cellPx = cellSizeOf(grids.find(({ container }) => container?.layout !== 'slots') ?? this.board);
    }
    applyLook(this.view, items.lookOf(held, 'carried'));
    this.view.removeAttribute('part');
    this.view.requestUpdate();
    this.box.className = carry.pointer ? 'ghost' : 'ghost gliding';
    this.follow(carry);
    if (!this.box.parentNode) overlay.screen.insertBefore(this.box, overlay.screen.lastChild);
  }

  follow({ pointer, target, cell, grab, shape }: Carry): void {
    const { box, board } = this;
    if (!box) return;
    if (target && target.container?.layout !== 'slots') this.cellPx = cellSizeOf(target) || this.cellPx;
    let corner = pointer && { x: pointer.x - grab.x * this.cellPx, y: pointer.y - grab.y * this.cellPx };
    if (!corner) {
      const { left, top, right } = ((target ?? board) as Board).boxOfCells(
        target ? cell : board.cursor,
        1,
        1,
      );
      const inset = (right - left - this.cellPx) / 2 - HOVER_CELLS * this.cellPx;
      corner = {
        x: left + inset - Math.floor(grab.x) * this.cellPx,
        y: top + inset - Math.floor(grab.y) * this.cellPx,
      };
    }
    const { style } = box;
    const px = (cells: number): string => board.overlay.px(cells * this.cellPx);
    // Writing an unchanged value costs nothing, so the size needs no memory.
    style.setProperty('--inventory-cell-size', px(1));
    style.width = px(shape.columns);
    style.height = px(shape.rows);
    this.moveTo(corner);
  }

  /** Glides to where the item still lies, if anywhere, and goes. */
  returnHome({ item }: Carry): void {
    const { box, board } = this;
    const home = board.session.inventory.item(item.id);
    if (!box || home?.container !== board.containerId || !board.isShown) return this.remove();
    const { left, top } = board.boxOfItem(home);
    box.setAttribute('part', 'returning');
    box.className = 'ghost gliding';
    this.moveTo({ x: left, y: top });
    this.glide = setTimeout(() => this.remove(), GLIDE_MS);
  }

  remove(): void {
    clearTimeout(this.glide);
    this.box?.remove();
    this.box = this.view = this.glide = undefined;
    this.board.overlay.claim(this, false);
  }

  private moveTo({ x, y }: Point): void {
    const { overlay } = this.board;
    if (this.box) this.box.style.transform = `translate(${overlay.px(x)},${overlay.px(y)})`;
  }
}
