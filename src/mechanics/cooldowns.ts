import type { Inventory } from '../model/index.js';
import { combineCleanups } from './cleanups.js';
import { warnOfMistypedIds } from './mistyped-ids.js';
import { checkContainerOf, type ContainerOf, containerOf, rejectUnknownOptions } from './options.js';
import { translator, type Translatable } from './strings.js';
import { checkDurations, checkNames, durationOf, nameIn } from './timed-fields.js';

export interface CooldownsOptions extends Translatable {
  /** The container that holds the timers, such as the player's pack. They are saved and served with it. */
  owner: ContainerOf;
}

/**
 * After a `use`, refuses the next of that type or `cooldownGroup` for the type's `cooldown`.
 * @throws TypeError for a bad option or field of the catalog, naming it.
 */
export function addCooldowns<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options: CooldownsOptions,
): () => void;
export function addCooldowns(inventory: Inventory, options: CooldownsOptions): () => void {
  const { owner: ownerOption, strings, ...rest } = options ?? {};
  rejectUnknownOptions(rest);
  checkContainerOf(ownerOption, 'owner');
  checkDurations(inventory, 'cooldown');
  checkNames(inventory, 'cooldownGroup');
  const translate = translator(strings);

  /** The key of the timer that a type waits for, if there is one. */
  function keyOf(type: string): string | undefined {
    const group = nameIn(inventory, type, 'cooldownGroup');
    if (group) return `cooldown-group:${group}`;
    return durationOf(inventory, type, 'cooldown') ? `cooldown:${type}` : undefined;
  }

  // The types of items that have just gone. The use itself may spend an item, and so may an earlier reaction to it.
  const removed = new Map<string, string>();

  return combineCleanups(
    warnOfMistypedIds(inventory, 'addCooldowns', { owner: ownerOption }),
    inventory.subscribe(() => removed.clear()),
    // A reaction and not a rule, since it also hears each use inside a batch or a verb.
    inventory.addReaction(function cooldowns({ command, changes, actor }) {
      for (const { before, after } of changes) if (before && !after) removed.set(before.id, before.type);
      if (command.op !== 'use') return;
      const type = inventory.item(command.id)?.type ?? removed.get(command.id);
      const key = type && keyOf(type);
      const owner = key && containerOf(ownerOption, actor);
      if (!owner) return;
      const running = inventory.timer(owner, key);
      // A mirror holds a timer until its server ends it. Once it seems over, the server is the judge.
      if (running?.left) return translate('coolingDown', { seconds: Math.ceil(running.left / 1000) });
      const ms = durationOf(inventory, type, 'cooldown');
      return ms ? [{ op: 'start-timer', owner, key, ms }] : undefined;
    }),
    inventory.addProgress(({ type }) => {
      const key = keyOf(type);
      const owner = key && containerOf(ownerOption, inventory.actor);
      const timer = owner && inventory.timer(owner, key);
      return timer ? { ...timer, style: 'sweep' } : undefined;
    }),
  );
}
