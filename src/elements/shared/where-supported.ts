import { css, type CSSResult } from 'lit';
import { isBrowser } from '../../dom/engine.js';

/**
 * Includes rules only where `CSS.supports()` accepts a condition. The at-rule for this is a parse error in
 * Gameface, which may then apply its body anyway.
 */
export function whereSupported(condition: string, rules: CSSResult): CSSResult {
  return isBrowser() && globalThis.CSS?.supports?.(condition) ? rules : css``;
}
