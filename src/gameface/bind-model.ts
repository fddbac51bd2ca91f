import type { GameInventory } from '../elements/index.js';
import type { Inventory } from '../model/index.js';
import { type Engine, type EngineOptions, globals, withEngine } from './engine.js';
import { createSockets, readModel, type SocketModel, SOCKETS, writeModel } from './sockets.js';

const ATTRIBUTE = 'data-bind-inventory';
const DEFAULT_COLUMNS = 6;

/** A store stays with its grid, so that the arrangement outlasts a `data-bind-if`. */
const stores = new WeakMap<Element, Inventory>();
const unsubscribers = new WeakMap<Element, () => void>();
const registered = new WeakSet<Engine>();

function release(grid: Element): void {
  unsubscribers.get(grid)?.();
}

function show(engine: Engine, element: Element, value: unknown): void {
  const grid = element as GameInventory;
  const expression = grid.getAttribute(ATTRIBUTE);
  if (!expression) return;
  const model = value as SocketModel;
  const inventory = stores.get(grid) ?? createSockets();
  stores.set(grid, inventory);
  release(grid);
  unsubscribers.set(
    grid,
    inventory.subscribe(({ changes }, command) => {
      if (!command || !writeModel(model, changes)) return;
      // In `{{Player.bag}}`, the model that the engine knows is Player.
      engine.updateWholeModel(globals[/[\w$]+/.exec(expression)![0]] ?? model);
      engine.synchronizeModels();
    }),
  );
  try {
    readModel(inventory, model, Number(grid.columns ?? grid.getAttribute('columns')) || DEFAULT_COLUMNS);
  } catch (error) {
    // Thrown, it would stop the engine's other bindings.
    console.error(`${ATTRIBUTE}="${expression}": ${(error as Error).message}`);
  }
  if (grid.container !== SOCKETS || grid.inventory !== inventory)
    Object.assign(grid, { container: SOCKETS, inventory });
}

function register(engine: Engine): void {
  if (registered.has(engine)) return;
  registered.add(engine);
  engine.registerBindingAttribute(
    'inventory',
    class {
      init(element: Element, value: unknown): void {
        show(engine, element, value);
      }
      update(element: Element, value: unknown): void {
        show(engine, element, value);
      }
      deinit(element: Element): void {
        release(element);
      }
    },
  );
}

/** Makes `<game-inventory data-bind-inventory="{{InventoryItems}}">` work, once the engine is ready. */
export function registerInventoryBinding(options: EngineOptions = {}): void {
  withEngine(options, (engine) => {
    register(engine);
    engine.synchronizeModels();
    return [];
  });
}

/**
 * Binds a grid, in both directions, to the data model of this name: `{ inventorySpace, list }`. Returns a
 * function that unbinds it.
 */
export function bindModel(grid: GameInventory, model: string, options: EngineOptions = {}): () => void {
  if (typeof model !== 'string' || !/^[\w$]/.test(model))
    throw new TypeError("bindModel takes the model's name, such as 'InventoryItems'.");
  return withEngine(options, (engine) => {
    register(engine);
    // The attribute is the one public way to hear of a change to a model.
    grid.setAttribute(ATTRIBUTE, `{{${model}}}`);
    engine.synchronizeModels();
    return [() => grid.removeAttribute(ATTRIBUTE), () => release(grid)];
  });
}
