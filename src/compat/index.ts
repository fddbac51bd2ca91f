// Polyfills for what Lit needs and Gameface lacks. They must load before Lit, which makes a tree walker on
// import.
import { supportListenerObjects } from './listener-objects.js';
import { toggleAttribute } from './toggle-attribute.js';
import { createTreeWalker } from './tree-walker.js';

if (typeof document !== 'undefined') {
  document.createTreeWalker ??= createTreeWalker;
  Element.prototype.toggleAttribute ??= toggleAttribute;
  supportListenerObjects();
}
