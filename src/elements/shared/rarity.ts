import { isBrowser } from '../../page/engine.js';

const TIERS = ['uncommon', 'rare', 'epic', 'legendary'];

const simplified = (rarity: string): string => rarity.toLowerCase().replace(/[^\w-]+/g, '-');

/** From 1 to 4 for the built-in rarities above common, else 0. */
export const tierOf = (rarity?: string): number => (rarity ? TIERS.indexOf(simplified(rarity)) + 1 : 0);

/**
 * The token with a rarity's colour: the rarity as the game writes it or, where only that is set around
 * `element`, in lower case. Gameface takes no `var()` fallback.
 */
export function rarityToken(rarity: string | undefined, element: Element): string | undefined {
  if (!rarity || simplified(rarity) === 'common') return;
  const [exact, plain] = [rarity.replace(/[^\w\u0080-\uffff-]+/g, '-'), simplified(rarity)].map(
    (name) => `--inventory-rarity-${name}`,
  ) as [string, string];
  if (exact === plain || tierOf(rarity)) return plain;
  const style = getComputedStyle(element);
  return !style.getPropertyValue(exact) && style.getPropertyValue(plain) ? plain : exact;
}

/** The colour of a frame with this token. In a browser, the page may set the token later, or never. */
export const edgeColor = (token: string): string =>
  isBrowser() ? `var(${token}, var(--inventory-item-border-color))` : `var(${token})`;
