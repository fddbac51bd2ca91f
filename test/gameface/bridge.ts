import { createStandInEngine } from '../../src/gameface/index.js';

/** A value as C++ hands it over: array-likes, `__Type`, and fields as accessors on a prototype. */
export function bound(value) {
  if (!value || typeof value !== 'object') return value;
  const prototype = {};
  for (const key of Object.keys(value)) {
    const get = () => bound(value[key]);
    Object.defineProperty(prototype, key, {
      enumerable: !Array.isArray(value),
      get,
      set: (to) => (value[key] = to),
    });
  }
  const object = Object.assign(Object.create(prototype), { __Type: 'Bound' });
  return Array.isArray(value) ? Object.defineProperty(object, 'length', { value: value.length }) : object;
}

/** A stand-in engine that counts its open handles, and logs what the page sends to the game. */
export function watchedEngine(translations = {}) {
  const inner = createStandInEngine(translations);
  const handles = new Set<unknown>();
  const sent: any[][] = [];
  const engine = {
    ...inner,
    on(name, handler) {
      const handle = inner.on(name, handler);
      handles.add(handle);
      return { clear: () => (handles.delete(handle), handle.clear()) };
    },
    trigger(...message: [string, ...unknown[]]) {
      sent.push(message);
      inner.trigger(...message);
    },
  };
  return { engine, game: inner, handles, sent };
}

export const row = (id, x, more = {}) => ({
  id,
  type: id,
  container: 'bag',
  x,
  y: 0,
  rotation: 0,
  quantity: 1,
  equipped: false,
  ...more,
});

export const STATE = {
  types: [
    { id: 'axe', name: 'Axe', kind: 'weapon', size: [1, 2], shape: [], image: '', tags: [], maxStack: 1 },
    {
      id: 'brew',
      name: 'Brew',
      kind: 'consumable',
      size: [],
      shape: ['#'],
      maxStack: 9,
      stats: { length: 3 },
    },
  ],
  containers: [{ id: 'bag', label: 'Bag', columns: 4, rows: 2, accepts: [] }],
  items: [row('axe', 0), row('brew', 1, { quantity: 3 })],
};
