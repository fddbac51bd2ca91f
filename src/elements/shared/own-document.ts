import { adoptStyles, type LitElement } from 'lit';
import { report } from './report.js';

/**
 * Whether an element is in the document that loaded the kit, which its styles and listeners need. If not, it
 * can report an error.
 */
export function isAtHome(element: LitElement, shouldReport = true): boolean {
  const isHome = element.ownerDocument === document;
  if (!isHome && shouldReport) {
    report(
      element,
      'it is in another document. Load the kit in that document, and create the element there.',
    );
  }
  return isHome;
}

/** Restores the style sheets that a shadow root loses when it is moved to another document and back. */
export function restoreStyles(element: LitElement): void {
  const { shadowRoot, constructor } = element;
  if (shadowRoot?.adoptedStyleSheets?.length === 0 && element.ownerDocument === document) {
    adoptStyles(shadowRoot, (constructor as typeof LitElement).elementStyles);
  }
}
