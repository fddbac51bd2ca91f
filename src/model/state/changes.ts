import type { Change } from '../command-types.js';
import { readContainerSpec } from '../reading/container-spec.js';
import { readItem, same } from '../reading/item.js';
import { freeze } from '../reading/read.js';
import type { Edit, Store } from './store.js';

/**
 * Turns edits into the changes that listeners and rules see. With `includesUnplaced`, removed unplaced items are
 * included.
 */
export function toChanges(edits: readonly Edit[], includesUnplaced?: boolean): readonly Change[] {
  const changes: Change[] = [];
  let placed: Set<string> | undefined;
  for (const { table, id, from, to } of edits) {
    if (table === 'unplaced' && includesUnplaced && !to) {
      placed ??= new Set(edits.flatMap((edit) => (edit.table === 'items' ? edit.id : [])));
      if (!placed.has(id))
        changes.push(freeze({ kind: 'item', before: from, after: undefined, unplaced: true }));
    }
    if (table === 'items') changes.push(freeze({ kind: 'item', before: from, after: to }));
    if (table === 'containers') changes.push(freeze({ kind: 'container', id, from, to }));
  }
  return freeze(changes);
}

/** The edits that apply a list of changes or, with `inverted`, revert it. */
export function toEdits(store: Store, changes: readonly Change[], inverted: boolean): Edit[] {
  const edits = new Map<string, Edit>();
  for (const change of inverted ? [...changes].reverse() : changes) {
    const isItem = change.kind === 'item';
    if (isItem && change.unplaced) continue;
    const table = isItem ? 'items' : 'containers';
    const id = isItem ? (change.after ?? change.before)!.id : change.id;
    const given = isItem ? change[inverted ? 'before' : 'after'] : change[inverted ? 'from' : 'to'];
    const to = given ? (isItem ? readItem : readContainerSpec)(given, 'change') : undefined;
    // An unknown type refuses here, before anything is written.
    if (to && 'type' in to) store.definition(to.type);
    edits.set(table + id, { table, id, from: store[table].get(id), to } as Edit);
  }
  return [...edits.values()].filter((edit) => !same(edit.from, edit.to));
}
