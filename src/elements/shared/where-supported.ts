import { css, type CSSResult } from 'lit';
import { isBrowser } from '../../dom/engine.js';

/**
 * Rules for the browsers that meet a condition of `CSS.supports()`. The at-rule for this is a parse error in
 * Gameface, where its body may apply all the same.
 */
export function whereSupported(condition: string, rules: CSSResult): CSSResult {
  return isBrowser() && globalThis.CSS?.supports?.(condition) ? rules : css``;
}
