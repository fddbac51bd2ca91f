// What the kit assumes of `engine`, and the kit itself on top of it.
(() => {
  const { box, byId, errors, groups, isWide, rect, soon } = window.selfTest;
  const bindings = [];
  let boundBox;
  const synchronize = (model) => (engine.updateWholeModel(model), engine.synchronizeModels());

  const events = {
    'engine.whenReady resolves': () => engine.whenReady.then(() => true),
    'engine.on gives a handle with clear()': async () => {
      const heard = [];
      engine.on('self-test', () => heard.push('cleared')).clear();
      engine.on('self-test', () => heard.push('kept'));
      engine.trigger('self-test');
      return (await soon(() => heard.length)) && heard.join() === 'kept';
    },
    'engine.trigger takes typed objects in a list': () => {
      let heard;
      engine.on('self-test:typed', (value) => (heard = value));
      const item = Object.defineProperty({ __Type: 'SelfTestItem', x: 1 }, 'hidden', { value: {} });
      engine.trigger('self-test:typed', { __Type: 'SelfTest', items: [item] });
      return soon(() => heard?.items[0].x === 1);
    },
    'createJSModel makes a global': () => {
      engine.createJSModel('SelfTest', { inner: { count: 1 } });
      return window.SelfTest.inner.count === 1;
    },
  };

  /** cohtml.js has none of this in a browser. */
  const binding = {
    'engine.translate answers an unknown key': () =>
      [undefined, null, '', 'self-test.key'].includes(engine.translate('self-test.key')),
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
      synchronize(window.SelfTest);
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
    'A model is the same object each time': () => {
      const first = window.SelfTest;
      synchronize(first);
      return window.SelfTest === first;
    },
    'It hears that its element has gone': () => {
      boundBox.remove();
      engine.synchronizeModels();
      return soon(() => bindings.includes('deinit'));
    },
  };

  /**
   * How many times one synchronization calls a new element's handler, when the model is not marked as
   * changed.
   */
  function callsAfter(prepare) {
    const element = box();
    element.setAttribute('data-bind-self-test', '{{SelfTest}}');
    prepare();
    const before = bindings.length;
    engine.synchronizeModels();
    const calls = bindings.length - before;
    element.remove();
    engine.synchronizeModels();
    return calls;
  }

  const bindingNotes = {
    'init runs for a model that is not marked': () => callsAfter(() => {}) > 0,
    'update runs for a model that is not marked': () => callsAfter(() => synchronize(window.SelfTest)) > 0,
    'What data-bind-if brings back': () => {
      const holder = box();
      holder.innerHTML = '<div data-bind-if="{{SelfTest.isShown}}"><div class="kept"></div></div>';
      const [first, hidden, second] = [true, false, true].map((isShown) => {
        synchronize(Object.assign(window.SelfTest, { isShown }));
        return holder.querySelector('.kept');
      });
      return hidden ? 'it hides nothing' : first === second ? 'the same element' : 'a new element';
    },
  };

  /** Only a game has a native side. The empty batch changes nothing there. */
  const gameNotes = {
    'A game on the four events': async () => {
      const mirror = await GameInventoryKit.connectEngine({ timeout: 1000 });
      let isAnswered = false;
      engine.on('inventory:changes', () => (isAnswered = true));
      mirror.apply({ op: 'batch', commands: [] });
      await soon(() => isAnswered, 1000);
      mirror.close();
      return `sent ${mirror.items().length} items, and ${isAnswered ? 'answered' : 'did not answer'} a command`;
    },
  };

  const inGrid = (selector) => byId('grid').shadowRoot.querySelector(selector);
  const isAt = (id, x, y) => {
    const view = inGrid(`[item-id="${id}"]`);
    if (!view || !isWide(view, 48)) return false;
    const [own, cells] = [rect(view), rect(inGrid('[part~="grid"]'))];
    return Math.abs(own.left - cells.left - x * 48) < 1 && Math.abs(own.top - cells.top - y * 48) < 1;
  };

  const kit = {
    'The script loads': () => !!window.GameInventoryKit,
    'A grid binds to a data model': () => {
      const entry = (typeId, name, art) => ({ typeId, name, image: `../shared/art/${art}.svg` });
      const list = { knife: entry(0, 'Knife', 'knife'), herb: { ...entry(1, 'Herb', 'herb'), quantity: 9 } };
      engine.createJSModel('SelfTestItems', { inventorySpace: 48, list });
      GameInventoryKit.bindModel(byId('grid'), 'SelfTestItems');
      return soon(() => inGrid('[item-id="herb"]'));
    },
    'Its cells have their size': () => soon(() => isWide(inGrid('[part~="grid"]'), 6 * 48)),
    'Items lie on their cells': () => soon(() => isAt('knife', 0, 0) && isAt('herb', 1, 0)),
    'It keeps to its max-height, with a scrollbar': () =>
      soon(() => {
        const scroller = inGrid('[part~="scroller"]');
        const isKept =
          rect(inGrid('[part~="panel"]')).height <= 230 && scroller.scrollHeight > scroller.clientHeight;
        // The kit draws a scrollbar only where the view's own takes no room.
        const hasOwnBar = scroller.offsetWidth > scroller.clientWidth;
        return isKept && (hasOwnBar || rect(inGrid('[part~="thumb"]')).height > 0);
      }),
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

  groups.push({ sheet: 'bridge', heading: 'The bridge', checks: events, notes: gameNotes });
  if (window.engineKind !== 'browser')
    groups.push({ sheet: 'bridge', heading: 'Data binding', checks: binding, notes: bindingNotes });
  groups.push({ sheet: 'bridge', heading: 'The kit', checks: kit, notes: {} });
})();
