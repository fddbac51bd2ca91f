import { html, nothing, type TemplateResult } from 'lit';
import { art } from '../shared/art.js';
import { styled } from '../shared/styled.js';
import type { Look } from './look.js';

/** A socket's maximum size in cells, and the fraction of that size left as a gap. */
const LARGEST = 0.8;
const GAP = 0.14;

/** Draws an item's sockets in its container's layout, rotated with the item and as large as fits. */
export function sockets(
  { sockets: gems = [], type, shape, rotation }: Look,
  redraw: () => void,
  hasFace: boolean,
): TemplateResult[] {
  const { columns = 1, rows = 1 } = type.container ?? {};
  const [across, down] = rotation % 180 ? [rows, columns] : [columns, rows];
  // With no art, the name has the upper half.
  const room = hasFace ? shape.rows : shape.rows / 2;
  const pitch = Math.min(LARGEST, (0.92 * shape.columns) / across, (0.92 * room) / down);
  const side = pitch * (1 - GAP);
  return gems.map((gem, index) => {
    let [x, y] = [(index % columns) - (columns - 1) / 2, Math.floor(index / columns) - (rows - 1) / 2];
    for (let turned = 0; turned < rotation; turned += 90) [x, y] = [-y, x];
    const left = shape.columns / 2 + x * pitch - side / 2;
    const top = shape.rows - room / 2 + y * pitch - side / 2;
    const style =
      `left:${(100 * left) / shape.columns}%;top:${(100 * top) / shape.rows}%;` +
      `width:${(100 * side) / shape.columns}%;height:${(100 * side) / shape.rows}%`;
    const inside = gem ? (art(gem.image, redraw, { columns: 1, rows: 1 }) ?? gem.name[0]) : nothing;
    return html`<div part="socket" class="socket" ${styled(style)}>${inside}</div>`;
  });
}
