import type { Inventory, Item, Projection, VerbCommand, VerbContext } from '../model/index.js';
import { combineCleanups } from './cleanups.js';
import { checkId, checkIds, rejectUnknownOptions, checkType, expect, type IfUntyped } from './options.js';
import { contents, storesNothing } from './places.js';
import { stepsOf } from './steps.js';
import { translator, type Translatable } from './strings.js';

export interface ShortcutsOptions<T extends string = string> extends Translatable {
  /** The bar. It stays empty. */
  container: string;
  /** The containers whose items count, with their bags. */
  from: readonly string[];
  /** The type in each slot, row by row; `null` for none. */
  slots?: readonly (T | null)[];
  /** Called whenever the player has changed the slots, so that the game can save them. */
  onChange?: (slots: (T | null)[]) => void;
}

/**
 * Makes a container a bar of shortcuts, and defines the verb `shortcut`, which sets, moves and clears them.
 * @throws TypeError for a bad option, naming it.
 */
export function addShortcuts<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options: ShortcutsOptions<NoInfer<T>> | IfUntyped<T, ShortcutsOptions>,
): () => void;
export function addShortcuts(inventory: Inventory, options: ShortcutsOptions): () => void {
  const { container: bar, from, slots: given = [], onChange, strings, ...rest } = options;
  rejectUnknownOptions(rest);
  checkId(bar, 'container');
  checkIds(from, 'from');
  expect(Array.isArray(given), 'slots', 'a list of types');
  given.forEach((type, slot) => type && checkType(inventory, type, `slots[${slot}]`));
  expect(!onChange || typeof onChange === 'function', 'onChange', 'a function');

  const translate = translator(strings);
  const slots = [...given];

  const carried = (id: string): Item[] =>
    inventory.container(id)?.sockets
      ? []
      : contents(inventory, id).flatMap((item) => [item, ...carried(item.id)]);

  function draw(): Projection[] {
    const view = inventory.container(bar);
    const items = [...new Set(from.flatMap(carried))];
    return slots.flatMap((type, slot) => {
      if (!type || !view) return [];
      const stacks = items
        .filter((item) => item.type === type && item.quantity)
        .sort((a, b) => a.quantity - b.quantity);
      const cell = { x: slot % view.columns, y: Math.floor(slot / view.columns) };
      return {
        type,
        ...cell,
        quantity: stacks.reduce((sum, { quantity }) => sum + quantity, 0),
        standsFor: stacks[0]?.id,
        verb: 'shortcut',
        args: { bar, ...cell },
      };
    });
  }

  /** The slot that a shortcut leaves and the one that it goes to, or -1. */
  function slotsOf({ args, container, x, y }: Partial<Pick<VerbContext, 'args' | 'container' | 'x' | 'y'>>) {
    const view = inventory.container(bar);
    const slotAt = (x?: number, y?: number): number => (view?.usable(x!, y!) ? y! * view.columns + x! : -1);
    const asked = args as Partial<Record<'bar' | 'x' | 'y', number | string>> | undefined;
    const isOurs = asked?.bar === bar && [asked.x, asked.y].every(Number.isInteger);
    return [isOurs ? slotAt(+asked.x!, +asked.y!) : -1, container === bar ? slotAt(x, y) : -1] as const;
  }

  let erase = inventory.project(bar, draw);

  function edit(command: VerbCommand): void {
    const item = inventory.item(command.id!);
    const [source, target] = slotsOf(command);
    if ((item ? target : source) < 0) return;
    const type = item?.type ?? slots[source] ?? null;
    if (!item) slots[source] = slots[target] ?? null;
    if (target >= 0) slots[target] = type;
    erase();
    erase = inventory.project(bar, draw);
    onChange?.(Array.from(slots, (each) => each ?? null));
  }

  return combineCleanups(
    () => erase(),
    inventory.addRule(storesNothing(bar, translate)),
    // The slots are player settings and not store state, so the verb has an empty plan and the listener below
    // edits them.
    inventory.defineVerb('shortcut', {
      on: ['drop', 'menu'],
      when: (context) => slotsOf(context)[context.item ? 1 : 0] >= 0,
      label: (context) => translate(slotsOf(context)[1] < 0 ? 'clear' : 'assign'),
      plan: () => [],
    }),
    inventory.subscribe((_, command) => {
      for (const step of command ? stepsOf(command) : [])
        if (step.op === 'verb' && step.verb === 'shortcut') edit(step);
    }),
  );
}
