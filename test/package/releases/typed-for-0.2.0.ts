// Uses of the types that compile against release 0.2.0, and that a new field or member could break. The manual's
// programs mostly read what the kit makes. These build values, wrap the store and extend its classes.
import {
  type ButtonBindings,
  type Change,
  type Command,
  GameInventory,
  Inventory,
  InventoryItem,
  type KeyBindings,
  type Listener,
  type Result,
  type Success,
  type Verb,
  type VerbContext,
} from 'game-inventory-kit';
import {
  addCrafting,
  addShop,
  type Recipe,
  type ShopOptions,
  type Units,
} from 'game-inventory-kit/mechanics';
import type { Serving } from 'game-inventory-kit/sync';
import type { Destination, InventoryHarness } from 'game-inventory-kit/testing';

type Type = 'coin' | 'log' | 'plank';
declare const inventory: Inventory, typed: Inventory<Type, 'pack'>;
declare const command: Command, grid: GameInventory, harness: InventoryHarness;

// Results that the game builds.
const nothing: Success = { ok: true, changes: [] };
interface Reply extends Success {
  readonly seq: number;
}
class Receipt implements Success {
  readonly ok = true;
  readonly changes: readonly Change[] = [];
}
declare const reply: Reply;
export const built: Result[] = [nothing, reply, new Receipt(), { ok: false, reason: 'denied', message: '' }];

// They mix with the store's own.
declare function send(command: Command): Result;
export let result = inventory.check(command);
if (result.ok) result = send(command);
export const results = [inventory.apply(command), inventory.undo(), inventory.load('')];
results.push(nothing, send(command));
export const landed = results.filter((each): each is Success => each.ok);
export const narrowed = result.ok ? result : undefined;

// Mocks.
export const store: Pick<Inventory, 'apply' | 'check' | 'undo' | 'load' | 'detach' | 'attach'> = {
  apply: send,
  check: () => ({ ok: true, changes: [] }),
  undo: () => nothing,
  load: (): Result => reply,
  detach: () => ({ ok: true, changes: [], save: inventory.save() }),
  attach: () => ({ ...nothing, renamed: {} }),
};
export const serving: Serving = Object.assign(() => {}, { setContainers(_ids: readonly string[]) {} });
export const tell = (listener: Listener): void => listener(nothing, command);
inventory.subscribe((heard: Success) => void heard);

// A verb, tested without a store's help.
const context: VerbContext = {
  ...{ verb: 'burn', id: 'a', item: undefined, target: undefined, quantity: 1, container: undefined },
  ...{ x: undefined, y: undefined, rotation: undefined, args: undefined, inventory, actor: undefined },
};
export const burn: Verb = { plan: ({ id }: VerbContext) => [{ op: 'remove', id: id! }] };
burn.plan?.(context);
export interface Forging extends VerbContext {
  readonly heat: number;
}

// Subclasses, whose own members have everyday names.
export class LoggedInventory<T extends string> extends Inventory<T> {
  readonly events: Result<T>[] = [];
  readonly extensions = new Map<string, unknown>();
  private readonly history: Command<T>[] = [];

  override apply(given: Command<T>): Result<T> {
    this.history.push(given);
    return super.apply(given);
  }
  override undo(): Result<T> {
    return { ok: true, changes: [] };
  }
  override subscribe(listener: Listener<T>): () => void {
    return super.subscribe(listener);
  }
  protected override write(changes: readonly Change[], inverted?: boolean): Success<T> {
    return super.write(changes, inverted);
  }
}
export class Chest extends GameInventory {
  override columns = 4;
  override closed = true;
  override label = 'Chest';
  readonly settings = {};
  protected override render(): unknown {
    return super.render();
  }
}
export class Rune extends InventoryItem {
  progress = 0;
  timer?: number;
}

// Settings that the game describes with interfaces of its own.
interface Controls {
  use: string[];
}
interface PadControls {
  use: number[];
}
export interface RebindableKeys extends KeyBindings {
  use: string[];
}
declare const controls: Controls, padControls: PadControls;
grid.keys = controls;
grid.buttons = padControls;
export const bindings: [KeyBindings, ButtonBindings] = [controls, padControls];
export const press = (action: keyof KeyBindings & keyof ButtonBindings) => grid.perform(action);
export const current: KeyBindings | undefined = grid.keys;

interface Cost {
  log: number;
}
declare const cost: Cost, shop: ShopOptions<Type>;
const planks: Recipe<Type> = { needs: cost, gives: { plank: 4 } };
export const refund = <T extends string>(units: Units<T>): Recipe<T> => ({ needs: units, gives: units });
addCrafting(typed, { recipes: { planks } });
addShop(typed, shop);

// What the kit gives goes back into the kit.
grid.layout = inventory.containers()[0]!.layout;
export const moveRight = (id: string, to: Destination) => harness.move(id, { ...to, x: to.x + 1 });
