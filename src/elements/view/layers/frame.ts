import { html, nothing, render, type TemplateResult } from 'lit';
import { repeatUntilCurrent } from '../../../dom/late-styles.js';
import type { Dispatch } from '../../../player/actions/intents.js';
import { text } from '../../../i18n/strings.js';
import { cells } from '../../shared/styled.js';
import { defineLayer, type Layer, type ViewConfig } from '../render-state.js';

/** As long as the animations of `.opening` and `.closing`. */
const TOGGLE_MS = 160;

function header(
  { title, closable, hasSortButton, container, movable }: ViewConfig,
  dispatch: Dispatch,
): unknown {
  const button = (kind: 'sort' | 'close', label: unknown): TemplateResult =>
    html`<button
      part="button ${kind}"
      class="button small"
      tabindex="-1"
      aria-label=${text(kind)}
      @click=${() => dispatch({ kind })}
    >
      ${label}
    </button>`;
  return title || closable || movable
    ? html`<div part="header" class="header ${movable ? 'grip' : ''}">
        <span part="label" class="label ${container?.columns === 1 ? 'narrow' : ''}"
          >${title ?? (movable ? text('inventory') : '')}</span
        >
        ${hasSortButton ? button('sort', text('sort')) : nothing}
        ${closable ? button('close', html`<span class="cross">×</span>`) : nothing}
      </div>`
    : nothing;
}

/** The panel around everything: whether it is open, its size, its name and its header. */
export function frame(panel: HTMLElement, help: HTMLElement, dispatch: Dispatch): Layer {
  const find = (name: string): HTMLElement => panel.querySelector(`.${name}`) as HTMLElement;
  const [head, grid, foot] = [find('head'), find('grid'), find('foot')];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function toggle(isOpen: boolean, isAnimated: boolean): void {
    const phase = isAnimated ? (isOpen ? ' opening' : ' closing') : '';
    clearTimeout(timer);
    timer = phase ? setTimeout(() => toggle(isOpen, false), TOGGLE_MS) : undefined;
    panel.setAttribute('part', `panel${phase}`);
    panel.className = `panel${phase || (isOpen ? '' : ' closed')}`;
  }

  // The cells of a shape lie in a box that takes no pointer, so they cannot inherit whether the panel does.
  const followPointerEvents = (): void =>
    grid.style.setProperty('--hit', getComputedStyle(panel).pointerEvents || 'auto');
  panel.onmouseover = followPointerEvents;

  return defineLayer(['config'], ({ config }, { config: before }) => {
    const { container, isOpen } = config;
    const hasToggled = !!before && !before.closed !== !config.closed;
    if (hasToggled || !timer || !container) toggle(isOpen, hasToggled && !!container);
    if (!container) return;
    grid.style.width = head.style.maxWidth = foot.style.maxWidth = cells(container.columns);
    grid.style.height = cells(container.rows);
    grid.setAttribute('aria-label', config.panel.label);
    grid.setAttribute('aria-colcount', `${container.columns}`);
    grid.setAttribute('aria-rowcount', `${container.rows}`);
    grid.setAttribute('aria-roledescription', text('role'));
    // A closing panel takes no pointer, and saying so would have every item styled again when it opens.
    if (isOpen) {
      followPointerEvents();
      repeatUntilCurrent(() => !panel.matches('.closing, .closed') && followPointerEvents());
    }
    help.textContent = text('help');
    render(header(config, dispatch), head);
  });
}
