// What the kit assumes of the view's script, DOM and layout.
(() => {
  const { add, box, byId, frame, groups, isWide, rect, shadow, soon } = window.selfTest;

  const checks = {
    'ES2021 syntax and BigInt': () =>
      new Function('let a; a ??= 2n ** 64n; return a?.toString().length === 20')(),
    'queueMicrotask and timers': () =>
      new Promise((resolve) => queueMicrotask(() => setTimeout(() => resolve(true), 0))),
    'Custom elements upgrade and see attributes': () => {
      const heard = [];
      const element = add(byId('bench'), 'self-test-probe');
      class Probe extends HTMLElement {
        static get observedAttributes() {
          return ['size'];
        }
        connectedCallback() {
          heard.push('in');
        }
        attributeChangedCallback() {
          heard.push('size');
        }
        disconnectedCallback() {
          heard.push('out');
        }
      }
      customElements.define('self-test-probe', Probe);
      element.setAttribute('size', '1');
      element.remove();
      return soon(() => heard.join() === 'in,size,out');
    },
    'Templates keep their comments': () => {
      const template = document.createElement('template');
      template.innerHTML = '<div><!----></div>';
      return document.importNode(template.content, true).firstChild.firstChild.nodeType === 8;
    },
    'Styles in a shadow root, and :host()': () => {
      const root = shadow('<style>:host([wide]) .a{width:30px;height:5px}</style><div class="a"></div>');
      root.host.setAttribute('wide', '');
      return soon(() => isWide(root.querySelector('.a'), 30));
    },
    'The page styles a ::part()': () => {
      add(byId('bench'), 'style', '', '.parted::part(probe){width:17px}');
      const root = shadow('<div part="first probe"></div>');
      root.host.className = 'parted';
      return soon(() => isWide(root.firstChild, 17));
    },
    'pointer-events reaches into a shadow root': () => {
      const root = shadow('<div></div>', 'pointer-events:none');
      return soon(() => getComputedStyle(root.firstChild).pointerEvents === 'none');
    },
    'A box that may shrink keeps to a max-height': () => {
      const scroller = box('flex-shrink:1;min-height:0;overflow-y:auto', box('width:10px;max-height:20px'));
      box('width:5px;height:50px', scroller);
      return soon(() => scroller.clientHeight === 20 && scroller.scrollHeight === 50);
    },
    'A slot shows its children': () => {
      const child = box('width:20px;height:5px', shadow('<slot></slot>').host);
      return soon(() => isWide(child, 20));
    },
    'Tokens reach a shadow root, and calc()': () => {
      const root = shadow('<style>.a{width:calc(var(--side) * 3);height:5px}</style><div class="a"></div>');
      root.host.style.setProperty('--side', '7px');
      return soon(() => isWide(root.querySelector('.a'), 21));
    },
    'Boxes are measured with their transforms': () => {
      const inner = box('width:10px;height:10px', box('transform:scale(2)'));
      return soon(() => isWide(inner, 20));
    },
    'A fixed box lies on the window': () => {
      const fixed = box(
        'position:fixed;left:9px;top:0;width:5px;height:5px',
        box('position:relative;left:40px'),
      );
      return soon(() => rect(fixed).left === 9);
    },
    'elementFromPoint skips pointer-events: none': () => {
      const css = 'position:fixed;left:0;top:0;width:6px;height:6px;';
      const under = box(css);
      box(`${css}pointer-events:none`);
      return soon(() => document.elementFromPoint(3, 3) === under);
    },
    'Overflow scrolls by scrollTop': () => {
      const scroller = box('width:10px;height:10px;overflow-y:auto');
      box('width:5px;height:50px', scroller);
      return soon(() => ((scroller.scrollTop = 20), Math.round(scroller.scrollTop) === 20));
    },
    'Custom events leave a shadow root, and cancel': () => {
      const root = shadow('<div></div>');
      root.host.addEventListener('probe', (event) => event.detail === 1 && event.preventDefault());
      const event = new CustomEvent('probe', { detail: 1, bubbles: true, composed: true, cancelable: true });
      root.firstChild.dispatchEvent(event);
      return event.defaultPrevented;
    },
    'The window captures first, and stopPropagation holds': () => {
      const root = shadow('<div></div>');
      const heard = [];
      window.addEventListener('order', () => heard.push('window'), { capture: true });
      root.firstChild.addEventListener('order', (event) => (heard.push('target'), event.stopPropagation()));
      document.addEventListener('order', () => heard.push('document'));
      root.firstChild.dispatchEvent(new CustomEvent('order', { bubbles: true, composed: true }));
      return heard.join() === 'window,target';
    },
    'isConnected follows a node': () => {
      const root = shadow('<div></div>');
      const wasConnected = root.firstChild.isConnected;
      root.host.remove();
      return wasConnected === true && root.firstChild.isConnected === false;
    },
    'focus() works in a shadow root': () => {
      const root = shadow('<div tabindex="0"></div>');
      root.firstChild.focus();
      return soon(() => document.activeElement === root.host && root.activeElement === root.firstChild);
    },
    'closest, getRootNode and document order': () => {
      const [first, second] = [box(), box()];
      const isOrdered = (first.compareDocumentPosition(second) & 4) > 0;
      return isOrdered && first.closest('.bench') === byId('bench') && first.getRootNode() === document;
    },
    getComputedStyle: () => {
      const element = box('overflow-y:scroll');
      return soon(() => getComputedStyle(element).overflowY === 'scroll');
    },
    MutationObserver: () =>
      new Promise((resolve) => {
        const parent = box();
        new MutationObserver(() => resolve(true)).observe(parent, { childList: true });
        box('', parent);
      }),
    ResizeObserver: () =>
      new Promise((resolve) => new ResizeObserver(() => resolve(true)).observe(box('width:5px;height:5px'))),
    'SVG images load': () =>
      new Promise((resolve) => {
        const image = add(box(), 'img');
        image.addEventListener('load', () => resolve(true));
        image.src = '../shared/art/knife.svg';
      }),
    'A TTF font loads': () => {
      const [own, fallback] = ['Cinzel', 'none-such'].map((family) => {
        const line = box('flex-direction:row;width:900px');
        const text = box(`font-family:${family};font-weight:bold;font-size:40px`, line);
        text.textContent = 'inventory';
        return text;
      });
      return soon(() => rect(fallback).width > 0 && !isWide(own, rect(fallback).width));
    },
    'navigator.getGamepads()': () => typeof navigator.getGamepads().length === 'number',
  };

  async function widthOf(element) {
    await soon(() => rect(element).width);
    return rect(element).width;
  }

  // Checked now, because the kit polyfills some of these when it loads.
  const absent =
    Object.entries({
      Intl: window.Intl,
      createTreeWalker: document.createTreeWalker,
      toggleAttribute: document.body.toggleAttribute,
      adoptedStyleSheets: document.adoptedStyleSheets,
      popover: document.body.showPopover,
      PointerEvent: window.PointerEvent,
      matchMedia: window.matchMedia,
      registerProperty: window.CSS?.registerProperty,
    })
      .flatMap(([name, value]) => (value ? [] : name))
      .join(', ') || 'none';
  let takesObjects = false;
  try {
    const element = box();
    element.addEventListener('probe', { handleEvent: () => (takesObjects = true) });
    element.dispatchEvent(new CustomEvent('probe'));
  } catch {
    // An engine that throws here does not support listener objects.
  }

  const notes = {
    'Frames until a new box is measured': async () => {
      const element = box('width:10px;height:10px');
      let frames = 0;
      for (; frames < 30 && !rect(element).width; frames++) await frame();
      return frames;
    },
    'Boxes shrink by default': async () => {
      const child = add(box('flex-direction:row;width:10px'), 'div');
      child.style.cssText = 'width:30px;height:5px';
      return (await widthOf(child)) < 30;
    },
    'A percentage refers to the direct parent': async () => {
      const parent = box('width:40px;height:5px', box('position:relative;width:100px'));
      return (await widthOf(box('position:absolute;width:50%;height:5px', parent))) < 30;
    },
    'Width of the view’s own scrollbar': async () => {
      const scroller = box('width:50px;height:50px;overflow-y:scroll');
      box('height:99px', scroller);
      return (await widthOf(scroller)) - scroller.clientWidth;
    },
    'The parser takes Lit’s markers': () => {
      const { firstChild } = Object.assign(box(), { innerHTML: '<div a$lit$="1"><?></div>' });
      return firstChild.hasAttribute('a$lit$') && firstChild.firstChild?.nodeType === 8;
    },
    'Absent APIs': () => absent,
    'A listener may be an object': () => takesObjects,
  };

  groups.push({ sheet: 'page', heading: 'The view', checks, notes });
})();
