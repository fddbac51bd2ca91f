import type { Definition } from '../reading/catalog.js';
import { same } from '../reading/item.js';
import type { Transaction } from '../state/transaction.js';
import { restore } from './unplaced.js';

/** The fields of a type that decide where its items may be placed, and which of them stack. */
const placementFields = ({ type }: Definition) => [
  [type.size, type.shape, type.resizable, type.rotatable, type.container],
  [type.maxStack, type.keepEmpty, type.weight, type.kind, type.tags, type.stackIgnores],
];

/** Installs definitions, and places their items again. Returns whether the undo history is now invalid. */
export function redefine(tx: Transaction, definitions: readonly Definition[]): boolean {
  const { store } = tx;
  const reshaped = definitions
    .filter(
      (next) => !same(placementFields(store.definitions.get(next.type.id) ?? next), placementFields(next)),
    )
    .map(({ type }) => type.id);
  const items = tx.liftAll(store.ofTypes(reshaped));
  const locks = definitions.some(
    ({ type }) => type.locked && store.definitions.get(type.id)?.type.locked === false,
  );
  for (const definition of definitions) store.definitions.set(definition.type.id, definition);
  restore(tx, items);
  return locks || reshaped.length > 0;
}
