import { html, nothing, type TemplateResult } from 'lit';
import { art } from '../shared/art.js';
import { across, down, heightOf } from '../shared/cell-lengths.js';
import { styled } from '../shared/styled.js';
import type { Look } from './look.js';

/** A socket's maximum size in cells, and the fraction of that size left as a gap. */
const LARGEST = 0.8;
const GAP = 0.14;
/** The share of the item that its sockets may fill. */
const FILL = 0.92;

/** Draws an item's sockets in its container's layout, rotated with the item and as large as fits. */
export function sockets(
  { sockets: gems = [], type, shape, rotation }: Look,
  redraw: () => void,
  hasFace: boolean,
): TemplateResult {
  const { columns = 1, rows = 1 } = type.container ?? {};
  const [wide, high] = rotation % 180 ? [rows, columns] : [columns, rows];
  // With no art, the name has the upper half.
  const room = hasFace ? shape.rows : shape.rows / 2;
  const byWidth = Math.min(LARGEST, (FILL * shape.columns) / wide);
  const byHeight = (FILL * room) / high;
  // The maximums keep the sockets round in cells of any proportions.
  const box =
    `width:${across(wide * byWidth)};max-width:${down(wide * byHeight)};` +
    `height:${across(high * byWidth)};max-height:${down(high * byHeight)};` +
    (hasFace ? '' : `margin-top:${heightOf(shape.rows, 0.5)}`);
  const socket = (gem: (typeof gems)[number], index: number): TemplateResult => {
    let [x, y] = [(index % columns) - (columns - 1) / 2, Math.floor(index / columns) - (rows - 1) / 2];
    for (let turned = 0; turned < rotation; turned += 90) [x, y] = [-y, x];
    const side = 100 * (1 - GAP);
    const style =
      `left:${50 + (100 * x - side / 2) / wide}%;top:${50 + (100 * y - side / 2) / high}%;` +
      `width:${side / wide}%;height:${side / high}%`;
    const inside = gem ? (art(gem.image, redraw, { columns: 1, rows: 1 }) ?? gem.name[0]) : nothing;
    return html`<div part="socket" class="socket" ${styled(style)}>${inside}</div>`;
  };
  return html`<div class="plate" ${styled(box)}>${gems.map(socket)}</div>`;
}
