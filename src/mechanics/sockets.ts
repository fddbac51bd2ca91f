import type { Change, Inventory, Item } from '../model/index.js';
import { together } from './cleanups.js';
import { checkNoMore } from './options.js';
import { speaker, type Translatable } from './strings.js';

export type SocketsOptions = Translatable;

/** Defines the verb `socket`, which sets one unit in an item whose `container` has `sockets`. */
export function addSockets<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options?: SocketsOptions,
): () => void;
export function addSockets(inventory: Inventory, { strings, ...rest }: SocketsOptions = {}): () => void {
  checkNoMore(rest);
  const say = speaker(strings);

  function suits(gem: Item, host: Item): boolean {
    const { sockets, accepts } = inventory.type(host.type)!.container ?? {};
    const { kind, tags, container } = inventory.type(gem.type)!;
    // Without `accepts`, one sword dropped on another should still swap.
    return !!sockets && (accepts?.some((name) => name === kind || tags.includes(name)) ?? !container);
  }

  /** A rule sees the store as it was, so a container that these changes make or replace is looked up in them. */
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

  return together(
    inventory.defineVerb('socket', {
      on: ['drop'],
      undoable: true,
      when: ({ item, target }) =>
        !!item && !!target && item !== target && item.container !== target.id && suits(item, target),
      label: ({ target }) => say('socket', { name: inventory.typeOf(target!).name }),
      plan({ item, target }) {
        const { id, type, quantity } = item!;
        const container = target!.id;
        if (!inventory.container(container)!.findPlace(type)) return say('noSocket');
        return [quantity > 1 ? { op: 'split', id, quantity: 1, container } : { op: 'move', id, container }];
      },
    }),
    inventory.addRule(({ changes }) => (overfills(changes) ? say('onePerSocket') : undefined)),
  );
}
