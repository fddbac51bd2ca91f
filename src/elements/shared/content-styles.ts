import { supportsAdoptingStyleSheets } from 'lit';

/** A game that builds a new text for every change must not fill the memory with sheets. */
const MAX_SHEETS = 50;

const sheets = new Map<string, CSSStyleSheet>();
const inUse = new WeakMap<ShadowRoot, { css: string; remove(): void }>();

/** One sheet serves every root, and a strict Content-Security-Policy allows it. */
function adoptSheet(root: ShadowRoot, css: string): () => void {
  if (sheets.size > MAX_SHEETS) sheets.clear();
  if (!sheets.has(css)) sheets.set(css, new CSSStyleSheet()).get(css)?.replaceSync(css);
  const sheet = sheets.get(css) as CSSStyleSheet;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet));
}

function insertStyle(root: ShadowRoot, css: string): () => void {
  const style = document.createElement('style');
  style.textContent = css;
  // Straight after the kit's own styles, so that the game's rules win a tie.
  const own = Array.from(root.children).filter(({ localName }) => localName === 'style');
  root.insertBefore(style, own.pop()?.nextSibling ?? null);
  return () => style.remove();
}

/** Gives a shadow root CSS that only some content needs, such as `contentStyles`, in place of any that it had. */
export function useContentStyles(root: ShadowRoot, css: string | undefined): void {
  const before = inUse.get(root);
  if (before?.css === css) return;
  before?.remove();
  if (css)
    inUse.set(root, { css, remove: (supportsAdoptingStyleSheets ? adoptSheet : insertStyle)(root, css) });
  else inUse.delete(root);
}
