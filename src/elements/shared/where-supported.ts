import { css, type CSSResult } from 'lit';

/**
 * Rules for the browsers that meet a condition of `CSS.supports()`. The at-rule for this is a parse error in
 * Gameface, where its body may apply all the same. Gameface is told apart by having no pointer events, since
 * nothing confirms what its own `CSS.supports()` would answer.
 */
export function whereSupported(condition: string, rules: CSSResult): CSSResult {
  const isBrowser = typeof PointerEvent === 'function';
  return isBrowser && globalThis.CSS?.supports?.(condition) ? rules : css``;
}
