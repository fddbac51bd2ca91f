import type { Cleanups } from '../../../dom/cleanups.js';
import { Countdown } from '../../../dom/countdown.js';
import { statesOf } from '../../view/item-states.js';
import type { ListContent } from '../list-content.js';
import { defineListLayer, type ListLayer, type ListState } from '../list-state.js';
import { RowView } from './row-view.js';

const NEEDS = ['config', 'touched', 'columns', 'metrics', 'range', 'carry', 'card'] as const;
type RowsState = Pick<ListState, (typeof NEEDS)[number]>;

/** Whether anything has changed that a row which keeps its item could show. Scrolling and aiming change nothing. */
const mayRestyle = (now: RowsState, before: Partial<RowsState>): boolean =>
  now.config !== before.config ||
  now.touched !== before.touched ||
  now.card?.item.id !== before.card?.item.id ||
  now.carry?.item !== before.carry?.item ||
  now.carry?.part !== before.carry?.part;

/** Puts the nodes in the order of the list, which is the order in which a screen reader finds them. */
function arrange(layer: HTMLElement, wanted: readonly RowView[]): void {
  let next: Node | null = layer.firstChild;
  for (const { element } of wanted) {
    if (element === next) next = next.nextSibling;
    else layer.insertBefore(element, next);
  }
}

/** Keeps a node for each row or tile in sight, in the order of the list, and reuses those that scroll away. */
export function rows(
  layer: HTMLElement,
  { rows: sorted, reader }: ListContent,
  cleanups: Cleanups,
): ListLayer {
  let drawn: RowView[] = [];
  let isOutdated = false;
  const arrangeLater = new Countdown(() => arrange(layer, drawn));
  cleanups.add(() => arrangeLater.stop());

  return defineListLayer(NEEDS, (now, before) => {
    const { config, touched, columns, metrics, range } = now;
    const isTouched = touched !== before.touched;
    // A closed list catches up when it opens.
    if (!config.isOpen && config === before.config) return void (isOutdated ||= isTouched);
    const isForced = isOutdated || config.version !== before.config?.version || (isTouched && !!touched.type);
    const restyles = mayRestyle(now, before);
    isOutdated = false;
    if (config.tiles !== before.config?.tiles || columns !== before.columns) {
      layer.textContent = '';
      layer.className = config.tiles ? 'lines' : 'lines table';
      drawn = [];
    }

    const start = range.first * metrics.perLine;
    const room = range.count * metrics.perLine;
    const count = config.tiles ? room : Math.max(0, Math.min(room, sorted.length - start));
    const items = Array.from({ length: count }, (_, offset) => sorted.at(start + offset));
    const byId = new Map(drawn.map((row) => [row.item?.id, row]));
    const keepers = items.map((item) => item && byId.get(item.id));
    const kept = new Set(keepers.filter((row): row is RowView => !!row));
    const spares = drawn.filter((row) => !kept.has(row));

    drawn = items.map((item, offset) => {
      const keeper = keepers[offset];
      const row = keeper ?? spares.pop() ?? new RowView(reader, columns, config.tiles);
      // A bag's row may show what is inside it, though the bag itself is unchanged.
      const holdsChange = isTouched && !!item && !!touched.holders?.includes(item.id);
      row.moveTo(start + offset, metrics);
      if (!keeper || restyles)
        row.draw(config, item, item ? statesOf(now, item) : '', isForced || holdsChange || !keeper);
      return row;
    });
    for (const { element } of spares) element.remove();
    // A node that moves is styled anew with all that it holds, so that waits until a scroll has ended.
    if (restyles || now.metrics !== before.metrics) return arrange(layer, drawn);
    for (const { element } of drawn) if (!element.parentNode) layer.appendChild(element);
    arrangeLater.start();
  });
}
