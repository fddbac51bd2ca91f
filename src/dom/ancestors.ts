/** An element and all around it as they are drawn: through slots and shadow roots. */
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

/** An open dialog that shuts the rest of the page out. */
export function isModal(element: Element): boolean {
  if (element.getAttribute('aria-modal') === 'true') return true;
  if (element.localName !== 'dialog') return false;
  try {
    return element.matches(':modal');
  } catch {
    // Before `:modal`, only its default style tells.
    return getComputedStyle(element).position === 'fixed';
  }
}
