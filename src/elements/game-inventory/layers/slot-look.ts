import type { Container } from '../../../model/index.js';
import { cellSpecAt } from '../../../player/cell-specs.js';
import type { Point } from '../../../player/points.js';
import { artStyle } from '../../shared/art.js';
import { ownParts } from '../../view/own-parts.js';
import type { GridConfig } from '../grid-state.js';

/** What one cell shows under the items. */
export interface SlotLook {
  readonly parts: string;
  readonly isReserved: boolean;
  /** The style of the placeholder's art. Like the label, it is absent while the cell is filled. */
  readonly picture?: string;
  readonly label?: string;
}

const ONE_CELL = { columns: 1, rows: 1 };

const acceptsParts = (words: readonly string[]): string[] => [
  'reserved',
  ...words.map((word) => `accepts-${word.replace(/[\s,:]+/g, '-')}`),
];

/**
 * Returns the function that gives each cell's look. That gives nothing for a cell that the grid's own background
 * draws well enough, which no cell is if there are gaps.
 */
export function slotLooks(
  { inventory, panel, projected, cellParts, placeholder }: GridConfig,
  container: Container,
  hasGaps: boolean,
  redraw: () => void,
): (cell: Point) => SlotLook | undefined {
  const usualArt = container.layout === 'slots' ? artStyle(placeholder, redraw, ONE_CELL) : undefined;
  const reservedParts = ownParts(panel.host, 'cells', acceptsParts);
  return ({ x, y }) => {
    if (!container.usable(x, y)) return;
    const spec = cellSpecAt(container, { x, y });
    const own = cellParts?.(x, y);
    const isVacant = !container.itemAt(x, y) && !projected().some((each) => each.x === x && each.y === y);
    if (!hasGaps && !spec && !own && !(isVacant && usualArt)) return;
    const { accepts, pinned, label } = spec ?? {};
    // A cell that is kept for one type shows that type, unless the game has named the cell.
    const onlyType = !label && accepts?.length === 1 ? inventory.type(accepts[0] as string) : undefined;
    const picture = isVacant ? (artStyle(onlyType?.image, redraw, ONE_CELL) ?? usualArt) : undefined;
    return {
      parts: ['slot', isVacant && 'vacant', pinned && 'pinned', accepts && reservedParts?.(accepts), own]
        .filter(Boolean)
        .join(' '),
      isReserved: !!accepts,
      picture,
      label: isVacant ? label || (picture ? undefined : onlyType?.name) : undefined,
    };
  };
}
