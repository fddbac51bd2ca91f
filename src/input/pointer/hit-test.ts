import { boxOf } from '../../dom/boxes.js';
import type { Hit } from '../../player/actions/pointing.js';
import { isInside, type Point } from '../../player/points.js';
import type { Surface } from '../surface.js';

/** The place at a point of the screen, unless the view has none there or has scrolled it away. */
export const hitAt = (surface: Surface, point: Point): Hit | undefined =>
  surface.container && isInside(boxOf(surface.scroller), point) ? surface.locate(point) : undefined;

/** Like `hitAt`, but undefined if another element covers the place. */
export function uncoveredHitAt(surface: Surface, point: Point): Hit | undefined {
  const host = surface.gameElement ?? surface.host;
  const at = hitAt(surface, point);
  const root = host.getRootNode() as Partial<DocumentOrShadowRoot>;
  if (!at || !root.elementFromPoint) return at;
  // A bag window inside the view's own shadow root may cover the place.
  const hit = root.elementFromPoint(point.x, point.y);
  const isBag = (element?: Element | null): boolean => element?.getAttribute('part') === 'bag';
  const { shadowRoot } = host;
  const isUnderBag =
    isBag(shadowRoot?.lastElementChild) && isBag(shadowRoot?.elementFromPoint?.(point.x, point.y));
  return host.contains(hit) && !isUnderBag ? at : undefined;
}

/** The innermost element at a point, looking into the shadow roots of `outer`. Gameface has no composedPath(). */
export function innermostAt(outer: Element, point: Point): Element {
  const inner = outer.shadowRoot?.elementFromPoint?.(point.x, point.y);
  return inner && inner.getRootNode() === outer.shadowRoot ? innermostAt(inner, point) : outer;
}

/** True for a button, link or field in an item's custom content. The kit leaves input on those alone. */
export function isOwnControl(event: Event): boolean {
  const control = (event.target as Element).closest?.(
    'button,input,select,textarea,a[href],[contenteditable]',
  );
  if (control?.matches('.button[part~=button]')) return false;
  // A control that wraps the whole view does not count.
  const listener = event.currentTarget as Element;
  const { host } = listener.getRootNode() as Partial<ShadowRoot>;
  return !!control && (listener.contains(control) || (control !== host && !!host?.contains(control)));
}
