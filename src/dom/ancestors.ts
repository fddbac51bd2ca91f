/** An element and its ancestors in the flat tree, which goes through slots and shadow roots. */
export function lineage(start: Element | null | undefined): Element[] {
  const found: Element[] = [];
  for (
    let at = start;
    at;
    at = at.assignedSlot ?? at.parentElement ?? (at.getRootNode() as ShadowRoot).host
  ) {
    found.push(at);
  }
  return found;
}

/** The element with the focus, looking into shadow roots. */
export function focused(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Whether an element is an open dialog that blocks the rest of the page. */
export function isModal(element: Element): boolean {
  if (element.getAttribute('aria-modal') === 'true') return true;
  if (element.localName !== 'dialog') return false;
  try {
    return element.matches(':modal');
  } catch {
    // In a browser without `:modal`, only the default style shows that a dialog is modal.
    return getComputedStyle(element).position === 'fixed';
  }
}

/** Whether an ancestor with this style places and clips a descendant that has this `position`. */
export const isContainingBlock = (style: CSSStyleDeclaration, position: string): boolean =>
  (style.transform || 'none') !== 'none' ||
  (position === 'absolute' ? style.position !== 'static' : position !== 'fixed');
