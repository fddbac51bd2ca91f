import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { styled } from '../../shared/styled.js';
import { exportFromBags } from '../../view/own-parts.js';
import { defineListLayer, type ListColumn, type ListLayer } from '../list-state.js';

/** The headings over the columns. They lie outside the scroller, since Gameface has no sticky positioning. */
export const headings = (layer: HTMLElement, choose: (key: string) => void): ListLayer =>
  defineListLayer(
    ['config', 'columns', 'cursor', 'metrics'],
    ({ config, columns, cursor, metrics }, before) => {
      const { tiles, order = [], panel } = config;
      const focused = typeof cursor === 'object' ? cursor.heading : -1;
      if (columns !== before.columns) for (const { part } of columns) exportFromBags(panel.host, part);

      function heading(
        { field: { key }, label, part, className, style }: ListColumn,
        index: number,
      ): TemplateResult {
        const sort = order[0] === key ? 'ascending' : order[0] === `-${key}` ? 'descending' : '';
        const isFocused = index === focused;
        return html`<div
          part="heading ${part} ${sort} ${isFocused ? 'cursor' : ''}"
          class="heading ${tiles ? 'chip' : className} ${sort && 'sorted'} ${isFocused ? 'focused' : ''}"
          role="columnheader"
          aria-sort=${sort || 'none'}
          ${styled(tiles ? '' : style)}
          @click=${() => choose(key)}
        >
          <span class="caption">${label}</span>
          <div class="arrow ${sort}"></div>
        </div>`;
      }

      // The spacers stand over the icons and the scrollbar, so that each heading lies over its column.
      render(
        [
          tiles ? nothing : html`<div class="over-icons"></div>`,
          // New nodes for a new order, since Orca says "Rows reordered" for each change of `aria-sort`.
          keyed(order[0], columns.map(heading)),
          html`<div class="over-scrollbar" ${styled(`width:${metrics.scrollbarWidth}px`)}></div>`,
        ],
        layer,
      );
    },
  );
