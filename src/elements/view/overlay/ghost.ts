import { shownBeside, surfaceOf, type Surface } from '../../../input/surface.js';
import type { Shape } from '../../../model/index.js';
import { layoutInHand, type Carry } from '../../../player/carry.js';
import { isGridView } from '../../../player/grid-view.js';
import { floored, type Point } from '../../../player/points.js';
import type { Pointer } from '../../../player/state.js';
import { applyLook } from '../../inventory-item/look.js';
import { createView, lookOf } from '../item-views.js';
import { defineLayer, type Layer, type RenderState, type ViewConfig } from '../render-state.js';
import { px, type Screen } from './screen.js';

/** How far, in cells, an item carried without a pointer floats off its landing place. */
const HOVER_CELLS = 0.14;

type Drawn = Pick<RenderState, 'config' | 'carry' | 'touched'>;

/** The ghost's cells, in pixels of the window. */
interface CellMetrics {
  readonly width: number;
  readonly height: number;
  readonly gap: number;
}

/** For a view that has no cells to say how large they are. */
const DEFAULT_CELL: CellMetrics = { width: 48, height: 48, gap: 0 };

/** The kit's own grid also has `spacing`: a cell's height and the gap between cells, as multiples of its width. */
type CellSurface = Surface & { readonly spacing?: { aspect: number; gap: number } };

const isGrid = (surface?: Surface): surface is Surface =>
  !!surface?.view.cellOf && surface.container?.layout === 'grid';

function widthAt(surface: Surface, key: unknown): number {
  const { left, right } = surface.boxOfKey(key);
  return right - left;
}

const metricsOf = (
  { spacing: { aspect, gap } = { aspect: 1, gap: 0 } }: CellSurface,
  width: number,
): CellMetrics => ({
  width,
  height: width * aspect,
  // Rounded, or the ghost would get a new size with every move.
  gap: Math.round(64 * width * gap) / 64,
});

/** Where the top-left of the ghost goes on screen. */
function cornerOf(
  source: Surface,
  { target, key, grab, item }: Carry,
  { width, height, gap }: CellMetrics,
  pointer?: Pointer,
): Point {
  const cellsBefore = ({ x, y }: Point, cells: Point): Point => ({
    x: x - cells.x * (width + gap),
    y: y - cells.y * (height + gap),
  });
  // `grab` counts from the middle of the gap before the item.
  if (pointer) return cellsBefore({ x: pointer.x + gap / 2, y: pointer.y + gap / 2 }, grab);
  const held = floored(grab);
  const ownKey = isGridView(source.view)
    ? { x: item.x + held.x, y: item.y + held.y }
    : source.view.keyOf(item);
  const { left, top, right, bottom } = surfaceOf(target)?.boxOfKey(key) ?? source.boxOfKey(ownKey);
  const spare = (Math.min((right - left) / width, (bottom - top) / height) - 1) / 2 || 0;
  const hover = HOVER_CELLS * width;
  // Over a row, the middle is the one place that is clear of the icon in either direction of writing.
  const x = (target ?? source).view.cellOf ? left + spare * width : (left + right - width) / 2;
  return cellsBefore({ x: x - hover, y: top + spare * height - hover }, held);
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

/** Writing an unchanged value costs nothing, so the size needs no memory. */
function resize({ style }: HTMLElement, screen: Screen, cell: CellMetrics, { columns, rows }: Shape): void {
  const { width, height, gap } = cell;
  style.setProperty('--inventory-cell-size', px(screen, width));
  style.setProperty('--inventory-cell-aspect', (height / width || 1).toFixed(4));
  style.setProperty('--inventory-cell-gap', px(screen, gap));
  style.width = px(screen, columns * (width + gap) - gap);
  style.height = px(screen, rows * (height + gap) - gap);
}

/** The carried item. It moves by transform alone, outside any template. */
export function ghost(layer: HTMLElement): Layer {
  let shown: { box: HTMLElement; cell: CellMetrics } | undefined;

  function create({ panel }: ViewConfig, { item }: Carry): NonNullable<typeof shown> {
    const box = document.createElement('div');
    box.setAttribute('part', 'ghost');
    box.setAttribute('aria-hidden', 'true');
    // A slot may be much larger than the cells that the item is bound for.
    const sized = [panel, ...shownBeside(panel)].find(isGrid) ?? panel;
    const cell =
      isGridView(sized.view) || isGrid(sized)
        ? metricsOf(sized, widthAt(sized, sized.view.keyOf(item)))
        : DEFAULT_CELL;
    return { box, cell };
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
      if (isGrid(target)) {
        const width = pointer ? pointer.cellPx : widthAt(target, carry.key);
        if (width) shown.cell = metricsOf(target, width);
      }
      moveTo(box, screen, cornerOf(config.panel, carry, shown.cell, pointer));
      resize(box, screen, shown.cell, shape);
      if (!box.parentNode) layer.appendChild(box);
    } else if (screen && shown && released?.returns) {
      const { left, top } = config.panel.boxOfItem(released.carry.item);
      shown.box.setAttribute('part', 'returning');
      shown.box.className = 'ghost gliding';
      moveTo(shown.box, screen, { x: left, y: top });
    }
  });
}
