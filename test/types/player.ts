import { Inventory } from '../../src/model/index.js';
import { playerOf, type View } from '../../src/player/index.js';

const inventory = new Inventory({
  catalog: { rope: { name: 'Rope' } },
  containers: { pack: { columns: 2, rows: 2 } },
});
const player = playerOf(inventory);
const rows = () => inventory.container('pack').items;
const keys = { itemAt: (row: number) => rows()[row], keyOf: () => 0, step: () => 0 };

// The player's items have the store's types.
for (const item of [player.selected, player.carried, player.menu?.item, player.question?.item])
  if (item) inventory.typeOf(item);
player.attach({ container: 'pack', ...keys, onDrop: (item) => inventory.typeOf(item) });

const untyped: View<number> = { container: 'pack', ...keys };
player.attach(untyped);
player.moveCursor(untyped, 0);

// @ts-expect-error There is no such container.
player.attach({ container: 'pakc', ...keys });
// @ts-expect-error There is no such action.
player.perform('jump');
