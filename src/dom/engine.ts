/**
 * Whether the page is in a browser, and not in Gameface. Gameface is told apart by having no pointer events, since
 * nothing confirms what its own `CSS.supports()` would answer.
 */
export const isBrowser = (): boolean => typeof PointerEvent === 'function';
