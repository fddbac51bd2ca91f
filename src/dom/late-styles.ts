// In Gameface a computed style is up to two frames old, and that of a new node is empty.
import { lineage } from './ancestors.js';
import { isBrowser } from './engine.js';
import { Remeasure } from './settle.js';

/** In Gameface, repeats work that reads computed styles over the frames that they take to be current. */
export function repeatUntilCurrent(work: () => void): void {
  if (!isBrowser()) new Remeasure(work).start();
}

/** Changes of attributes that the computed styles may not show yet. */
const unseen = new Set<MutationRecord>();
let observer: MutationObserver | undefined;

function remember(records: MutationRecord[]): void {
  const changes = records.filter(
    ({ target, attributeName, oldValue }) => (target as Element).getAttribute(attributeName!) !== oldValue,
  );
  if (!changes.length) return;
  for (const change of changes) unseen.add(change);
  const forget = (): void => changes.forEach((change) => unseen.delete(change));
  requestAnimationFrame(() => requestAnimationFrame(forget));
}

/** Lets `mayBeOutdated` answer for an element and its ancestors. */
export function noticeChangesAround(host: Element): void {
  if (isBrowser()) return;
  observer ??= new MutationObserver(remember);
  for (const element of lineage(host))
    observer.observe(element, { attributes: true, attributeOldValue: true });
}

const declarationOf = (property: string, style: string | null): string | undefined =>
  style?.match(new RegExp(`(?:^|;)\\s*${property}\\s*:\\s*([^;]*)`))?.[1];

/**
 * Whether the page has just made a change that may have given a property of an element another value than the
 * computed one. With no property, the question is about its box. Never true in a browser.
 */
export function mayBeOutdated(element: Element, property?: string): boolean {
  if (observer) remember(observer.takeRecords());
  if (!unseen.size) return false;
  const around = lineage(element);
  return [...unseen].some(({ target, attributeName, oldValue }) => {
    if (!around.includes(target as Element)) return false;
    if (!property || attributeName !== 'style') return true;
    // A HUD may rewrite an inline style on every frame, which must not keep a hidden grid in play.
    const style = (target as Element).getAttribute('style');
    return declarationOf(property, oldValue) !== declarationOf(property, style);
  });
}
