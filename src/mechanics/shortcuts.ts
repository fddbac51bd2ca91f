import type { Command, Inventory, Item, Projection, VerbCommand, VerbContext } from '../model/index.js';
import { combineCleanups } from './cleanups.js';
import { warnOfMistypedIds } from './mistyped-ids.js';
import {
  checkId,
  checkIds,
  rejectUnknownOptions,
  checkType,
  expect,
  type IfUntyped,
  isText,
} from './options.js';
import { contents, isWithin, storesNothing } from './places.js';
import { stepsOf } from './steps.js';
import { translator, type Translatable } from './strings.js';

export interface ShortcutsOptions<T extends string = string> extends Translatable {
  /** The bar. It stays empty. */
  container: string;
  /** The containers whose items count, with their bags. */
  from: readonly string[];
  /** The type in each slot, row by row; `null` for none. */
  slots?: readonly (T | null)[];
  /** Keeps the slots in the bar's `data`, so that they are saved and served with it. Default: false. */
  saved?: boolean;
  /** Called whenever the player has changed the slots, so that the game can save them. */
  onChange?: (slots: (T | null)[]) => void;
}

type Slots = (string | null)[];
type SlotGesture = Partial<Pick<VerbContext, 'id' | 'args' | 'container' | 'x' | 'y'>>;

/**
 * Makes a container a bar of shortcuts, and defines the verb `shortcut`, which sets, moves and clears them.
 * @throws TypeError for a bad option, naming it.
 */
export function addShortcuts<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options: ShortcutsOptions<NoInfer<T>> | IfUntyped<T, ShortcutsOptions>,
): () => void;
export function addShortcuts(inventory: Inventory, options: ShortcutsOptions): () => void {
  const { container: bar, from, slots: given = [], saved = false, onChange, strings, ...rest } = options;
  rejectUnknownOptions(rest);
  checkId(bar, 'container');
  checkIds(from, 'from');
  expect(Array.isArray(given), 'slots', 'a list of types');
  given.forEach((type, slot) => type && checkType(inventory, type, `slots[${slot}]`));
  expect(typeof saved === 'boolean', 'saved', 'true or false');
  expect(!onChange || typeof onChange === 'function', 'onChange', 'a function');

  const translate = translator(strings);
  let unsaved: Slots = [...given];

  function currentSlots(): Slots {
    const stored = saved && inventory.container(bar)?.data.shortcuts;
    return Array.isArray(stored) ? stored.map((type) => (isText(type) ? type : null)) : unsaved;
  }

  const carried = (id: string): Item[] =>
    inventory.container(id)?.sockets
      ? []
      : contents(inventory, id).flatMap((item) => [item, ...carried(item.id)]);

  function draw(): Projection[] {
    const view = inventory.container(bar);
    const items = [...new Set(from.flatMap(carried))];
    return currentSlots().flatMap((type, slot) => {
      // A save may name a type that the catalog has lost since.
      if (!type || !view || !inventory.type(type)) return [];
      const stacks = items
        .filter((item) => item.type === type && item.quantity)
        .sort((a, b) => a.quantity - b.quantity);
      const cell = { x: slot % view.columns, y: Math.floor(slot / view.columns) };
      if (saved && !view.usable(cell.x, cell.y)) return [];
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
  function slotsOf({ args, container, x, y }: SlotGesture) {
    const view = inventory.container(bar);
    const slotAt = (x?: number, y?: number): number => (view?.usable(x!, y!) ? y! * view.columns + x! : -1);
    const asked = args as Partial<Record<'bar' | 'x' | 'y', number | string>> | undefined;
    const isOurs = asked?.bar === bar && [asked.x, asked.y].every(Number.isInteger);
    return [isOurs ? slotAt(+asked.x!, +asked.y!) : -1, container === bar ? slotAt(x, y) : -1] as const;
  }

  /** The slots after a gesture, or undefined if it is not about this bar. */
  function slotsAfter(gesture: SlotGesture): Slots | undefined {
    const item = inventory.item(gesture.id!);
    const [source, target] = slotsOf(gesture);
    if ((item ? target : source) < 0) return;
    const slots = [...currentSlots()];
    const type = item?.type ?? slots[source] ?? null;
    if (!item) slots[source] = slots[target] ?? null;
    if (target >= 0) slots[target] = type;
    return Array.from(slots, (each) => each ?? null);
  }

  function applies(context: VerbContext): boolean {
    // A server checks a command's `container` and not its `args`. So a saved bar changes only by a command that
    // names one of its owner's containers.
    const isOwners = !saved || isWithin(inventory, context.container, [bar, ...from]);
    return slotsOf(context)[context.item ? 1 : 0] >= 0 && isOwners;
  }

  function store(context: VerbContext): Command[] {
    const data = { ...inventory.container(bar)!.data, shortcuts: slotsAfter(context) };
    return [{ op: 'update-container', container: bar, data }];
  }

  let erase = inventory.project(bar, draw);

  function edit(command: VerbCommand): void {
    const slots = slotsAfter(command);
    if (!slots) return;
    unsaved = slots;
    erase();
    erase = inventory.project(bar, draw);
    onChange?.([...slots]);
  }

  let reported = JSON.stringify(currentSlots());

  function reportSaved(): void {
    const before = reported;
    reported = JSON.stringify(currentSlots());
    if (reported !== before) onChange?.([...currentSlots()]);
  }

  return combineCleanups(
    warnOfMistypedIds(inventory, 'addShortcuts', { container: bar, from }),
    () => erase(),
    inventory.addRule(storesNothing(bar, translate)),
    inventory.defineVerb('shortcut', {
      on: ['drop', 'menu', 'discard'],
      undoable: saved,
      defaults: () => (saved && inventory.container(bar) ? { container: bar } : undefined),
      when: applies,
      label: (context) => translate(slotsOf(context)[1] < 0 ? 'clear' : 'assign'),
      // Slots that are not saved are no state of the store, so the plan is empty and the listener below edits them.
      plan: saved ? store : () => [],
    }),
    inventory.subscribe((_, command) => {
      if (saved) return onChange && reportSaved();
      for (const step of command ? stepsOf(command) : [])
        if (step.op === 'verb' && step.verb === 'shortcut') edit(step);
    }),
  );
}
