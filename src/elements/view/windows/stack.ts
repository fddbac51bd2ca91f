// The stacking order of movable panels.
import { surfaces, type Surface } from '../../../input/surface.js';
import { lineage } from '../../../dom/ancestors.js';
import { repeatUntilCurrent } from '../../../dom/late-styles.js';
import { isStackingContext } from '../../../dom/stacking.js';
import type { ViewHost } from '../settings.js';

/** The windows that have been raised, the lowest first. */
let raised: Surface[] = [];
/** The `z-index` that the page gave each element, before the kit wrote its own. */
const pageZIndexes = new WeakMap<Element, number>();

export const isBagWindow = (host: Element): boolean => host.classList.contains('window');

export const movableSurfaces = (): Surface[] =>
  [...surfaces].filter(({ host }) => (host as ViewHost).movable);

/** Greater for a window that lies higher. Bags lie above panels, or one could vanish behind a neighbour. */
export const rankOf = (surface: Surface): number =>
  raised.indexOf(surface) + (isBagWindow(surface.host) ? raised.length + 1 : 0);

/** The ancestor that forms a window's stacking context, if any. */
const stackingContextOf = ({ host }: Surface): Element | undefined =>
  lineage(host).find((each) => each.localName !== host.localName && isStackingContext(each));

const pageZIndexOf = ({ host }: Surface): number =>
  pageZIndexes.get(host) ?? (parseInt(getComputedStyle(host).zIndex) || 0);

/**
 * Reassigns the `z-index` of all windows in one stacking context. Numbering restarts from the highest value
 * that the page gave one of them, so that they never climb over what the page keeps on top, such as a pause
 * screen.
 */
function renumber(surface: Surface): void {
  const layer = stackingContextOf(surface);
  const peers = movableSurfaces().filter((other) => stackingContextOf(other) === layer);
  let level = Math.max(0, ...peers.filter(({ isOpen }) => isOpen).map(pageZIndexOf));
  for (const peer of peers.filter((each) => raised.includes(each)).sort((a, b) => rankOf(a) - rankOf(b))) {
    const { host, frame } = peer;
    // Raise only the frame where possible, so that bag windows inside the element stack independently.
    frame.style.zIndex = `${++level}`;
    if (!isStackingContext(host)) continue;
    pageZIndexes.set(host, pageZIndexOf(peer));
    host.style.zIndex = `${level}`;
  }
}

/** Brings a panel in front of the other panels, or a bag in front of the other bags. */
export function raise(surface: Surface): void {
  if (!(surface.host as ViewHost).movable || raised[raised.length - 1] === surface) return;
  raised = [...raised.filter((other) => other !== surface), surface];
  renumber(surface);
  repeatUntilCurrent(() => renumber(surface));
}

/** Puts a newly added window above any that have been raised. If none has been, the page's order holds. */
export function joinStack(surface: Surface): void {
  if (raised.length) raise(surface);
}

export function leaveStack(surface: Surface): void {
  raised = raised.filter((other) => other !== surface);
}
