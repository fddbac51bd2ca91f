/** The class behind a custom `data-bind-` attribute. */
export type BindingHandler = new () => {
  init?(element: Element, value: unknown): void;
  update?(element: Element, value: unknown): void;
  deinit?(element: Element): void;
};

/** The part of Gameface's global `engine` that the kit uses. */
export interface Engine {
  readonly whenReady: PromiseLike<unknown>;
  on(name: string, handler: (...values: never[]) => void): { clear(): void };
  trigger(name: string, ...values: unknown[]): void;
  updateWholeModel(model: object): void;
  synchronizeModels(): void;
  registerBindingAttribute(name: string, handler: BindingHandler): void;
  translate(key: string): string;
}

export interface EngineOptions {
  /** Default: the global `engine`, once there is one. */
  engine?: Engine;
}

export interface EventOptions extends EngineOptions {
  /** What the names of the engine events start with. Default: `'inventory'`. */
  name?: string;
}

/**
 * The global object, which holds the engine and its models.
 * @internal
 */
export const globals = globalThis as unknown as Record<string, unknown>;

const POLL_MS = 50;
const WARN_AFTER_MS = 5000;

/**
 * Calls `start` when the engine is there and ready. The returned function gives up waiting, or runs the
 * cleanups that `start` returned.
 * @internal
 */
export function withEngine({ engine }: EngineOptions, start: (engine: Engine) => (() => void)[]): () => void {
  let cleanups: (() => void)[] = [];
  let isStopped = false;
  let found: Engine | undefined;
  const warning = setTimeout(
    () =>
      console.warn(
        found?.on
          ? 'The engine is not ready yet. Is cohtml.js in a static script tag?'
          : 'There is no engine yet. Is cohtml.js loaded?',
      ),
    WARN_AFTER_MS,
  );
  const poll = (): void => {
    if (isStopped) return;
    found = engine ?? (globals.engine as Engine | undefined);
    // Before cohtml.js has run, the global may be there without its methods.
    if (!found?.on) return void setTimeout(poll, POLL_MS);
    Promise.resolve(found.whenReady).then(() => {
      clearTimeout(warning);
      if (!isStopped) cleanups = start(found!);
    });
  };
  poll();
  return () => {
    isStopped = true;
    clearTimeout(warning);
    for (const cleanup of cleanups.splice(0)) cleanup();
  };
}

/** @internal */
export function listen(engine: Engine, name: string, handler: (...values: never[]) => void): () => void {
  const handle = engine.on(name, handler);
  return () => handle.clear();
}
