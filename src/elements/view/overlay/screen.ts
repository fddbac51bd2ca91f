// Positions cards and notes on the screen.
import { html, type TemplateResult } from 'lit';
import { screenBox } from '../../../dom/screen.js';
import { clamp, overlap, type Box } from '../../../player/points.js';
import { styled } from '../../shared/styled.js';

const GAP_PX = 8;

/** The overlay's last measurements. */
export interface Screen {
  /** Window pixels for each pixel of the overlay. */
  readonly scale: number;
  readonly cardWidth: number;
}

/** The position of a card's top edge, or of its bottom edge if `isAbove`. */
export type Anchor = [x: number, y: number, isAbove: boolean];

/** Converts a length in window pixels to a CSS length in the overlay. */
export const px = ({ scale }: Screen, length: number): string => `${length / scale}px`;

/**
 * Where an item's card goes: outside `panel` if it covers none of `others` there, or else next to the item. A
 * `cardHeight` of 0 means that it has not been measured yet.
 */
export function beside(
  screen: Screen,
  item: Box,
  cardHeight: number,
  panel = item,
  others: Box[] = [],
): Anchor {
  const width = screen.cardWidth;
  const height = (cardHeight || width) + GAP_PX;
  const seen = screenBox();
  const middle = (item.left + item.right - width) / 2;
  const around = ({ left, top, right, bottom }: Box): Anchor[] => [
    [right + GAP_PX, item.top, false],
    [left - GAP_PX - width, item.top, false],
    [middle, bottom + GAP_PX, false],
    [middle, top - GAP_PX, true],
  ];
  const hidden = (boxes: Box[], [x, y, isAbove]: Anchor): number => {
    const left = clamp(x, seen.left, seen.right - width);
    const top = clamp(isAbove ? y - height : y, seen.top, seen.bottom - height);
    const card = { left, top, right: left + width, bottom: top + height };
    return boxes.reduce((sum, box) => sum + overlap(card, box), 0);
  };
  const outside = around(panel).find((anchor) => !hidden([panel, ...others], anchor));
  return outside ?? (around(item).sort((a, b) => hidden([item], a) - hidden([item], b))[0] as Anchor);
}

/** Where a line of text goes: centred under a box. */
export const under = ({ cardWidth }: Screen, { left, right, bottom }: Box): Anchor => [
  (left + right - cardWidth) / 2,
  bottom + GAP_PX,
  false,
];

/**
 * Keeps content on screen whatever its height, by putting it after a shrinkable spacer in a column as tall as
 * the screen.
 */
export function floating(screen: Screen, [x, y, isAbove]: Anchor, content: TemplateResult): TemplateResult {
  const seen = screenBox();
  const left = clamp(x, seen.left + GAP_PX, seen.right - screen.cardWidth - GAP_PX);
  const margins = `margin-top:${px(screen, seen.top)};margin-bottom:${px(screen, innerHeight - seen.bottom)}`;
  const column = `left:${px(screen, left)};${margins};flex-direction:${isAbove ? 'column-reverse' : 'column'}`;
  const spacer = `height:${px(screen, Math.max(0, (isAbove ? seen.bottom - y : y - seen.top) - GAP_PX))}`;
  return html`<div class="column" ${styled(column)}>
    <div class="spacer" ${styled(spacer)}></div>
    ${content}
  </div>`;
}
