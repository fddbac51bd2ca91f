import type { Command, Inventory, VerbContext } from '../model/index.js';
import { deliver } from './delivery.js';
import { rejectUnknownOptions } from './options.js';
import { translator, type Translatable } from './strings.js';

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
  rejectUnknownOptions(rest);
  const translate = translator(strings);

  const plan = ({ item, target, quantity }: VerbContext): Command[] =>
    deliver(inventory, item!, quantity, target!.id);

  return inventory.defineVerb('stow', {
    on: ['drop'],
    undoable: true,
    when(context) {
      const { item, target } = context;
      const bag = target && inventory.container(target.id);
      if (!item || !bag || bag.sockets || item.container === bag.id) return false;
      // Checked here and not in the plan, so that a drop that does not fit falls back to the usual move or
      // swap.
      return inventory.check({ op: 'batch', commands: plan(context) }).ok;
    },
    label: ({ target }) => translate('stow', { name: inventory.typeOf(target!).name }),
    plan,
  });
}
