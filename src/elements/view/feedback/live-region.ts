import { hasFocus, type Surface } from '../../../input/surface.js';
import { emit } from '../../events.js';

/** Returns a function that announces a text to screen readers, after the panel's name if that is given. */
export function liveRegion(
  surface: Surface,
  ownRegion: HTMLElement,
): (message: string, name?: string) => void {
  let isNew = true;
  queueMicrotask(() => (isNew = false));
  return (message, name = '') => {
    // Screen readers ignore a live region that has only just been added, so a new bag uses its parent view's.
    const outer = isNew && (surface.host.getRootNode() as ShadowRoot);
    const region =
      (outer && outer.host?.localName === surface.host.localName && outer.querySelector('.speech')) ||
      ownRegion;
    // A screen reader reads a view's name by itself when the view gets the focus. A game's element has one name
    // for all the views on it.
    const isNamed = !surface.gameElement && hasFocus(surface);
    // A live region announces only changes, so a trailing space alternates to let the same text repeat.
    region.textContent = `${isNamed ? '' : name}${message}${region.textContent?.endsWith('\u00a0') ? '' : '\u00a0'}`;
    if (name && isNamed) {
      const silent = region.insertBefore(document.createElement('div'), region.firstChild);
      silent.setAttribute('aria-hidden', 'true');
      silent.textContent = name;
    }
    emit(surface.host, 'inventory-announce', { text: name + message });
  };
}
