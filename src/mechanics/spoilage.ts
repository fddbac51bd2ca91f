import type { Change, Command, Inventory, Item, VerbContext } from '../model/index.js';
import { combineCleanups } from './cleanups.js';
import { dryRun } from './dry-run.js';
import { checkType, expect, rejectUnknownOptions } from './options.js';
import { enclosing, everythingIn } from './places.js';
import { repair, repairAfterRestoring } from './repairs.js';
import { checkDurations, checkNames, durationOf, nameIn } from './timed-fields.js';

export interface SpoilageOptions {
  /** How fast things spoil in a container or a bag: 0 in a freezer. Undefined means 1, which is the default. */
  speed?: (container: string) => number | undefined;
}

/** The key of each stack's timer, and the name of its verb. */
const SPOIL = 'spoil';

function checkCatalog(inventory: Inventory): void {
  checkDurations(inventory, 'spoilsIn');
  checkNames(inventory, 'spoilsTo');
  for (const { id, spoilsIn, container } of inventory.types()) {
    const remains = nameIn(inventory, id, 'spoilsTo');
    if (remains) checkType(inventory, remains, `catalog.${id}.spoilsTo`);
    expect(
      !spoilsIn || !container,
      `catalog.${id}.spoilsIn`,
      'left out of a bag, whose contents would be lost',
    );
  }
}

/** Replaces a stack with as many units of its `spoilsTo` as fit, in its own cells first. */
function spoil(inventory: Inventory, item: Item): Command[] {
  const { id, container, x, y } = item;
  const commands: Command[] = [{ op: 'remove', id }];
  const type = inventory.type(nameIn(inventory, item.type, 'spoilsTo')!);
  if (!type) return commands;
  let left = item.quantity;
  function addSome(most: number, place?: Pick<Item, 'x' | 'y' | 'rotation'>): void {
    const quantity = Math.min(left, most);
    if (!quantity) return;
    const add: Command = { op: 'add', type: type!.id, container, quantity, partial: true, ...place };
    const trial = dryRun(inventory, [...commands, add]);
    const added = trial.ok ? quantity - trial.leftover! : 0;
    if (added) commands.push({ ...add, quantity: added });
    left -= added;
  }
  addSome(type.maxStack, { x, y, rotation: type.rotatable ? item.rotation : 0 });
  addSome(Infinity);
  return commands;
}

/**
 * Makes each stack whose type has `spoilsIn` age, and turn into its `spoilsTo` at the end.
 * @throws TypeError for a bad option or field of the catalog, naming it.
 */
export function addSpoilage<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options?: SpoilageOptions,
): () => void;
export function addSpoilage(
  inventory: Inventory,
  { speed: speedIn, ...rest }: SpoilageOptions = {},
): () => void {
  rejectUnknownOptions(rest);
  expect(speedIn === undefined || typeof speedIn === 'function', 'speed', 'a function');
  checkCatalog(inventory);

  const lifeOf = (type: string): number =>
    inventory.type(type)?.container ? 0 : durationOf(inventory, type, 'spoilsIn');

  /** A plain pouch in a freezer is frozen too: of the containers around an item, the slowest that is not 1 counts. */
  function speedOf({ container }: Item): number {
    const speeds = enclosing(inventory, container).map((id) => {
      const speed = speedIn?.(id) ?? 1;
      expect(Number.isFinite(speed) && speed >= 0, `speed("${id}")`, 'a number from 0');
      return speed;
    });
    const special = speeds.filter((speed) => speed !== 1);
    return special.length ? Math.min(...special) : 1;
  }

  /** The commands that put a stack's timer right. `fresh` of its units have just been made. */
  function age(item: Item, fresh: number): Command[] {
    const ms = lifeOf(item.type);
    if (!ms) return [];
    const own = { owner: item.id, key: SPOIL };
    const timer = inventory.timer(item.id, SPOIL);
    if (!item.quantity) return timer ? [{ op: 'stop-timer', ...own }] : [];
    const speed = speedOf(item);
    if (timer && !fresh) return timer.speed === speed ? [] : [{ op: 'pace-timer', ...own, speed }];
    const old = Math.max(0, item.quantity - fresh);
    const left = timer ? Math.min(ms, Math.floor((timer.left * old + ms * fresh) / (old + fresh))) : ms;
    return [{ op: 'start-timer', ...own, ms, left, speed, verb: SPOIL }];
  }

  /** `makesUnits` says that a stack has grown by new units, and not by a merge, whose timers the store mixes. */
  function ageChanged(changes: readonly Change[], makesUnits = false): Command[] {
    const freshUnits = new Map<string, number>();
    for (const change of changes) {
      const { before, after } = change;
      const id = change.kind === 'container' ? change.id : after?.id;
      if (!id) continue;
      // What lies in a bag or a container is not among the changes, but its speed may depend on them.
      if (speedIn) for (const inner of everythingIn(inventory, id)) freshUnits.set(inner.id, 0);
      if (after) freshUnits.set(id, makesUnits && before ? Math.max(0, after.quantity - before.quantity) : 0);
    }
    return [...freshUnits].flatMap(([id, fresh]) => {
      // An earlier reaction may have spent it.
      const item = inventory.item(id);
      return item ? age(item, fresh) : [];
    });
  }

  const ageAll = (): Command[] => inventory.items().flatMap((item) => age(item, 0));

  // Planned first, so that nothing stays registered if `speed` throws.
  const firstTimers = ageAll();
  const cleanup = combineCleanups(
    inventory.defineVerb(SPOIL, {
      when: ({ timer, item }: VerbContext) => timer && item,
      // The catalog may have changed since the timer started.
      plan: ({ item }) => (lifeOf(item!.type) ? spoil(inventory, item!) : []),
    }),
    inventory.addReaction(function spoilage({ command, changes }) {
      const commands = ageChanged(changes, command.op === 'add' || command.op === 'update');
      return commands.length ? commands : undefined;
    }),
    inventory.addProgress(({ id }) => {
      const timer = inventory.timer(id, SPOIL);
      return timer && { ...timer, style: 'bar' };
    }),
    repairAfterRestoring(inventory, (changes) => (changes ? ageChanged(changes) : ageAll())),
    inventory.watch((notice) => {
      if (notice.kind === 'catalog' && lifeOf(notice.type)) repair(inventory, ageAll);
    }),
  );
  repair(inventory, () => firstTimers);
  return cleanup;
}
