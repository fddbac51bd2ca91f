import { type Declaration, type Definition, readDeclaration, resolve } from './catalog.js';
import { same } from './item.js';
import type { Store } from './store.js';
import { allItems } from './save.js';
import type { Transaction } from './transaction.js';
import { restore } from './unplaced.js';

/** Checks a type, and resolves it and all that extend it. A bad one refuses before anything changes. */
export function declare(declarations: Map<string, Declaration>, id: string, spec: unknown): Definition[] {
  const declaration = readDeclaration(id, spec);
  const affected = new Set([id]);
  if (declarations.has(id)) {
    for (const parent of affected)
      declarations.forEach((other, child) => other.extends === parent && affected.add(child));
  }
  const lookup = (name: string) => (name === id ? declaration : declarations.get(name));
  const definitions = [...affected].map((name) => resolve(name, lookup));
  declarations.set(id, declaration);
  return definitions;
}

/** All of a type that decides whether its items may lie where they do. */
const physics = ({ type }: Definition) => [
  [type.size, type.shape, type.resizable, type.rotatable, type.container],
  [type.maxStack, type.keepEmpty, type.weight, type.kind, type.tags],
];

function isReshaped(store: Store, next: Definition): boolean {
  const old = store.definitions.get(next.type.id);
  return !!old && !same(physics(old), physics(next));
}

/** Swaps definitions in. Returns whether more than looks changed, so that items were laid out again. */
export function redefine(tx: Transaction, definitions: readonly Definition[]): boolean {
  const { store } = tx;
  const reshaped = new Set(definitions.filter((next) => isReshaped(store, next)).map(({ type }) => type.id));
  const lifted = new Map((reshaped.size ? allItems(store) : []).map((item) => [item.id, item] as const));
  // Bags come before their contents, so what is left is the items of these types and all that they hold.
  for (const [id, item] of lifted)
    if (!reshaped.has(item.type) && !lifted.has(item.container)) lifted.delete(id);
  const items = [...lifted.values()];
  for (const item of [...items].reverse()) tx.lift(item);
  for (const definition of definitions) store.definitions.set(definition.type.id, definition);
  if (items.length) restore(tx, items);
  return reshaped.size > 0;
}
