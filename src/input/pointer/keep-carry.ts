// Elements that the player can click without losing the carried item, such as a stash's tabs.
import { lineage } from '../../dom/ancestors.js';
import type { Point } from '../../player/points.js';
import { takesText } from '../typing.js';
import { innermostAt } from './hit-test.js';

const TABS = '[role=tab],[data-inventory-keep]';

const closest = (outer: Element, point: Point, selector: string): Element | undefined =>
  lineage(innermostAt(outer, point)).find((element) => element.matches(selector));

export const keepsCarry = (event: Event, point: Point): boolean =>
  !!closest(event.target as Element, point, `button,${TABS}`);

/** A click on a text field, or on its label, keeps the item on the pointer while the player types. */
export const isOnField = (event: Event, point: Point): boolean =>
  lineage(innermostAt(event.target as Element, point)).some((element) =>
    takesText((element as HTMLLabelElement).control ?? element),
  );

/**
 * Clicks the tab that a drag is released on. Plain buttons are left out, because one may be a bin that waits
 * for `inventory-drop`.
 */
export function clickTabAt(point: Point): boolean {
  const outer = document.elementFromPoint?.(point.x, point.y);
  const tab = outer && closest(outer, point, TABS);
  tab?.dispatchEvent(
    new MouseEvent('click', { clientX: point.x, clientY: point.y, bubbles: true, composed: true }),
  );
  return !!tab;
}
