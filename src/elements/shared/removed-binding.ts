import type { ReactiveElement } from 'lit';

/**
 * Call from `removeAttribute`. When a binding becomes `undefined`, Vue sets a number property to 0 or a text
 * property to '', and then removes the attribute of that name. That attribute never existed, so no callback
 * runs, and the element would keep the 0.
 */
export function clearRemovedBinding(element: ReactiveElement, name: string): void {
  const property = name.replace(/-[a-z]/g, (dashed) => dashed.slice(1).toUpperCase());
  const { elementProperties } = element.constructor as typeof ReactiveElement;
  const value: unknown = elementProperties.has(property) && Reflect.get(element, property);
  if (value === 0 || value === '') Reflect.set(element, property, undefined);
}
