// An item's built-in parts. They are cloned from prototypes and updated in place, because a Lit template for
// each would cost a panel of items a third more script time.
import { fractionOf, type Durability } from '../../i18n/item-facts.js';

/** Enough for the art of a large screen. Clearing the cache only costs the time to rebuild it. */
const MAX_PROTOTYPES = 2000;

const prototypes = new Map<string, HTMLElement>();

function copyOf(key: string, part: string, className: string, style: string): HTMLElement {
  let prototype = prototypes.get(key);
  if (!prototype) {
    if (prototypes.size > MAX_PROTOTYPES) prototypes.clear();
    prototype = document.createElement(/^(name|badge|quantity)$/.test(part) ? 'span' : 'div');
    prototype.setAttribute('part', part);
    if (className) prototype.className = className;
    if (style) prototype.style.cssText = style;
    if (part === 'durability') prototype.appendChild(document.createElement('div')).className = 'wear';
    prototypes.set(key, prototype);
  }
  return prototype.cloneNode(true) as HTMLElement;
}

interface CachedPart {
  node: HTMLElement;
  className: string;
  style: string;
  text?: string;
}

/** The part elements of one view. Asking for an unchanged part returns the same node, untouched. */
export class Parts {
  private readonly cached: Record<string, CachedPart> = {};

  private wear?: HTMLElement;
  private isLow = false;

  box(part: string, className = part, style = ''): HTMLElement {
    let cached = this.cached[part];
    if (cached?.className !== className || cached.style !== style) {
      const node = copyOf(`${part}/${className}/${style}`, part, className, style);
      cached = this.cached[part] = { node, className, style };
    }
    return cached.node;
  }

  label(part: string, text: string, className = part): HTMLElement {
    const node = this.box(part, className);
    const cached = this.cached[part] as CachedPart;
    if (cached.text !== text) node.textContent = cached.text = text;
    return node;
  }

  bar(durability: Durability): HTMLElement {
    const node = this.box('durability');
    this.wear ??= node.firstChild as HTMLElement;
    this.setWear(durability);
    return node;
  }

  /** Changes the length of the bar, if there is one. */
  setWear({ value, max }: Durability): void {
    const { wear } = this;
    if (!wear) return;
    const isLow = value < max / 4;
    if (isLow !== this.isLow) wear.className = isLow ? 'wear low' : 'wear';
    this.isLow = isLow;
    // A transform causes no layout, whereas a width would.
    wear.style.transform = `scaleX(${fractionOf(value, max)})`;
  }
}
