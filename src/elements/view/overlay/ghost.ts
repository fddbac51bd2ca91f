import { shownBeside, surfaceOf, type Surface } from '../../../input/surface.js';
import { layoutInHand, type Carry } from '../../../player/carry.js';
import { isGridView } from '../../../player/grid-view.js';
import type { Point } from '../../../player/points.js';
import type { Pointer } from '../../../player/state.js';
import { applyLook } from '../../inventory-item/look.js';
import { createView, lookOf } from '../item-views.js';
import { defineLayer, type Layer, type RenderState, type ViewConfig } from '../render-state.js';
import { px, type Screen } from './screen.js';

/** How far, in cells, an item carried without a pointer floats off its landing place. */
const HOVER_CELLS = 0.14;

type Drawn = Pick<RenderState, 'config' | 'carry' | 'touched'>;

/** A cell's side where no grid says what it is. */
const DEFAULT_CELL_PX = 48;

const isGrid = (surface?: Surface): surface is Surface =>
  !!surface && isGridView(surface.view) && surface.container?.layout === 'grid';

function cellPxOf(surface: Surface, key: unknown): number {
  const { left, right } = surface.boxOfKey(key);
  return isGridView(surface.view) ? right - left : DEFAULT_CELL_PX;
}

/** Where the top-left of the ghost goes on screen. */
function cornerOf(
  source: Surface,
  { target, key, grab, item }: Carry,
  cellPx: number,
  pointer?: Pointer,
): Point {
  if (pointer) return { x: pointer.x - grab.x * cellPx, y: pointer.y - grab.y * cellPx };
  const ownKey = isGridView(source.view)
    ? { x: item.x + Math.floor(grab.x), y: item.y + Math.floor(grab.y) }
    : source.view.keyOf(item);
  const { left, top, right, bottom } = surfaceOf(target)?.boxOfKey(key) ?? source.boxOfKey(ownKey);
  const inset = (Math.min(right - left, bottom - top) - cellPx) / 2 - HOVER_CELLS * cellPx;
  return { x: left + inset - Math.floor(grab.x) * cellPx, y: top + inset - Math.floor(grab.y) * cellPx };
}

/** The items in hand, each where it lies beside the one that was grabbed. */
function fill(box: HTMLElement, config: ViewConfig, carry: Carry): void {
  box.textContent = '';
  for (const item of layoutInHand(config.inventory, carry)) {
    const view = createView(config.inventory, item);
    applyLook(view, lookOf(config, { ...item, equipped: false }, 'carried'));
    view.removeAttribute('part');
    box.appendChild(view);
  }
}

/** Whether the items in hand look different, by the player's doing or the game's. */
function isOutdated(carry: Carry, { config, touched }: Drawn, before: Partial<Drawn>): boolean {
  const { item, rotation, part, others = [] } = before.carry ?? {};
  const [inHand, drawn] = [
    [carry.item, ...(carry.others ?? [])],
    [item, ...others],
  ];
  if (carry.rotation !== rotation || carry.part !== part || config.version !== before.config?.version)
    return true;
  if (inHand.length !== drawn.length || inHand.some((each, index) => each !== drawn[index])) return true;
  // An item stays the same object when its type, or what lies in its sockets, changes.
  return (
    touched !== before.touched && (!!touched.type || inHand.some(({ id }) => touched.holders?.includes(id)))
  );
}

/** The carried item. It moves by transform alone, outside any template. */
export function ghost(layer: HTMLElement): Layer {
  let shown: { box: HTMLElement; cellPx: number } | undefined;

  function create({ panel }: ViewConfig, { item }: Carry): NonNullable<typeof shown> {
    const box = document.createElement('div');
    box.setAttribute('part', 'ghost');
    box.setAttribute('aria-hidden', 'true');
    // A slot may be much larger than the cells that the item is bound for.
    const sized = [panel, ...shownBeside(panel)].find(isGrid) ?? panel;
    const cellPx = cellPxOf(sized, sized.view.keyOf(item));
    return { box, cellPx };
  }

  function moveTo({ style }: HTMLElement, screen: Screen, { x, y }: Point): void {
    style.transform = `translate(${px(screen, x)},${px(screen, y)})`;
  }

  return defineLayer(['config', 'screen', 'carry', 'pointer', 'released', 'touched'], (now, before) => {
    const { config, screen, released } = now;
    const carry = now.carry?.source === config.panel && !now.carry.resizing ? now.carry : undefined;
    if (!screen || (carry ? !before.carry : !released)) {
      shown?.box.remove();
      shown = undefined;
    }
    if (screen && carry) {
      const { box } = (shown ??= create(config, carry));
      const { shape } = carry;
      const target = surfaceOf(carry.target);
      const pointer = carry.byPointer ? now.pointer : undefined;
      if (!box.parentNode || isOutdated(carry, now, before)) {
        fill(box, config, carry);
        box.className = pointer ? 'ghost' : 'ghost gliding';
      }
      if (isGrid(target))
        shown.cellPx = (pointer ? pointer.cellPx : cellPxOf(target, carry.key)) || shown.cellPx;
      const { cellPx } = shown;
      moveTo(box, screen, cornerOf(config.panel, carry, cellPx, pointer));
      // Writing an unchanged value costs nothing, so the size needs no memory.
      box.style.setProperty('--inventory-cell-size', px(screen, cellPx));
      box.style.width = px(screen, shape.columns * cellPx);
      box.style.height = px(screen, shape.rows * cellPx);
      if (!box.parentNode) layer.appendChild(box);
    } else if (screen && shown && released?.returns) {
      const { left, top } = config.panel.boxOfItem(released.carry.item);
      shown.box.setAttribute('part', 'returning');
      shown.box.className = 'ghost gliding';
      moveTo(shown.box, screen, { x: left, y: top });
    }
  });
}
