import { boxOf } from '../../page/boxes.js';
import { isInside, type Point } from '../../player/points.js';
import type { Surface } from '../surface.js';

/** The cell at a point of the screen, unless the grid has none there or has scrolled it away. */
export function cellAt(surface: Surface, point: Point): ReturnType<Surface['locate']> | undefined {
  const { scroller, container } = surface;
  if (!container || !isInside(boxOf(scroller), point)) return;
  const at = surface.locate(point);
  return isInside({ left: 0, top: 0, right: container.columns, bottom: container.rows }, at) ? at : undefined;
}

/** As `cellAt`, where nothing covers the cell. */
export function uncoveredCellAt(surface: Surface, point: Point): ReturnType<typeof cellAt> {
  const { host } = surface;
  const at = cellAt(surface, point);
  const root = host.getRootNode() as Partial<DocumentOrShadowRoot>;
  if (!at || !root.elementFromPoint) return at;
  // The window of one of its own bags may lie over it.
  const hit = root.elementFromPoint(point.x, point.y);
  const isBag = (element?: Element | null): boolean => element?.localName === host.localName;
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

/** True for a button, link or field in an item's own content, which keeps its own input. */
export function isOwnControl(event: Event): boolean {
  const control = (event.target as Element).closest?.(
    'button,input,select,textarea,a[href],[contenteditable]',
  );
  if (control?.matches('.button[part~=button]')) return false;
  // One around the whole grid does not count.
  const listener = event.currentTarget as Element;
  const { host } = listener.getRootNode() as ShadowRoot;
  return !!control && (listener.contains(control) || (control !== host && host.contains(control)));
}
