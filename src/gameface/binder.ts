import { type BindingHandler, type Engine, globals } from './engine.js';

export type Binder = Pick<Engine, 'registerBindingAttribute' | 'synchronizeModels'>;

/** The names in an expression such as `{{Player.bags[0]}}`. The first is the model that the engine knows. */
export const pathOf = (expression: string | null): string[] => expression?.match(/[\w$]+/g) ?? [];

export const valueAt = (path: readonly string[]): unknown =>
  path.reduce((owner, key) => owner?.[key] as typeof globals, globals);

/** Skips the inside of each grid, because searching there would get slower with every item. */
const elementsIn = (root?: ParentNode | null): Element[] =>
  Array.from(root?.querySelectorAll('*') ?? []).flatMap((element) =>
    element.localName === 'game-inventory' ? element : [element, ...elementsIn(element.shadowRoot)],
  );

/**
 * Runs custom `data-bind-` attributes as Gameface does, for engines without data binding. Expressions must be
 * plain paths.
 */
export function createBinder(): Binder {
  const attributes = new Map<string, [BindingHandler, Map<Element, InstanceType<BindingHandler>>]>();
  return {
    registerBindingAttribute: (name, handler) =>
      void attributes.set(`data-bind-${name}`, [handler, new Map()]),
    synchronizeModels() {
      const elements = new Set(elementsIn(globalThis.document));
      for (const [attribute, [Handler, bound]] of attributes) {
        for (const element of new Set([...bound.keys(), ...elements])) {
          const path = pathOf(elements.has(element) ? element.getAttribute(attribute) : null);
          let handler = bound.get(element);
          if (!path[0] || !globals[path[0]]) {
            bound.delete(element);
            handler?.deinit?.(element);
            continue;
          }
          const value = valueAt(path);
          if (!handler) {
            bound.set(element, (handler = new Handler()));
            handler.init?.(element, value);
          }
          handler.update?.(element, value);
        }
      }
    },
  };
}
