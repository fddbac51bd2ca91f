import { type Declaration, type Definition, readDeclaration, resolve } from '../reading/catalog.js';
import { same } from '../reading/item.js';

import type { Transaction } from '../state/transaction.js';
import { restore } from './unplaced.js';

/** Checks a type, and resolves it and all that extend it. A bad one refuses before anything changes. */
export function declare(declarations: Map<string, Declaration>, id: string, spec: unknown): Definition[] {
  const declaration = readDeclaration(id, spec);
  const affected = new Set([id]);
  for (const parent of declarations.has(id) ? affected : []) {
    for (const [child, other] of declarations) if (other.extends === parent) affected.add(child);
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

/** Swaps definitions in. Returns whether more than looks changed, so that the past no longer holds. */
export function redefine(tx: Transaction, definitions: readonly Definition[]): boolean {
  const { store } = tx;
  const reshaped = definitions
    .filter((next) => !same(physics(store.definitions.get(next.type.id) ?? next), physics(next)))
    .map(({ type }) => type.id);
  const isInUse = reshaped.some((type) => store.census.get(type));
  const items = tx.liftAll(isInUse ? store.all().filter((item) => reshaped.includes(item.type)) : []);
  const locks = definitions.some(
    ({ type }) => type.locked && store.definitions.get(type.id)?.type.locked === false,
  );
  for (const definition of definitions) store.definitions.set(definition.type.id, definition);
  restore(tx, items);
  return locks || reshaped.length > 0;
}
