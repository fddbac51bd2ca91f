// Tries each thing that the kit assumes of Gameface. A check passes by returning true, within three seconds.
(() => {
  const PATIENCE_MS = 3000;
  const byId = (id) => document.getElementById(id);
  const errors = [];
  window.addEventListener('error', (event) => errors.push(event.message));

  function add(parent, tag, className, text) {
    const element = parent.appendChild(document.createElement(tag));
    if (className) element.className = className;
    if (text) element.textContent = text;
    return element;
  }

  function box(css, parent) {
    const element = add(parent || byId('bench'), 'div');
    element.style.cssText = `display:flex;flex-direction:column;flex-shrink:0;${css || ''}`;
    return element;
  }

  function shadow(html, css) {
    const root = box(css).attachShadow({ mode: 'open' });
    root.innerHTML = html;
    return root;
  }

  const rect = (element) => element.getBoundingClientRect();
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const isWide = (element, width) => Math.abs(rect(element).width - width) < 1;

  async function soon(condition) {
    const end = Date.now() + PATIENCE_MS;
    while (!condition() && Date.now() < end) await frame();
    return !!condition();
  }

  const PAGE = {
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
    'navigator.getGamepads()': () => typeof navigator.getGamepads().length === 'number',
  };

  const bindings = [];
  let boundBox;
  const synchronize = (model) => (engine.updateWholeModel(model), engine.synchronizeModels());

  const BRIDGE = {
    'engine.whenReady resolves': () => engine.whenReady.then(() => true),
    'engine.on gives a handle with clear()': () => (engine.on('self-test', () => {}).clear(), true),
    'engine.trigger takes a nested object': () => (engine.trigger('self-test', { items: [{ x: 1 }] }), true),
    'engine.translate answers an unknown key': () =>
      [undefined, null, '', 'self-test.key'].includes(engine.translate('self-test.key')),
    'createJSModel makes a global': () => {
      engine.createJSModel('SelfTest', { inner: { count: 1 } });
      return window.SelfTest.inner.count === 1;
    },
    'An attribute that a script sets is bound': () => {
      class Handler {
        init(_, value) {
          bindings.push(value);
        }
        update(_, value) {
          bindings.push(value);
        }
        deinit() {
          bindings.push('deinit');
        }
      }
      engine.registerBindingAttribute('self-test', Handler);
      boundBox = box();
      boundBox.setAttribute('data-bind-self-test', '{{SelfTest}}');
      engine.synchronizeModels();
      return soon(() => bindings.length);
    },
    'Its handler gets the model, not a copy': () => {
      bindings[0].inner.count = 2;
      return window.SelfTest.inner.count === 2;
    },
    'It hears of a change deep in the model': () => {
      const heard = bindings.length;
      window.SelfTest.inner.count = 3;
      synchronize(window.SelfTest);
      return soon(() => bindings.length > heard);
    },
    'It hears that its element has gone': () => {
      boundBox.remove();
      engine.synchronizeModels();
      return soon(() => bindings.includes('deinit'));
    },
  };

  const inGrid = (selector) => byId('grid').shadowRoot.querySelector(selector);
  const isAt = (id, x, y) => {
    const view = inGrid(`[item-id="${id}"]`);
    if (!view || !isWide(view, 48)) return false;
    const [own, cells] = [rect(view), rect(inGrid('[part~="grid"]'))];
    return Math.abs(own.left - cells.left - x * 48) < 1 && Math.abs(own.top - cells.top - y * 48) < 1;
  };

  const KIT = {
    'The script loads': () => !!window.GameInventoryKit,
    'A grid binds to a data model': () => {
      const entry = (typeId, name, art) => ({ typeId, name, image: `../shared/art/${art}.svg` });
      const list = { knife: entry(0, 'Knife', 'knife'), herb: { ...entry(1, 'Herb', 'herb'), quantity: 9 } };
      engine.createJSModel('SelfTestItems', { inventorySpace: 12, list });
      GameInventoryKit.bindModel(byId('grid'), 'SelfTestItems');
      return soon(() => inGrid('[item-id="herb"]'));
    },
    'Its cells have their size': () => soon(() => isWide(inGrid('[part~="grid"]'), 6 * 48)),
    'Items lie on their cells': () => soon(() => isAt('knife', 0, 0) && isAt('herb', 1, 0)),
    'A move is drawn': () => {
      byId('grid').inventory.apply({ op: 'move', id: 'knife', x: 3, y: 1 });
      return soon(() => isAt('knife', 3, 1));
    },
    'A use reaches the model': () => {
      byId('grid').inventory.apply({ op: 'use', id: 'herb' });
      return window.SelfTestItems.list.herb.quantity === 8;
    },
    'The game’s change is drawn': () => {
      window.SelfTestItems.list.tin = { typeId: 1, name: 'Tin', image: '../shared/art/tin.svg', quantity: 5 };
      synchronize(window.SelfTestItems);
      return soon(() => isAt('tin', 0, 0) && isAt('knife', 3, 1));
    },
    'No script has thrown': () => {
      if (errors.length) throw new Error(errors[0]);
      return true;
    },
  };

  /** No script can make real input, so these wait for a person. Each passes when the kit has acted on it. */
  const INPUT = [
    ['Drag an item with the mouse', 'mouse', 'inventory-carry', ({ step }) => step === 'put'],
    ['Right click the herb', 'mouse', 'inventory-use'],
    ['Click an item', 'mouse', 'inventory-select'],
    ['Click the grid, and lift with arrows and Space', 'key', 'inventory-carry'],
    ['Hold an item with a finger', 'touch', 'inventory-carry'],
    ['Lift an item with A on a gamepad', 'pad', 'inventory-carry'],
  ];

  function addRow(sheet, claim) {
    const row = add(sheet, 'div', 'check');
    const verdict = add(row, 'div', 'verdict', 'wait');
    const text = add(row, 'div', 'claim', claim);
    return (hasPassed, why) => {
      verdict.textContent = hasPassed ? 'pass' : 'FAIL';
      verdict.className = hasPassed ? 'verdict pass' : 'verdict fail';
      if (why) text.textContent = `${claim}: ${why}`;
      console.log(`${verdict.textContent} ${text.textContent}`);
    };
  }

  function awaitInput() {
    let lastDevice;
    for (const [type, device] of [
      ['mousedown', 'mouse'],
      ['keydown', 'key'],
      ['touchstart', 'touch'],
    ])
      window.addEventListener(type, () => (lastDevice = device), true);
    const isPadDown = () =>
      Array.from(navigator.getGamepads ? navigator.getGamepads() : []).some(
        (pad) => pad && pad.buttons[0].pressed,
      );
    add(byId('input'), 'h2', 'heading', 'Your turn');
    for (const [claim, device, type, test] of INPUT) {
      const report = addRow(byId('input'), claim);
      byId('grid').addEventListener(type, ({ detail }) => {
        if (device === (isPadDown() ? 'pad' : lastDevice) && (!test || test(detail))) report(true);
      });
    }
  }

  window.runSelfTest = async () => {
    byId('lead').textContent = (await window.engineFound)
      ? 'With this view’s engine.'
      : 'With the stand-in engine, so the bridge checks say nothing of Gameface. In the Player, put cohtml.js beside this page.';
    const totals = { passed: 0, failed: 0 };
    const groups = [
      ['page', 'The view', PAGE],
      ['bridge', 'The bridge', BRIDGE],
      ['bridge', 'The kit', KIT],
    ];
    for (const [sheet, heading, checks] of groups) {
      add(byId(sheet), 'h2', 'heading', heading);
      for (const [claim, check] of Object.entries(checks)) {
        const report = addRow(byId(sheet), claim);
        const silence = new Promise((resolve) => setTimeout(() => resolve(false), PATIENCE_MS));
        let why;
        const outcome = await Promise.race([Promise.resolve().then(check), silence]).catch((error) => {
          why = error.message;
        });
        report(outcome === true, why);
        totals[outcome === true ? 'passed' : 'failed']++;
      }
    }
    byId('bench').remove();
    awaitInput();
    byId('summary').textContent = `${totals.passed} passed, ${totals.failed} failed`;
  };
})();
