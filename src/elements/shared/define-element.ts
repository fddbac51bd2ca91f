/** Does nothing without a DOM, or when another copy of the kit has the tag. */
export function defineElement(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined') return;
  try {
    // Gameface has no `get`, and there a second definition throws.
    if (!customElements.get?.(tag)) customElements.define(tag, element);
  } catch (error) {
    if (typeof customElements.get === 'function') throw error;
  }
}
