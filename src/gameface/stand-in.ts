import { type BindingHandler, type Engine, globals } from './engine.js';

type Handler = (...values: never[]) => unknown;

/** An `engine` for a browser. A script plays the game's side, with the same `on` and `trigger`. */
export interface StandInEngine extends Engine {
  off(name: string, handler: Handler): void;
  /** Never settles unless the name has a `mock`. */
  call(name: string, ...values: unknown[]): Promise<unknown>;
  /** Answers `call` and `trigger` of this name. */
  mock(name: string, handler: Handler): void;
  /** Makes the model a global of this name. */
  createJSModel(name: string, model: object): void;
}

const elementsIn = (root?: ParentNode | null): Element[] =>
  Array.from(root?.querySelectorAll('*') ?? []).flatMap((element) => [
    element,
    ...elementsIn(element.shadowRoot),
  ]);

/** Of the `data-bind-` attributes it runs only those that are registered, and only with a path: `{{a.b}}`. */
export function createStandInEngine(translations: Readonly<Record<string, string>> = {}): StandInEngine {
  const listeners = new Set<[name: string, handler: Handler]>();
  const mocks = new Map<string, Handler>();
  const attributes = new Map<string, [BindingHandler, Map<Element, InstanceType<BindingHandler>>]>();
  const updated = new Set<unknown>();
  return {
    whenReady: Promise.resolve(),
    on(name, handler) {
      const listener: [string, Handler] = [name, handler];
      listeners.add(listener);
      return { clear: () => void listeners.delete(listener) };
    },
    off(name, handler) {
      for (const listener of listeners)
        if (listener[0] === name && listener[1] === handler) listeners.delete(listener);
    },
    trigger(name, ...values) {
      mocks.get(name)?.(...(values as never[]));
      for (const [each, handler] of [...listeners]) if (each === name) handler(...(values as never[]));
    },
    call: (name, ...values) =>
      new Promise((resolve) => mocks.has(name) && resolve(mocks.get(name)!(...(values as never[])))),
    mock: (name, handler) => void mocks.set(name, handler),
    translate: (key) => new Map(Object.entries(translations)).get(key) ?? key,
    createJSModel: (name, model) => void updated.add((globals[name] = model)),
    updateWholeModel: (model) => void updated.add(model),
    registerBindingAttribute: (name, handler) =>
      void attributes.set(`data-bind-${name}`, [handler, new Map()]),
    synchronizeModels() {
      const models = [...updated];
      updated.clear();
      const elements = new Set(elementsIn(globalThis.document));
      for (const [attribute, [Handler, bound]] of attributes) {
        for (const element of new Set([...bound.keys(), ...elements])) {
          const path = elements.has(element) && element.getAttribute(attribute)?.match(/[\w$]+/g);
          const model = path && globals[path[0]];
          const handler = bound.get(element);
          if (!model) {
            bound.delete(element);
            handler?.deinit?.(element);
            continue;
          }
          const value = path.reduce((owner, key) => owner?.[key] as typeof globals, globals);
          if (!handler) bound.set(element, new Handler()).get(element)!.init?.(element, value);
          else if (models.includes(model)) handler.update?.(element, value);
        }
      }
    },
  };
}
