// In Gameface a computed style is up to two frames old, and that of a new node is empty.
import { lineage } from './ancestors.js';
import { isBrowser } from './engine.js';
import { Remeasure } from './remeasure.js';

/** In Gameface, repeats work that reads computed styles on each frame until the styles are current. */
export function repeatUntilCurrent(work: () => void): void {
  if (!isBrowser()) new Remeasure(work).start();
}

/** Changes of attributes that the computed styles may not show yet. */
const pendingChanges = new Set<MutationRecord>();
let observer: MutationObserver | undefined;

function remember(records: MutationRecord[]): void {
  const changes = records.filter(
    ({ target, attributeName, oldValue }) => (target as Element).getAttribute(attributeName!) !== oldValue,
  );
  if (!changes.length) return;
  for (const change of changes) pendingChanges.add(change);
  const forget = (): void => changes.forEach((change) => pendingChanges.delete(change));
  requestAnimationFrame(() => requestAnimationFrame(forget));
}

/** Records attribute changes on an element and its ancestors, which `mayBeOutdated` needs. */
export function noticeChangesAround(host: Element): void {
  if (isBrowser()) return;
  observer ??= new MutationObserver(remember);
  for (const element of lineage(host))
    observer.observe(element, { attributes: true, attributeOldValue: true });
}

const declarationOf = (property: string, style: string | null): string | undefined =>
  style?.match(new RegExp(`(?:^|;)\\s*${property}\\s*:\\s*([^;]*)`))?.[1];

/**
 * Whether the computed value of a property may be stale, because the page has just changed the element or an
 * ancestor. With no property, it asks the same of the element's box. Always false in a browser.
 */
export function mayBeOutdated(element: Element, property?: string): boolean {
  if (observer) remember(observer.takeRecords());
  if (!pendingChanges.size) return false;
  const around = lineage(element);
  return [...pendingChanges].some(({ target, attributeName, oldValue }) => {
    if (!around.includes(target as Element)) return false;
    if (!property || attributeName !== 'style') return true;
    // Compare only this property. A HUD may rewrite its inline style on every frame, and a hidden view would
    // then never count as hidden.
    const style = (target as Element).getAttribute('style');
    return declarationOf(property, oldValue) !== declarationOf(property, style);
  });
}
