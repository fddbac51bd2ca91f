import { html, render, type TemplateResult } from 'lit';
import type { Area, Container } from '../../../model/index.js';
import { art } from '../../shared/art.js';
import { cellBox, styled } from '../../shared/styled.js';
import { piece, type Piece } from '../scene.js';

function tiles(container: Container, range: Area, picture?: TemplateResult): TemplateResult[] {
  const { x: left, y: top, columns, rows } = range;
  const found: TemplateResult[] = [];
  for (let y = top; y < top + rows; y++) {
    for (let x = left; x < left + columns; x++) {
      const start = x;
      if (!container.usable(x, y)) {
        while (x + 1 < left + columns && !container.usable(x + 1, y)) x++;
        found.push(
          html`<div part="blocked" class="blocked" ${styled(cellBox(start, y, x - start + 1))}></div>`,
        );
      } else if (picture && !container.itemAt(x, y)) {
        found.push(
          html`<div part="placeholder" class="placeholder" ${styled(cellBox(x, y))}>${picture}</div>`,
        );
      }
    }
  }
  return found;
}

/** What lies under the items. Empty cells are a background: only blocked runs and placeholders are nodes. */
export const floor = (layer: HTMLElement): Piece =>
  piece(['setup', 'touched', 'range'], ({ setup: { container, placeholder }, range }, _, again) => {
    const picture =
      container?.layout === 'slots' ? art(placeholder, again, { columns: 1, rows: 1 }) : undefined;
    render(container && (container.shape || picture) ? tiles(container, range, picture) : [], layer);
  });
