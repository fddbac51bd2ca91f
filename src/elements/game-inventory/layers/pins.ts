import { html, render } from 'lit';
import { isInside } from '../../../player/points.js';
import { cellBox } from '../../shared/cell-lengths.js';
import { styled } from '../../shared/styled.js';
import { defineGridLayer, type GridLayer } from '../grid-state.js';

/** Marks the corner of each pinned cell in sight. It lies over the items, which would hide it otherwise. */
export const pins = (layer: HTMLElement): GridLayer =>
  defineGridLayer(['config', 'range'], ({ config, range: { x, y, columns, rows } }) => {
    const seen = { left: x, top: y, right: x + columns, bottom: y + rows };
    const pinned = config.container?.cells?.filter((cell) => cell.pinned && isInside(seen, cell)) ?? [];
    render(
      pinned.map((cell) => html`<div part="pin" class="pin" ${styled(cellBox(cell.x, cell.y))}></div>`),
      layer,
    );
  });
