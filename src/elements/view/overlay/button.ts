import { html, nothing, type TemplateResult } from 'lit';

interface ButtonSpec {
  /** Its `data-action`, by which tests and the guard against double clicks know it. */
  readonly action: string;
  readonly label: string;
  /** What a screen reader calls it, in place of its label. */
  readonly name?: string;
  /** Its further classes. */
  readonly look: string;
  /** The keys and the pad are on it. */
  readonly isChosen?: boolean;
  /** Why it cannot be chosen now. */
  readonly disabled?: string;
}

/** A button of a menu or a dialog. */
export const button = (
  { action, label, name, look, isChosen, disabled }: ButtonSpec,
  onClick: (event: MouseEvent) => void,
): TemplateResult =>
  html`<button
    part="button"
    class="button ${look} ${disabled ? 'disabled' : ''} ${isChosen ? 'chosen' : ''}"
    tabindex="-1"
    data-action=${action}
    aria-label=${name ?? nothing}
    aria-disabled=${!!disabled}
    @click=${onClick}
  >
    <span>${label}</span>
    ${disabled && disabled !== label ? html`<span class="why">${disabled}</span>` : nothing}
  </button>`;
