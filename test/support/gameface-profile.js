// Makes a browser page as poor as a Gameface view, in the ways that matter to this kit: absent APIs and
// events, a strict HTML parser, no `@supports`, boxes that do not shrink, no scrollbars, and geometry and
// computed styles that are two frames old. It does not imitate Gameface's layout.
// A classic script: it must run before any other. What the tests need for themselves is in `realBrowser`.
(() => {
  const { getBoundingClientRect } = Element.prototype;
  const { structuredClone } = window;
  const real = { structuredClone, rectOf: (element) => getBoundingClientRect.call(element) };
  window.realBrowser = real;

  // In a layer, so that every rule of the page wins.
  const defaults = new CSSStyleSheet();
  const rules = '* { flex-shrink: 0; scrollbar-width: none !important }';
  defaults.replaceSync(window.CSSLayerBlockRule ? `@layer gameface { ${rules} }` : rules);
  if (!CSS.supports('scrollbar-width: none')) defaults.insertRule('::-webkit-scrollbar { display: none }');
  document.adoptedStyleSheets = [defaults];
  const adopt = Object.getOwnPropertyDescriptor(ShadowRoot.prototype, 'adoptedStyleSheets').set;

  const remove = (owner, names) => names.split(' ').forEach((name) => delete owner[name]);
  remove(Document.prototype, 'createTreeWalker adoptedStyleSheets createRange hidden visibilityState');
  remove(ShadowRoot.prototype, 'adoptedStyleSheets');
  remove(CSSStyleSheet.prototype, 'replace replaceSync');
  remove(CustomElementRegistry.prototype, 'get whenDefined upgrade');
  remove(
    Element.prototype,
    'toggleAttribute animate scrollIntoView scrollTo scrollBy replaceChildren replaceWith',
  );
  remove(Element.prototype, 'prepend setPointerCapture checkVisibility currentCSSZoom role ariaLabel');
  remove(HTMLElement.prototype, 'hidden click attachInternals popover showPopover hidePopover togglePopover');
  remove(HTMLElement.prototype, 'tabIndex inert innerText dir title');
  remove(HTMLImageElement.prototype, 'complete naturalWidth naturalHeight decode');
  remove(Event.prototype, 'composedPath timeStamp');
  remove(MouseEvent.prototype, 'offsetX offsetY pageX pageY');
  remove(KeyboardEvent.prototype, 'key code');
  remove(Animation.prototype, 'playState effect finished ready pending startTime timeline');
  if (window.TouchEvent) {
    const [changed, down] = ['changedTouches', 'touches'].map(
      (name) => Object.getOwnPropertyDescriptor(TouchEvent.prototype, name).get,
    );
    // Coherent's own code reads the lifted finger from `touches`. A test may ask for the browser's way.
    Object.defineProperty(TouchEvent.prototype, 'touches', {
      get() {
        return (this.type === 'touchend' && !real.listsRemainingFingers ? changed : down).call(this);
      },
    });
    remove(TouchEvent.prototype, 'changedTouches targetTouches');
  }
  remove(CSS, 'supports registerProperty');
  remove(Array.prototype, 'findLast findLastIndex toSorted toReversed');
  remove(window, 'AbortController IntersectionObserver PointerEvent structuredClone matchMedia');
  remove(window, 'TextDecoder TextEncoder Intl reportError requestIdleCallback');

  for (const type of [
    'pointerdown',
    'pointermove',
    'pointerup',
    'pointercancel',
    'contextmenu',
    'dragstart',
  ]) {
    const swallow = (event) => {
      event.stopImmediatePropagation();
      if (!type.startsWith('pointer')) event.preventDefault();
    };
    addEventListener(type, swallow, true);
  }

  const { addEventListener: listen } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (type, listener, ...rest) {
    if (listener?.handleEvent) throw new TypeError('Gameface may take only functions as listeners.');
    listen.call(this ?? window, type, listener, ...rest);
  };

  const markup = Object.getOwnPropertyDescriptor(Element.prototype, 'innerHTML');
  Object.defineProperty(Element.prototype, 'innerHTML', {
    ...markup,
    set(html) {
      // The test library's own templates are not compiled, so only a kit template is judged.
      const isUncompiled = /<\?|\$lit\$/.test(html) && /\bpart(\$lit\$)?=/.test(html);
      if (isUncompiled) throw new SyntaxError(`Gameface may not parse: ${html}`);
      markup.set.call(this, html);
    },
  });

  const SUPPORTS_BLOCK = /@supports[^{]*\{(?:[^{}]*\{[^{}]*\})*[^{}]*\}/g;
  const text = Object.getOwnPropertyDescriptor(Node.prototype, 'textContent');
  Object.defineProperty(HTMLStyleElement.prototype, 'textContent', {
    ...text,
    set(css) {
      text.set.call(this, css.replace(SUPPORTS_BLOCK, ''));
    },
  });

  const SIZES = [
    [HTMLElement.prototype, 'offsetWidth'],
    [HTMLElement.prototype, 'offsetHeight'],
    [Element.prototype, 'clientWidth'],
    [Element.prototype, 'clientHeight'],
  ].map(([owner, name]) => ({ owner, name, get: Object.getOwnPropertyDescriptor(owner, name).get }));
  const roots = new WeakMap();
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    adopt.call(root, [defaults]);
    return roots.set(this, root).get(this);
  };

  // Recording every property of every element would be too slow. So these are recorded for a grid and what lies
  // around it, and any other from the first time that it is asked for.
  const AROUND_A_GRID =
    `display visibility opacity position transform perspective filter clip-path contain isolation
    z-index overflow-x overflow-y left top pointer-events animation-name`.split(/\s+/);
  const trueStyleOf = getComputedStyle.bind(window);
  const asked = new WeakMap();
  function stylesOf(element) {
    const isAround = element.matches('game-inventory, .panel') || element.querySelector('game-inventory');
    const names = [...(isAround ? AROUND_A_GRID : []), ...(asked.get(element) ?? [])];
    const style = names.length && trueStyleOf(element);
    return new Map(names.map((name) => [name, style.getPropertyValue(name)]));
  }
  function lateValue(element, name) {
    asked.set(element, (asked.get(element) ?? new Set()).add(name));
    const styles = older.get(element)?.styles;
    return styles ? (styles.get(name) ?? trueStyleOf(element).getPropertyValue(name)) : '';
  }
  window.getComputedStyle = (element, pseudo) => {
    // A test judges what the player sees, so only the kit and the demos get late styles.
    const [, caller] = new Error().stack.replace(/^Error\n/, '').split('\n');
    if (!/\/(src|dist|demo)\//.test(caller)) return trueStyleOf(element, pseudo);
    const valueOf = (name) => lateValue(element, name);
    const dashed = (name) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return new Proxy(
      {},
      { get: (_, name) => (name === 'getPropertyValue' ? valueOf : valueOf(dashed(name))) },
    );
  };

  let [older, newer] = [new Map(), new Map()];
  const measureInto = (layout, root) => {
    for (const element of root.querySelectorAll('*')) {
      if (!(element instanceof HTMLElement)) continue;
      const sizes = SIZES.map(({ name, get }) => [name, get.call(element)]);
      layout.set(element, {
        rect: real.rectOf(element),
        styles: stylesOf(element),
        ...Object.fromEntries(sizes),
      });
      if (roots.has(element)) measureInto(layout, roots.get(element));
    }
    return layout;
  };
  const nextFrame = requestAnimationFrame.bind(window);
  nextFrame(function onFrame() {
    [older, newer] = [newer, measureInto(new Map(), document)];
    nextFrame(onFrame);
  });
  Element.prototype.getBoundingClientRect = function () {
    return older.get(this)?.rect ?? new DOMRect();
  };
  for (const { owner, name } of SIZES) {
    Object.defineProperty(owner, name, {
      get() {
        return older.get(this)?.[name] ?? 0;
      },
    });
  }
})();
