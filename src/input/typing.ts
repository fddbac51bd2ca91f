import { focused } from '../dom/ancestors.js';

/** The `<input>` types that take no text. */
const BUTTON_TYPES = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/i;
const TEXT_ROLES = /^(textbox|searchbox|combobox|spinbutton)$/;
/** What a browser reports for a key that an input method or a screen keyboard is handling. */
const COMPOSING_KEY_CODE = 229;

export function takesText(element: Element): boolean {
  const { localName, isContentEditable, editContext } = element as HTMLElement & { editContext?: unknown };
  if (localName === 'input') return !BUTTON_TYPES.test(element.getAttribute('type') ?? '');
  return (
    localName === 'textarea' ||
    localName === 'select' ||
    !!editContext ||
    (isContentEditable ?? (element.getAttribute('contenteditable') ?? 'false') !== 'false') ||
    TEXT_ROLES.test(element.getAttribute('role') ?? '')
  );
}

/**
 * A custom element that has the focus without being focusable may have a text field in a closed shadow root.
 */
const hidesField = (element: Element): boolean =>
  element.localName.includes('-') && !element.shadowRoot && !element.hasAttribute('tabindex');

/** Whether the player is typing, so that every key belongs to a field of the page. */
export function isTyping(event?: KeyboardEvent): boolean {
  if (event?.isComposing || event?.keyCode === COMPOSING_KEY_CODE) return true;
  const element = focused();
  return !!element && (takesText(element) || hidesField(element));
}
