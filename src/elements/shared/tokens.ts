/** The default theme, by token name without its `--inventory-`. */
const DEFAULTS = {
  'cell-size': '3.5rem',
  'cell-gap': '0px',
  'cell-aspect': '1',
  'slot-image': 'none',
  'font-family': 'system-ui,sans-serif',
  'font-size': '.875rem',
  'heading-font-family': 'system-ui,sans-serif',
  padding: '.75rem',
  radius: '.5rem',
  'item-radius': '.2rem',
  'row-height': '2.25rem',
  'card-width': '17rem',
  color: '#e8ecf2',
  'muted-color': '#a3aebe',
  accent: '#f2c261',
  good: '#62dc96',
  bad: '#ff8378',
  'panel-color': '#171b23',
  'panel-image': 'linear-gradient(#ffffff0d,#ffffff00 5rem)',
  'panel-shadow': '0 .5rem 1.5rem #00000059',
  'border-color': '#394253',
  'cell-color': '#0d1015',
  'line-color': '#252c38',
  'item-color': '#252c39',
  'item-border-color': '#505b6f',
  'card-color': '#11141b',
  'rarity-uncommon': '#5fc27a',
  'rarity-rare': '#62a9ff',
  'rarity-epic': '#c58cff',
  'rarity-legendary': '#ffa93f',
};

const prefixed = (tokens: object): [string, string][] =>
  Object.entries(tokens).map(([name, value]) => [`--inventory-${name}`, value]);

export const TOKENS = prefixed(DEFAULTS).map(([name]) => name);

export const declarations = (tokens: Partial<typeof DEFAULTS>): string =>
  prefixed(tokens)
    .map((token) => token.join(':'))
    .join(';');

let isInstalled = false;

/**
 * Gives the tokens defaults that every rule of the page overrides. Gameface takes no `var()` fallback,
 * and a default on `:host` would beat an ancestor's value.
 */
export function installTokens(): void {
  if (isInstalled) return;
  isInstalled = true;
  if ('adoptedStyleSheets' in document && typeof globalThis.CSS?.registerProperty === 'function') {
    // An initial value loses even to `@layer` rules, and a strict Content-Security-Policy allows it.
    for (const [name, initialValue] of prefixed(DEFAULTS)) {
      try {
        // As a length, a gap of a bare `0` is valid inside calc() too.
        const syntax = name.endsWith('-gap') ? '<length>' : '*';
        CSS.registerProperty({ name, syntax, initialValue, inherits: true });
      } catch {
        // Another copy of the kit, or the page, has registered it.
      }
    }
  } else {
    const style = document.createElement('style');
    // `html` is the root, and unlike `:root` it does not outrank the page's own `html` rule.
    style.textContent = `html{${declarations(DEFAULTS)}}`;
    document.head.insertBefore(style, document.head.firstChild);
  }
}
