import { expect } from '@open-wc/testing';
import { toggleAttribute } from '../../src/compat/toggle-attribute.js';
import { createTreeWalker } from '../../src/compat/tree-walker.js';
import { isProfile } from '../support/player.js';

describe('the fallbacks for Gameface', () => {
  it('are installed only where something is missing', () => {
    const isNative = (method) => `${method}`.includes('[native code]');
    const methods = [
      document.createTreeWalker,
      Element.prototype.toggleAttribute,
      EventTarget.prototype.removeEventListener,
    ];
    expect(methods.map(isNative)).to.eql(methods.map(() => !isProfile));
  });

  it('walk elements and comments in document order', () => {
    const root = document.createElement('div');
    root.innerHTML = '<p>text<!--a--><b><i></i></b></p><!--b--><hr>';
    const walker = createTreeWalker(document, 129);
    walker.currentNode = root;
    const names = [];
    while (walker.nextNode()) names.push(walker.currentNode.nodeName);
    expect(names).to.eql(['P', '#comment', 'B', 'I', '#comment', 'HR']);
  });

  it('toggle an attribute', () => {
    const element = document.createElement('div');
    const results = [undefined, true, undefined, false].map((force) => [
      toggleAttribute.call(element, 'on', force),
      element.hasAttribute('on'),
    ]);
    expect(results).to.eql([true, true, false, false].map((state) => [state, state]));
  });

  it('call and remove a listener object', () => {
    const element = document.createElement('div');
    const listener = {
      calls: 0,
      handleEvent() {
        this.calls++;
      },
    };
    for (const method of ['addEventListener', 'removeEventListener']) {
      element[method]('ping', listener);
      element.dispatchEvent(new Event('ping'));
    }
    expect(listener.calls).to.equal(1);
  });
});
