import type { GameInventory } from '../elements/index.js';
import type { Inventory } from '../model/index.js';
import { type Binder, createBinder, pathOf, valueAt } from './binder.js';
import { type Engine, type EngineOptions, globals, withEngine } from './engine.js';
import { createSockets, readModel, type SocketModel, SOCKETS, valuesOf, writeModel } from './sockets.js';

const ATTRIBUTE = 'data-bind-inventory';
const DEFAULT_COLUMNS = 6;

/** Where the player has put a model's items, and the grid that shows or last showed them. */
interface Arrangement {
  readonly inventory: Inventory;
  readonly expression: string;
  grid: GameInventory;
  /** Absent while the grid is unbound. */
  source?: { engine: Engine; model: SocketModel; root: object };
  /**
   * The model's values when it was last read. Cleared when the store changes, so that the model is read
   * again.
   */
  values?: unknown[];
}

const byGrid = new WeakMap<Element, Arrangement>();
/** `data-bind-if` makes a new grid each time, so an arrangement is kept with its model too. */
const byModel = new WeakMap<object, Set<Arrangement>>();
const registered = new WeakSet<Engine>();

const columnsOf = (grid: GameInventory): number =>
  Number(grid.columns ?? grid.getAttribute('columns')) || DEFAULT_COLUMNS;

function ownArrangement(grid: Element): Arrangement | undefined {
  const arrangement = byGrid.get(grid);
  return arrangement?.grid === grid ? arrangement : undefined;
}

function release(grid: Element): void {
  delete ownArrangement(grid)?.source;
}

function createArrangement(grid: GameInventory, expression: string): Arrangement {
  const arrangement: Arrangement = { inventory: createSockets(), expression, grid };
  arrangement.inventory.subscribe(({ changes }, command) => {
    const { source } = arrangement;
    arrangement.values = undefined;
    if (!command || !source || !writeModel(source.model, changes)) return;
    source.engine.updateWholeModel(source.root);
    source.engine.synchronizeModels();
  });
  return arrangement;
}

/** The grid's own arrangement, or else that of a matching grid that has left the page, or else a new one. */
function arrangementFor(grid: GameInventory, expression: string, root: object): Arrangement {
  const known = byModel.get(root) ?? new Set();
  const fits = (each?: Arrangement): boolean =>
    each?.expression === expression &&
    (each.grid === grid ||
      (!each.grid.isConnected && each.grid.id === grid.id && columnsOf(each.grid) === columnsOf(grid)));
  const arrangement = [ownArrangement(grid), ...known].find(fits) ?? createArrangement(grid, expression);
  if (arrangement !== ownArrangement(grid)) {
    release(grid);
    byGrid.set(grid, Object.assign(arrangement, { grid }));
  }
  byModel.set(root, known.add(arrangement));
  return arrangement;
}

/**
 * Shows a model in a grid. The engine calls this on every `synchronizeModels()`, which may be on every frame.
 */
function show(engine: Engine, grid: GameInventory, value: unknown): void {
  const expression = grid.getAttribute(ATTRIBUTE);
  if (!expression) return;
  const model = value as SocketModel;
  // The loop variable of a `data-bind-for` is not a global, so the model itself is the root there.
  const root: object = Object(globals[pathOf(expression)[0]!] ?? model);
  const arrangement = arrangementFor(grid, expression, root);
  const { inventory, values: before } = arrangement;
  arrangement.source = { engine, model, root };
  const columns = columnsOf(grid);
  const values = valuesOf(model, columns);
  if (before?.length !== values.length || values.some((each, at) => !Object.is(each, before[at]))) {
    try {
      readModel(inventory, model, columns);
    } catch (error) {
      // Logged, because throwing would stop the engine's other bindings.
      console.error(`${ATTRIBUTE}="${expression}": ${(error as Error).message}`);
    }
    arrangement.values = values;
  }
  if (grid.container !== SOCKETS || grid.inventory !== inventory)
    Object.assign(grid, { container: SOCKETS, inventory });
}

/**
 * In a browser, cohtml.js has no data binding, so this runs the kit's binder after each `synchronizeModels`.
 */
function binderOf(engine: Engine): Binder {
  if ((engine as Partial<Engine>).registerBindingAttribute) return engine;
  const binder = createBinder();
  const { synchronizeModels } = engine;
  engine.synchronizeModels = () => {
    synchronizeModels.call(engine);
    binder.synchronizeModels();
  };
  return binder;
}

function register(engine: Engine): void {
  if (registered.has(engine)) return;
  registered.add(engine);
  binderOf(engine).registerBindingAttribute(
    'inventory',
    class {
      init(grid: GameInventory, value: unknown): void {
        show(engine, grid, value);
      }
      update(grid: GameInventory, value: unknown): void {
        show(engine, grid, value);
      }
      deinit(grid: GameInventory): void {
        release(grid);
      }
    },
  );
}

/**
 * Shows the model now, and marks it as changed, because an engine may start a handler only for a changed
 * model.
 */
function fill(engine: Engine, grid: GameInventory): void {
  const path = pathOf(grid.getAttribute(ATTRIBUTE));
  const root = globals[path[0]!];
  const model = valueAt(path);
  if (!root) return;
  if (model) show(engine, grid, model);
  engine.updateWholeModel(root);
}

/** Makes `<game-inventory data-bind-inventory="{{InventoryItems}}">` work, once the engine is ready. */
export function registerInventoryBinding(options: EngineOptions = {}): void {
  withEngine(options, (engine) => {
    register(engine);
    for (const grid of Array.from(globalThis.document?.querySelectorAll(`[${ATTRIBUTE}]`) ?? []))
      fill(engine, grid as GameInventory);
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
    // A binding attribute is the only public way to be notified when a model changes.
    grid.setAttribute(ATTRIBUTE, `{{${model}}}`);
    fill(engine, grid);
    engine.synchronizeModels();
    return [() => grid.removeAttribute(ATTRIBUTE), () => release(grid)];
  });
}
