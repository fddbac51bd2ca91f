// An item's built-in pieces. They are copied from prototypes and changed in place, since a template for each
// would cost a panel of items a third more script.
import { fractionOf } from '../../i18n/item-facts.js';

/** Enough for the art of a large screen. Forgetting them only costs the time to make them again. */
const MOST_PROTOTYPES = 2000;

const prototypes = new Map<string, HTMLElement>();

function copyOf(key: string, part: string, className: string, style: string): HTMLElement {
  let prototype = prototypes.get(key);
  if (!prototype) {
    if (prototypes.size > MOST_PROTOTYPES) prototypes.clear();
    prototype = document.createElement(/^(name|badge|quantity)$/.test(part) ? 'span' : 'div');
    prototype.setAttribute('part', part);
    if (className) prototype.className = className;
    if (style) prototype.style.cssText = style;
    if (part === 'durability') prototype.appendChild(document.createElement('div')).className = 'wear';
    prototypes.set(key, prototype);
  }
  return prototype.cloneNode(true) as HTMLElement;
}

interface Kept {
  node: HTMLElement;
  className: string;
  style: string;
  text?: string;
}

/** The pieces of one view. Asking for one that is as it was changes nothing. */
export class Parts {
  private readonly kept: Record<string, Kept> = {};

  private wear?: HTMLElement;
  private isLow = false;

  box(part: string, className = part, style = ''): HTMLElement {
    let kept = this.kept[part];
    if (kept?.className !== className || kept.style !== style) {
      const node = copyOf(`${part}/${className}/${style}`, part, className, style);
      kept = this.kept[part] = { node, className, style };
    }
    return kept.node;
  }

  label(part: string, text: string, className = part): HTMLElement {
    const node = this.box(part, className);
    const kept = this.kept[part] as Kept;
    if (kept.text !== text) node.textContent = kept.text = text;
    return node;
  }

  bar({ value, max }: { value: number; max: number }): HTMLElement {
    const node = this.box('durability');
    const wear = (this.wear ??= node.firstChild as HTMLElement);
    const isLow = value < max / 4;
    if (isLow !== this.isLow) wear.className = isLow ? 'wear low' : 'wear';
    this.isLow = isLow;
    // Unlike a width, this lays nothing out.
    wear.style.transform = `scaleX(${fractionOf(value, max)})`;
    return node;
  }
}
