import { html, nothing, render } from 'lit';
import { artBox } from '../../shared/art.js';
import { defineGridLayer, type GridLayer } from '../grid-state.js';
import { slotLooks, type SlotLook } from './slot-look.js';

function drawSlot(node: HTMLElement, look: SlotLook, hasGaps: boolean, before?: SlotLook): void {
  const { parts, isReserved, picture, label } = look;
  if (parts !== before?.parts) {
    node.setAttribute('part', parts);
    node.className = `slot${hasGaps ? ' spaced-slot' : ''}${isReserved ? ' reserved' : ''}`;
  }
  if (picture === before?.picture && label === before?.label) return;
  render(
    [
      picture ? html`<div part="placeholder" class="placeholder">${artBox(picture)}</div>` : nothing,
      label ? html`<span part="cell-label" class="cell-label" aria-hidden="true">${label}</span>` : nothing,
    ],
    node,
  );
}

/**
 * Keeps a node for each cell in sight that needs one. Cells that touch are one background image of the grid, so
 * most grids have few such nodes or none. No background can repeat an image with gaps, so then every cell has one.
 */
export function slots(layer: HTMLElement, grid: HTMLElement): GridLayer {
  let drawn = new Map<string, { node: HTMLElement; look: SlotLook }>();

  return defineGridLayer(['config', 'touched', 'range', 'hasGaps'], (now, before, redraw) => {
    const { config, range, hasGaps } = now;
    const { container, placeholder, cellParts } = config;
    if (hasGaps !== before.hasGaps) {
      grid.className = hasGaps ? 'grid spaced' : 'grid';
      layer.className = hasGaps ? 'pitched slots' : 'pitched slots flush';
      layer.textContent = '';
      drawn.clear();
    }
    // A closed panel catches up when it opens.
    if (!config.isOpen && config === before.config && hasGaps === before.hasGaps) return;
    const stale = drawn;
    drawn = new Map();
    if (container && (hasGaps || placeholder || cellParts || container.cells?.length)) {
      const { columns, rows } = container;
      const lookOf = slotLooks(config, container, hasGaps, redraw);
      for (let y = range.y; y < range.y + range.rows; y++) {
        for (let x = range.x; x < range.x + range.columns; x++) {
          const look = lookOf({ x, y });
          if (!look) continue;
          const place = `left:${(100 * x) / columns}%;top:${(100 * y) / rows}%`;
          const known = stale.get(place);
          const node = known?.node ?? layer.appendChild(document.createElement('div'));
          if (!known) node.style.cssText = place;
          drawSlot(node, look, hasGaps, known?.look);
          stale.delete(place);
          drawn.set(place, { node, look });
        }
      }
    }
    for (const { node } of stale.values()) node.remove();
  });
}
