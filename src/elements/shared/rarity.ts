import { isBrowser } from '../../dom/engine.js';
import { repeatUntilCurrent } from '../../dom/late-styles.js';

const TIERS = ['uncommon', 'rare', 'epic', 'legendary'];

const simplified = (rarity: string): string => rarity.toLowerCase().replace(/[^\w-]+/g, '-');

/** From 1 to 4 for the built-in rarities above common, else 0. */
export const tierOf = (rarity?: string): number => (rarity ? TIERS.indexOf(simplified(rarity)) + 1 : 0);

function findToken(rarity: string, element: Element): string | undefined {
  const names = [rarity.replace(/[^\w\u0080-\uffff-]+/g, '-'), simplified(rarity)];
  const tokens = names.map((name) => `--inventory-rarity-${name}`);
  const style = getComputedStyle(element);
  // Gameface takes no `var()` fallback, so there a token must be known to be set.
  return tokens.find((token) => style.getPropertyValue(token)) ?? (isBrowser() ? tokens[0] : undefined);
}

/**
 * The CSS token for a rarity's colour. The name is the rarity as the game writes it, or its lower-case form
 * if only that is set on `element`. `redraw` is called if a stale computed style gave the wrong token.
 */
export function rarityToken(
  rarity: string | undefined,
  element: Element,
  redraw?: () => void,
): string | undefined {
  if (!rarity || simplified(rarity) === 'common') return;
  if (tierOf(rarity)) return `--inventory-rarity-${simplified(rarity)}`;
  let token = findToken(rarity, element);
  if (redraw) {
    repeatUntilCurrent(() => {
      const before = token;
      token = findToken(rarity, element);
      if (token !== before) redraw();
    });
  }
  return token;
}

/** The colour of a frame with this token. In a browser, the page may set the token later, or never. */
export const edgeColor = (token: string): string =>
  isBrowser() ? `var(${token}, var(--inventory-item-border-color))` : `var(${token})`;
