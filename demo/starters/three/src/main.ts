// What lies on the ground is in the store too, in a container that no panel shows. Picking up and dropping are
// then plain moves, so an item is never in both places, or in neither.
import { Inventory } from 'game-inventory-kit';
import { groundAt, onThingClicked, showThings } from './world';

const inventory = new Inventory({
  catalog: {
    gold: { name: 'Gold ore', size: [2, 2], rarity: 'rare' },
    iron: { name: 'Iron ore', size: [2, 1] },
    ruby: { name: 'Ruby', rarity: 'epic' },
  },
  containers: {
    pack: { label: 'Backpack', columns: 5, rows: 3 },
    ground: { columns: 20, rows: 20, layout: 'slots' },
  },
});
const COLORS: Record<string, string> = { gold: '#f0b93c', iron: '#9aa7b8', ruby: '#d9304a' };

/** Where each item last lay in the world, by its id. */
const spots = new Map([
  ['gold-1', { x: 0, z: 0 }],
  ['iron-1', { x: -2.5, z: 1.5 }],
  ['ruby-1', { x: 2.5, z: 1 }],
]);
for (const type of ['gold', 'iron', 'ruby'] as const)
  inventory.apply({ op: 'add', id: `${type}-1`, type, container: 'ground' });

function showGround(): void {
  const { items } = inventory.container('ground');
  showThings(items.map(({ id, type }) => ({ id, color: COLORS[type], ...(spots.get(id) ?? groundAt()) })));
}
showGround();
inventory.subscribe(showGround);

const pack = document.querySelector('game-inventory')!;
pack.inventory = inventory;

// If the backpack has no room, the move is refused and the item stays where it lies.
onThingClicked((id) => inventory.apply({ op: 'move', id, container: 'pack' }));

pack.addEventListener('inventory-drop', ({ detail: { item, clientX, clientY } }) => {
  spots.set(item.id, groundAt(clientX, clientY));
  inventory.apply({ op: 'move', id: item.id, container: 'ground' });
});
