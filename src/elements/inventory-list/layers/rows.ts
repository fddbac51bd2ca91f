import { isHighlighted } from '../../../player/carry.js';
import type { DisplayItem } from '../../../player/projections.js';
import type { ListContent } from '../list-content.js';
import { defineListLayer, type ListLayer, type ListState } from '../list-state.js';
import { Row } from './row.js';

const NEEDS = ['config', 'touched', 'columns', 'metrics', 'range', 'carry', 'card'] as const;
type RowsState = Pick<ListState, (typeof NEEDS)[number]>;

function statesOf({ config, carry, card }: RowsState, item: DisplayItem): string {
  const { inventory, kind } = config;
  const isCarried =
    carry && !carry.part && [carry.item, ...(carry.others ?? [])].some(({ id }) => id === item.id);
  return [
    isCarried && kind.isStorage && 'lifted',
    card?.item.id === item.id && 'selected',
    config.marked.includes(item.id) && 'marked',
    item.equipped && 'equipped',
    inventory.type(item.type)?.locked && 'locked',
    !item.quantity && 'empty',
    inventory.isPending(item.id) && 'pending',
    carry && kind.isStorage && isHighlighted(inventory, carry, item) && 'target',
    item.projection && 'projected',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Whether anything has changed that a row which keeps its item could show. Scrolling and aiming change nothing. */
const mayRestyle = (now: RowsState, before: Partial<RowsState>): boolean =>
  now.config !== before.config ||
  now.touched !== before.touched ||
  now.card?.item.id !== before.card?.item.id ||
  now.carry?.item !== before.carry?.item ||
  now.carry?.part !== before.carry?.part;

/** Puts the nodes in this order. Those that already follow one another stay, so a scroll moves only a few. */
function arrange(layer: HTMLElement, wanted: readonly Row[], kept: ReadonlySet<Row>): void {
  let next: Node | null = layer.firstChild;
  for (const row of wanted) {
    if (kept.has(row) && row.element === next) next = next.nextSibling;
    else layer.insertBefore(row.element, next);
  }
}

/** Keeps a node for each row or tile in sight, in the order of the list, and reuses those that scroll away. */
export function rows(layer: HTMLElement, { rows: sorted, reader }: ListContent): ListLayer {
  let drawn: Row[] = [];
  let isOutdated = false;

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
      drawn = [];
    }

    const start = range.first * metrics.perLine;
    const room = range.count * metrics.perLine;
    const count = config.tiles ? room : Math.max(0, Math.min(room, sorted.length - start));
    const items = Array.from({ length: count }, (_, offset) => sorted.at(start + offset));
    const byId = new Map(drawn.map((row) => [row.item?.id, row]));
    const keepers = items.map((item) => item && byId.get(item.id));
    const kept = new Set(keepers.filter((row): row is Row => !!row));
    const spares = drawn.filter((row) => !kept.has(row));
    for (const { element } of spares) element.remove();

    drawn = items.map((item, offset) => {
      const keeper = keepers[offset];
      const row = keeper ?? spares.pop() ?? new Row(reader, columns, config.tiles);
      // A bag's row may show what is inside it, though the bag itself is unchanged.
      const holdsChange = isTouched && !!item && !!touched.holders?.includes(item.id);
      row.setIndex(start + offset);
      if (!keeper || restyles)
        row.draw(config, item, item ? statesOf(now, item) : '', isForced || holdsChange || !keeper);
      return row;
    });
    arrange(layer, drawn, kept);

    const sheet = layer.parentNode as HTMLElement;
    sheet.style.top = `${range.first * metrics.lineHeight}px`;
    if (metrics === before.metrics) return;
    sheet.style.left = `${metrics.isRtl ? -metrics.inset : metrics.inset}px`;
    // The extra pixel keeps rounding from wrapping the last tile of a line.
    layer.style.width = metrics.tileWidth ? `${metrics.perLine * metrics.tileWidth + 1}px` : '';
  });
}
