import { Directive, directive } from 'lit/directive.js';
import type { ElementPart } from 'lit/directive.js';

class Styled extends Directive {
  private written = '';

  render(_css: string): void {}

  override update({ element }: ElementPart, [css]: [string]): void {
    if (css !== this.written) (element as HTMLElement).style.cssText = this.written = css;
  }
}

/**
 * Sets an element's inline style. A `style` attribute would need `unsafe-inline` in a
 * Content-Security-Policy.
 */
export const styled = directive(Styled);
