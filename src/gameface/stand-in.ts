import { createBinder } from './binder.js';
import { type Engine, globals } from './engine.js';

type Handler = (...values: never[]) => unknown;

/** An `engine` for a browser. A script plays the game's side, with the same `on` and `trigger`. */
export interface StandInEngine extends Engine {
  /** The handler gets `context` as its `this`. */
  on(name: string, handler: Handler, context?: unknown): { clear(): void };
  off(name: string, handler: Handler, context?: unknown): void;
  /** Never settles unless the name has a `mock`. */
  call(name: string, ...values: unknown[]): Promise<unknown>;
  /** Answers `call` and `trigger` of this name. */
  mock(name: string, handler: Handler): void;
  /** Makes the model a global of this name. */
  createJSModel(name: string, model: object): void;
}

/** Of the `data-bind-` attributes it runs only those that are registered, and only with a path: `{{a.b}}`. */
export function createStandInEngine(translations: Readonly<Record<string, string>> = {}): StandInEngine {
  const listeners = new Set<[name: string, handler: Handler, context: unknown]>();
  const mocks = new Map<string, Handler>();
  const engine: StandInEngine = {
    ...createBinder(),
    whenReady: Promise.resolve(),
    on(name, handler, context = engine) {
      const listener: [string, Handler, unknown] = [name, handler, context];
      listeners.add(listener);
      return { clear: () => void listeners.delete(listener) };
    },
    off(name, handler, context = engine) {
      for (const listener of listeners)
        if ([name, handler, context].every((each, at) => each === listener[at])) listeners.delete(listener);
    },
    trigger(name, ...values) {
      mocks.get(name)?.(...(values as never[]));
      for (const [each, handler, context] of [...listeners])
        if (each === name) handler.apply(context, values as never[]);
    },
    call: (name, ...values) =>
      new Promise((resolve) => mocks.has(name) && resolve(mocks.get(name)!(...(values as never[])))),
    mock: (name, handler) => void mocks.set(name, handler),
    translate: (key) => new Map(Object.entries(translations)).get(key) ?? key,
    createJSModel: (name, model) => void (globals[name] = model),
    // A custom attribute is updated whether or not its model is marked.
    updateWholeModel() {},
  };
  return engine;
}
