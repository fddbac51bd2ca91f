import { html, nothing, render, type TemplateResult } from 'lit';
import type { Surface } from '../../../input/surface.js';
import { repeatUntilCurrent } from '../../../dom/late-styles.js';
import type { Dispatch } from '../../../player/actions/intents.js';
import { isGridView } from '../../../player/grid-view.js';
import { text } from '../../../i18n/strings.js';
import { defineLayer, type Layer, type ViewConfig } from '../render-state.js';

/** As long as the animations of `.opening` and `.closing`. */
const TOGGLE_MS = 160;

function header(
  { title, closable, hasSortButton, container, movable, panel }: ViewConfig,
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
        <span part="label" class="label ${container?.columns === 1 && isGridView(panel.view) ? 'narrow' : ''}"
          >${title ?? (movable ? text('inventory') : '')}</span
        >
        ${hasSortButton ? button('sort', text('sort')) : nothing}
        ${closable ? button('close', html`<span class="cross">×</span>`) : nothing}
      </div>`
    : nothing;
}

/** The panel around everything: whether it is open, its accessible name and its header. */
export function frame({ frame: panel, cells }: Surface, help: HTMLElement, dispatch: Dispatch): Layer {
  const head = panel.querySelector('.head') as HTMLElement;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function toggle(isOpen: boolean, isAnimated: boolean): void {
    const phase = isAnimated ? (isOpen ? ' opening' : ' closing') : '';
    clearTimeout(timer);
    timer = phase ? setTimeout(() => toggle(isOpen, false), TOGGLE_MS) : undefined;
    panel.setAttribute('part', `panel${phase}`);
    panel.className = `panel${phase || (isOpen ? '' : ' closed')}`;
  }

  // A shaped item's cells lie in a box with `pointer-events: none`, so they get the panel's value from `--hit`.
  const followPointerEvents = (): void =>
    cells.style.setProperty('--hit', getComputedStyle(panel).pointerEvents || 'auto');
  panel.onmouseover = followPointerEvents;

  return defineLayer(['config'], ({ config }, { config: before }) => {
    const { container, isOpen } = config;
    const hasToggled = !!before && !before.closed !== !config.closed;
    if (hasToggled || !timer || !container) toggle(isOpen, hasToggled && !!container);
    if (!container) return;
    cells.setAttribute('aria-label', config.panel.label);
    // Skipped while closing: `--hit` would become `none`, and every item would be restyled on the next opening.
    if (isOpen) {
      followPointerEvents();
      repeatUntilCurrent(() => !panel.matches('.closing, .closed') && followPointerEvents());
    }
    help.textContent = config.panel.view.help ?? text('help');
    render(header(config, dispatch), head);
  });
}
