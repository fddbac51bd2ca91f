import { adoptStyles, type LitElement } from 'lit';
import { report } from './report.js';

/** An element's styles and listeners belong to the window that loaded the kit. False, with an error, in another. */
export function isAtHome(element: LitElement, saysSo = true): boolean {
  const isHome = element.ownerDocument === document;
  if (!isHome && saysSo) {
    report(
      element,
      'it is in another document. Load the kit in that document, and create the element there.',
    );
  }
  return isHome;
}

/** A shadow root loses its style sheets on the way to another document and back. */
export function restoreStyles(element: LitElement): void {
  const { shadowRoot, constructor } = element;
  if (shadowRoot?.adoptedStyleSheets?.length === 0 && element.ownerDocument === document) {
    adoptStyles(shadowRoot, (constructor as typeof LitElement).elementStyles);
  }
}
