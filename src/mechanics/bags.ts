import type { Command, Inventory, VerbContext } from '../model/index.js';
import { deliver } from './delivery.js';
import { checkNoMore } from './options.js';
import { speaker, type Translatable } from './strings.js';

export type BagsOptions = Translatable;

/**
 * Defines the verb `stow`: a drop on a bag puts the item inside, if all of it fits.
 * @throws TypeError for a bad option, naming it.
 */
export function addBags<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options?: BagsOptions,
): () => void;
export function addBags(inventory: Inventory, { strings, ...rest }: BagsOptions = {}): () => void {
  checkNoMore(rest);
  const say = speaker(strings);

  const plan = ({ item, target, quantity }: VerbContext): Command[] =>
    deliver(inventory, item!, quantity, target!.id);

  return inventory.defineVerb('stow', {
    on: ['drop'],
    undoable: true,
    when(context) {
      const { item, target } = context;
      const bag = target && inventory.container(target.id);
      if (!item || !bag || bag.sockets || item.container === bag.id) return false;
      // Tried here and not left to the plan, so that a drop which does not fit keeps its usual meaning.
      return inventory.check({ op: 'batch', commands: plan(context) }).ok;
    },
    label: ({ target }) => say('stow', { name: inventory.typeOf(target!).name }),
    plan,
  });
}
