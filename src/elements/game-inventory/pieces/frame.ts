import { html, nothing, render, type TemplateResult } from 'lit';
import type { Dispatch } from '../../../player/actions/intents.js';
import { text } from '../../../words/strings.js';
import { cells } from '../../shared/styled.js';
import { piece, type Piece, type Setup } from '../scene.js';

/** As long as the animations of `.opening` and `.closing`. */
const TOGGLE_MS = 160;

function header({ title, closable, hasSortButton, container }: Setup, dispatch: Dispatch): unknown {
  const button = (kind: 'sort' | 'close', label: unknown): TemplateResult =>
    html`<button
      part="button"
      class="button small"
      tabindex="-1"
      aria-label=${text(kind)}
      @click=${() => dispatch({ kind })}
    >
      ${label}
    </button>`;
  return title || closable
    ? html`<div part="header" class="header">
        <span part="label" class="label ${container?.columns === 1 ? 'narrow' : ''}">${title}</span>
        ${hasSortButton ? button('sort', text('sort')) : nothing}
        ${closable ? button('close', html`<span class="cross">×</span>`) : nothing}
      </div>`
    : nothing;
}

/** The panel around everything: whether it is open, its size, its name and its header. */
export function frame(panel: HTMLElement, help: HTMLElement, dispatch: Dispatch): Piece {
  const find = (name: string): HTMLElement => panel.querySelector(`.${name}`) as HTMLElement;
  const [head, grid, foot] = [find('head'), find('grid'), find('foot')];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function toggle(isShown: boolean, isAnimated: boolean): void {
    const phase = isAnimated ? (isShown ? ' opening' : ' closing') : '';
    clearTimeout(timer);
    timer = phase ? setTimeout(() => toggle(isShown, false), TOGGLE_MS) : undefined;
    panel.setAttribute('part', `panel${phase}`);
    panel.className = `panel${phase || (isShown ? '' : ' closed')}`;
  }

  return piece(['setup'], ({ setup }, { setup: before }) => {
    const { container, isShown } = setup;
    const hasToggled = !!before && !before.closed !== !setup.closed;
    if (hasToggled || !timer || !container) toggle(isShown, hasToggled && !!container);
    if (!container) return;
    grid.style.width = head.style.maxWidth = foot.style.maxWidth = cells(container.columns);
    grid.style.height = cells(container.rows);
    grid.setAttribute('aria-label', setup.panel.label);
    grid.setAttribute('aria-roledescription', text('role'));
    help.textContent = text('help');
    render(header(setup, dispatch), head);
  });
}
