import type { Change, Inventory, Item } from '../model/index.js';
import { combineCleanups } from './cleanups.js';
import { rejectUnknownOptions } from './options.js';
import { translator, type Translatable } from './strings.js';

export type SocketsOptions = Translatable;

/** Defines the verb `socket`, which sets one unit in an item whose `container` has `sockets`. */
export function addSockets<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options?: SocketsOptions,
): () => void;
export function addSockets(inventory: Inventory, { strings, ...rest }: SocketsOptions = {}): () => void {
  rejectUnknownOptions(rest);
  const translate = translator(strings);

  function suits(gem: Item, host: Item): boolean {
    const { sockets, accepts } = inventory.type(host.type)!.container ?? {};
    const { kind, tags, container } = inventory.type(gem.type)!;
    // Without `accepts`, one sword dropped on another should still swap.
    return !!sockets && (accepts?.some((name) => name === kind || tags.includes(name)) ?? !container);
  }

  /**
   * Whether the changes put several units in one socket. Rules see the store before the changes, so new or
   * replaced containers are looked up in `changes`.
   */
  function overfills(changes: readonly Change[]): boolean {
    const hasSockets = new Map<string, boolean | undefined>();
    for (const change of changes) {
      if (change.kind === 'container') hasSockets.set(change.id, change.to?.sockets);
      else if (change.after)
        hasSockets.set(change.after.id, inventory.type(change.after.type)?.container?.sockets);
    }
    return changes.some(({ after }) => {
      if (!after || after.quantity <= 1) return false;
      const { container } = after;
      return hasSockets.has(container) ? hasSockets.get(container) : inventory.container(container)?.sockets;
    });
  }

  return combineCleanups(
    inventory.defineVerb('socket', {
      on: ['drop'],
      undoable: true,
      when: ({ item, target }) =>
        !!item && !!target && item !== target && item.container !== target.id && suits(item, target),
      label: ({ target }) => translate('socket', { name: inventory.typeOf(target!).name }),
      plan({ item, target }) {
        const { id, type, quantity } = item!;
        const container = target!.id;
        if (!inventory.container(container)!.findPlace(type)) return translate('noSocket');
        return [quantity > 1 ? { op: 'split', id, quantity: 1, container } : { op: 'move', id, container }];
      },
    }),
    inventory.addRule(({ changes }) => (overfills(changes) ? translate('onePerSocket') : undefined)),
  );
}
