// A load, an attach, an undo and a redo run no reactions, so a timed mechanic puts its timers right afterwards.
import type { Change, Command, Inventory } from '../model/index.js';
import { isMirror } from './is-mirror.js';

/** Keeps the repair of a large store within the limit on one command's work. */
const BATCH_SIZE = 5000;

/** Runs a mechanic's own commands. A mirror leaves that to its server. */
export function repair(inventory: Inventory, plan: () => Command[]): void {
  const commands = isMirror(inventory) ? [] : plan();
  for (let start = 0; start < commands.length; start += BATCH_SIZE) {
    const result = inventory.apply(
      { op: 'batch', commands: commands.slice(start, start + BATCH_SIZE) },
      { force: true },
    );
    if (!result.ok) console.error('%s', `A mechanic could not set its timers: ${result.message}`);
    // If the player could undo this step, food would stop ageing.
    else inventory.clearHistory();
  }
}

/** Repairs after each result that ran no reactions. `plan` gets no changes if anything at all may differ. */
export function repairAfterRestoring(
  inventory: Inventory,
  plan: (changes?: readonly Change[]) => Command[],
): () => void {
  return inventory.subscribe((result, command) => {
    if (command && command.op !== 'undo' && command.op !== 'redo') return;
    // A load can take the timers from an item that it otherwise leaves as it was.
    const isLoad = !command && !('renamed' in result || 'save' in result);
    repair(inventory, () => plan(isLoad ? undefined : result.changes));
  });
}
