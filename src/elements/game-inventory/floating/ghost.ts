import { layoutInHand, type Carry } from '../../../player/carry.js';
import type { Panel } from '../../../player/panel.js';
import type { Point } from '../../../player/points.js';
import type { Pointer } from '../../../player/state.js';
import { applyLook } from '../../inventory-item/look.js';
import { createView, lookOf } from '../pieces/item-views.js';
import { boxOfItem, piece, type Piece, type Scene, type Setup } from '../scene.js';
import { px, type Screen } from './screen.js';

/** How far, in cells, an item carried without a pointer floats off its landing place. */
const HOVER_CELLS = 0.14;

type Drawn = Pick<Scene, 'setup' | 'carry' | 'touched'>;

const isGrid = (panel?: Panel): panel is Panel => panel?.container?.layout === 'grid';

function cellPxOf(panel: Panel, { x, y }: Point): number {
  const { left, right } = panel.boxOf({ x, y, columns: 1, rows: 1 });
  return right - left;
}

/** Where the top-left of the ghost goes on screen. */
function cornerOf({ source, target, cell, grab, item }: Carry, cellPx: number, pointer?: Pointer): Point {
  if (pointer) return { x: pointer.x - grab.x * cellPx, y: pointer.y - grab.y * cellPx };
  const held = target ? cell : { x: item.x + Math.floor(grab.x), y: item.y + Math.floor(grab.y) };
  const { left, top, right } = (target ?? source).boxOf({ ...held, columns: 1, rows: 1 });
  const inset = (right - left - cellPx) / 2 - HOVER_CELLS * cellPx;
  return { x: left + inset - Math.floor(grab.x) * cellPx, y: top + inset - Math.floor(grab.y) * cellPx };
}

/** The items in hand, each where it lies beside the one that was grabbed. */
function fill(box: HTMLElement, setup: Setup, carry: Carry): void {
  box.textContent = '';
  for (const item of layoutInHand(setup.inventory, carry)) {
    const view = createView(setup.inventory, item);
    applyLook(view, lookOf(setup, { ...item, equipped: false }, 'carried'));
    view.removeAttribute('part');
    box.appendChild(view);
  }
}

/** Whether the items in hand look different, by the player's doing or the game's. */
function isOutdated(carry: Carry, { setup, touched }: Drawn, before: Partial<Drawn>): boolean {
  const { item, rotation, part, others = [] } = before.carry ?? {};
  const [inHand, drawn] = [
    [carry.item, ...(carry.others ?? [])],
    [item, ...others],
  ];
  if (carry.rotation !== rotation || carry.part !== part || setup.edition !== before.setup?.edition)
    return true;
  if (inHand.length !== drawn.length || inHand.some((each, index) => each !== drawn[index])) return true;
  // An item stays the same object when its type, or what lies in its sockets, changes.
  return (
    touched !== before.touched && (!!touched.type || inHand.some(({ id }) => touched.holders?.includes(id)))
  );
}

/** The carried item. It moves by transform alone, outside any template. */
export function ghost(layer: HTMLElement): Piece {
  let shown: { box: HTMLElement; cellPx: number } | undefined;

  function create({ panel }: Setup, { item }: Carry): NonNullable<typeof shown> {
    const box = document.createElement('div');
    box.setAttribute('part', 'ghost');
    box.setAttribute('aria-hidden', 'true');
    // A slot may be much larger than the cells that the item is bound for.
    const cellPx = cellPxOf([panel, ...panel.beside].find(isGrid) ?? panel, item);
    return { box, cellPx };
  }

  function moveTo({ style }: HTMLElement, screen: Screen, { x, y }: Point): void {
    style.transform = `translate(${px(screen, x)},${px(screen, y)})`;
  }

  return piece(['setup', 'screen', 'carry', 'pointer', 'released', 'touched'], (now, before) => {
    const { setup, screen, released } = now;
    const carry = now.carry?.source === setup.panel && !now.carry.resizing ? now.carry : undefined;
    if (!screen || (carry ? !before.carry : !released)) {
      shown?.box.remove();
      shown = undefined;
    }
    if (screen && carry) {
      const { box } = (shown ??= create(setup, carry));
      const { target, shape } = carry;
      const pointer = carry.byPointer ? now.pointer : undefined;
      if (!box.parentNode || isOutdated(carry, now, before)) {
        fill(box, setup, carry);
        box.className = pointer ? 'ghost' : 'ghost gliding';
      }
      if (isGrid(target))
        shown.cellPx = (pointer ? pointer.cellPx : cellPxOf(target, carry.cell)) || shown.cellPx;
      const { cellPx } = shown;
      moveTo(box, screen, cornerOf(carry, cellPx, pointer));
      // Writing an unchanged value costs nothing, so the size needs no memory.
      box.style.setProperty('--inventory-cell-size', px(screen, cellPx));
      box.style.width = px(screen, shape.columns * cellPx);
      box.style.height = px(screen, shape.rows * cellPx);
      if (!box.parentNode) layer.appendChild(box);
    } else if (screen && shown && released?.returns) {
      const { left, top } = boxOfItem(setup.inventory, setup.panel, released.carry.item);
      shown.box.setAttribute('part', 'returning');
      shown.box.className = 'ghost gliding';
      moveTo(shown.box, screen, { x: left, y: top });
    }
  });
}
