// The order in which movable panels lie over each other.
import { surfaces, type Surface } from '../../../input/surface.js';
import { lineage } from '../../../dom/ancestors.js';
import { repeatUntilCurrent } from '../../../dom/late-styles.js';
import { isOwnLayer } from '../../../dom/stacking.js';
import type { ViewHost } from '../settings.js';

/** The windows that have been raised, the lowest first. */
let raised: Surface[] = [];
/** The `z-index` that the page gave each element, before the kit wrote its own. */
const pagesLevels = new WeakMap<Element, number>();

export const isBagWindow = (host: Element): boolean => host.classList.contains('window');

export const movableSurfaces = (): Surface[] =>
  [...surfaces].filter(({ host }) => (host as ViewHost).movable);

/** Greater for a window that lies higher. Bags lie above panels, or one could vanish behind a neighbour. */
export const rankOf = (surface: Surface): number =>
  raised.indexOf(surface) + (isBagWindow(surface.host) ? raised.length + 1 : 0);

/** The ancestor inside which a window's `z-index` counts, if any. */
const layerOf = ({ host }: Surface): Element | undefined =>
  lineage(host).find((each) => each.localName !== host.localName && isOwnLayer(each));

const pagesLevelOf = ({ host }: Surface): number =>
  pagesLevels.get(host) ?? (parseInt(getComputedStyle(host).zIndex) || 0);

/**
 * Numbers the windows around one afresh from the highest `z-index` that the page
 * gave one of them, so they never climb over what the page keeps above them, such as a pause screen.
 */
function renumber(surface: Surface): void {
  const layer = layerOf(surface);
  const peers = movableSurfaces().filter((other) => layerOf(other) === layer);
  let level = Math.max(0, ...peers.filter(({ isOpen }) => isOpen).map(pagesLevelOf));
  for (const peer of peers.filter((each) => raised.includes(each)).sort((a, b) => rankOf(a) - rankOf(b))) {
    const { host, frame } = peer;
    // Raising the frame alone leaves the windows inside the element free to be stacked by themselves.
    frame.style.zIndex = `${++level}`;
    if (!isOwnLayer(host)) continue;
    pagesLevels.set(host, pagesLevelOf(peer));
    host.style.zIndex = `${level}`;
  }
}

/** Puts a window on top of its kind. */
export function raise(surface: Surface): void {
  if (!(surface.host as ViewHost).movable || raised[raised.length - 1] === surface) return;
  raised = [...raised.filter((other) => other !== surface), surface];
  renumber(surface);
  repeatUntilCurrent(() => renumber(surface));
}

/** Puts a window that is new on the page over any that have been raised. Until then, the page's order holds. */
export function joinStack(surface: Surface): void {
  if (raised.length) raise(surface);
}

export function leaveStack(surface: Surface): void {
  raised = raised.filter((other) => other !== surface);
}
