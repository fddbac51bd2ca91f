import { hasFocus, type Surface } from '../../../input/surface.js';
import { emit } from '../../events.js';

/** Returns a function that has a screen reader say some words, after the panel's name if that is given. */
export function liveRegion(surface: Surface, ownRegion: HTMLElement): (words: string, name?: string) => void {
  let isNew = true;
  queueMicrotask(() => (isNew = false));
  return (words, name = '') => {
    // A live region that is new on the page is not heard yet, so a bag speaks through the grid that opened it.
    const outer = isNew && (surface.host.getRootNode() as ShadowRoot);
    const region =
      (outer && outer.host?.localName === surface.host.localName && outer.querySelector('.speech')) ||
      ownRegion;
    // A screen reader names a grid itself as the focus arrives.
    const isNamed = hasFocus(surface);
    // A live region speaks only what has changed.
    region.textContent = `${isNamed ? '' : name}${words}${region.textContent?.endsWith('\u00a0') ? '' : '\u00a0'}`;
    if (name && isNamed) {
      const silent = region.insertBefore(document.createElement('span'), region.firstChild);
      silent.setAttribute('aria-hidden', 'true');
      silent.textContent = name;
    }
    emit(surface.host, 'inventory-announce', { text: name + words });
  };
}
