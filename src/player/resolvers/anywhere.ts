// A drop on a view without cells, such as a list. The store chooses the place.
import type { Command } from '../../model/index.js';
import { merge, onDrop } from './drop.js';
import { bestOf } from './resolver.js';
import { sendCommand } from './transfer.js';

export const dropAnywhere = onDrop((context, over) => {
  const { inventory, item, part } = context;
  const { container, cell } = over;
  if (cell) return;
  const { id } = item;
  const split: Command = { op: 'split', id, quantity: part ?? item.quantity, container: container.id };
  if (container.id === item.container) {
    const merged = merge.resolve(context);
    return (
      (Array.isArray(merged) ? merged[0] : merged) ?? { name: 'move', command: part ? split : undefined }
    );
  }
  if (!part) {
    // A slot that is taken gives its item up, as it does when the player equips from the menu.
    const equip: Command[] = container.equips ? [{ op: 'equip', id, container: container.id }] : [];
    return { name: 'move', command: bestOf(inventory, [sendCommand(inventory, item, container), ...equip]) };
  }
  const merges = container.items
    .filter((stack) => stack.type === item.type && stack.quantity + part <= inventory.typeOf(stack).maxStack)
    .map((stack): Command => ({ op: 'merge', id, into: stack.id, quantity: part }));
  return { name: 'move', command: merges.find((command) => inventory.check(command).ok) ?? split };
});
