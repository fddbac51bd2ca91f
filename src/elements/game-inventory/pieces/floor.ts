import { html, render, type TemplateResult } from 'lit';
import type { Area, Container } from '../../../model/index.js';
import type { Shown } from '../../../player/projected.js';
import { art } from '../../shared/art.js';
import { cellBox, styled } from '../../shared/styled.js';
import { piece, type Piece } from '../scene.js';

function tiles(
  container: Container,
  range: Area,
  taken: readonly Shown[],
  picture?: TemplateResult,
): TemplateResult[] {
  const { x: left, y: top, columns, rows } = range;
  const found: TemplateResult[] = [];
  for (let y = top; y < top + rows; y++) {
    for (let x = left; x < left + columns; x++) {
      const start = x;
      if (!container.usable(x, y)) {
        while (x + 1 < left + columns && !container.usable(x + 1, y)) x++;
        found.push(
          html`<div
            part="blocked"
            class="blocked ${container.pockets ? 'between' : ''}"
            ${styled(cellBox(start, y, x - start + 1))}
          ></div>`,
        );
      } else if (picture && !container.itemAt(x, y) && !taken.some((each) => each.x === x && each.y === y)) {
        found.push(
          html`<div part="placeholder" class="placeholder" ${styled(cellBox(x, y))}>${picture}</div>`,
        );
      }
    }
  }
  return found;
}

const wall = ({ x, y, columns, rows }: Area): TemplateResult =>
  html`<div part="pocket" class="pocket" ${styled(cellBox(x, y, columns, rows))}></div>`;

/** What lies under the items. Empty cells are a background: only blocked runs and placeholders are nodes. */
export const floor = (layer: HTMLElement): Piece =>
  piece(
    ['setup', 'touched', 'range'],
    ({ setup: { container, placeholder, projected }, range }, _, again) => {
      const picture =
        container?.layout === 'slots' ? art(placeholder, again, { columns: 1, rows: 1 }) : undefined;
      const hasTiles = container && (container.shape || container.pockets || picture);
      render(
        hasTiles ? [tiles(container, range, projected(), picture), container.pockets?.map(wall)] : [],
        layer,
      );
    },
  );
