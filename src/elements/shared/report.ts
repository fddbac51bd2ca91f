const reported = new WeakMap<Element, Set<string>>();

/** One console error for each distinct fault in an element's markup. */
export function report(element: Element, cause: string): void {
  const causes = reported.get(element) ?? new Set();
  if (causes.has(cause)) return;
  reported.set(element, causes.add(cause));
  const label = ['id', 'container', 'item-id', 'name']
    .filter((name) => element.getAttribute(name))
    .map((name) => ` ${name}="${element.getAttribute(name)}"`)
    .join('');
  console.error(`<${element.localName}${label}>: ${cause}`);
}
