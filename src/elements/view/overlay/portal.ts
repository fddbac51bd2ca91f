// In an engine with no top layer, the view's ancestors can clip the overlay or stack it under other content.
// The overlay then moves into a stand-in element at the end of the page.
import { isModal, lineage } from '../../../dom/ancestors.js';
import { zoomOf } from '../../../dom/boxes.js';
import type { Cleanups } from '../../../dom/cleanups.js';
import { isStackingContext } from '../../../dom/stacking.js';
import { TOKENS } from '../../shared/tokens.js';

/** Overrides the page's rules for the view, which match its stand-in too. */
const RESET =
  'position:fixed;left:0;top:0;z-index:2147483647;display:flex;width:0;height:0;min-width:0;min-height:0;' +
  'margin:0;padding:0;border:none;overflow:visible;opacity:1;filter:none;animation:none;transition:none;' +
  'box-shadow:none;pointer-events:none;transform-origin:0 0;';

export const isTrapped = (host: Element): boolean => lineage(host).some(isStackingContext);

/**
 * The stand-in's parent. Only a modal `<dialog>`'s own content can lie above it, so the stand-in goes inside,
 * and the dialog stops clipping.
 */
function homeOf(host: Element, cleanups: Cleanups): HTMLElement {
  const dialog = lineage(host).find((each) => each.localName === 'dialog' && isModal(each)) as HTMLElement;
  if (dialog && isStackingContext(dialog) && dialog.scrollHeight <= dialog.clientHeight + 1) {
    const { overflow } = dialog.style;
    dialog.style.overflow = 'visible';
    cleanups.add(() => (dialog.style.overflow = overflow));
  }
  return dialog ?? document.body;
}

/**
 * Moves `sheet` into a stand-in for `host` until the cleanups run. The stand-in has the host's tag, id, class
 * and tokens, so that the page's `::part()` rules still apply. It never binds to a store.
 */
export function openPortal(host: Element, sheet: Element, scale: number, cleanups: Cleanups): HTMLElement {
  const parent = sheet.parentNode as Node;
  const style = getComputedStyle(host);
  const home = homeOf(host, cleanups);
  // The page's rules reach a bag's view through the outermost view, so copy that view's attributes.
  const named = lineage(host).find((each) => each.getAttribute('part') !== 'bag') ?? host;
  const standIn = document.createElement(host.localName);
  standIn.setAttribute('defer-hydration', '');
  for (const name of ['id', 'class', 'theme', 'reduced-motion']) {
    if (named.hasAttribute(name)) standIn.setAttribute(name, named.getAttribute(name) as string);
  }
  standIn.setAttribute('dir', style.direction || 'ltr');
  standIn.style.cssText = `${RESET}transform:scale(${scale / zoomOf(home)})`;
  copyTokens(host, standIn);
  // Otherwise the page would see a press on a card as a press outside the view's dialog.
  for (const type of ['pointerdown', 'mousedown', 'touchstart', 'click'] as const) {
    cleanups.listen(standIn, type, (event) => event.stopPropagation());
  }
  home.appendChild(standIn).shadowRoot?.appendChild(sheet);
  cleanups.add(() => {
    parent.appendChild(sheet);
    standIn.remove();
  });
  return standIn;
}

export function copyToken(host: Element, standIn: HTMLElement, token: string): void {
  const value = getComputedStyle(host).getPropertyValue(token);
  if (value) standIn.style.setProperty(token, value);
}

export function copyTokens(host: Element, standIn: HTMLElement): void {
  for (const token of TOKENS) copyToken(host, standIn, token);
}
