import { boxOf } from '../page/boxes.js';
import { isInside, type Point } from '../player/points.js';
import type { Surface } from './surface.js';

/** True when the point is on a grid's cells, and nothing clips or covers them there. */
export function isOver({ host, cells, scroller }: Surface, point: Point): boolean {
  if (!isInside(boxOf(cells), point) || !isInside(boxOf(scroller), point)) return false;
  const root = host.getRootNode() as Partial<DocumentOrShadowRoot>;
  return !root.elementFromPoint || host.contains(root.elementFromPoint(point.x, point.y));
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
  if (control?.getAttribute('part') === 'button' && control.classList.contains('button')) return false;
  // One around the whole grid does not count.
  const listener = event.currentTarget as Element;
  const { host } = listener.getRootNode() as ShadowRoot;
  return !!control && (listener.contains(control) || (control !== host && host.contains(control)));
}
