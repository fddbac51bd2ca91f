import { report } from '../shared/report.js';

/** Exports a part through every enclosing bag, so that the page can style it at any depth. */
export function exportFromBags(host: Element, name: string): void {
  for (let bag = host; bag?.getAttribute('part') === 'bag'; bag = (bag.getRootNode() as ShadowRoot).host) {
    const exported = bag.getAttribute('exportparts') ?? '';
    if (!exported.split(',').includes(name)) bag.setAttribute('exportparts', `${exported},${name}`);
  }
}

/**
 * Wraps a game's callback that returns part names. If it fails, the error is reported and it adds no parts.
 */
export function ownParts<Given extends unknown[]>(
  host: Element,
  property: string,
  list: ((...given: Given) => readonly string[] | undefined) | undefined,
): ((...given: Given) => string) | undefined {
  if (!list) return;
  return (...given) => {
    try {
      const names = list(...given) ?? [];
      if (!Array.isArray(names)) throw new TypeError('it must return a list of part names');
      const parts = names.filter(Boolean).join(' ');
      for (const name of parts.match(/[^\s,:]+/g) ?? []) exportFromBags(host, name);
      return parts;
    } catch (error) {
      report(host, `${property} failed: ${(error as Error).message}.`);
      return '';
    }
  };
}
