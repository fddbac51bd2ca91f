// Two wheels: one of weapons that opens while Q is held, and one of shortcuts to what lies in the pack.
(() => {
  const { Inventory, addShortcuts } = GameInventoryKit;
  const byId = (id) => document.getElementById(id);

  const inventory = new Inventory({
    catalog: window.catalogs.survival,
    containers: {
      pack: { columns: 5, rows: 4, label: 'Pack' },
      quick: { columns: 6, rows: 1, layout: 'slots', label: 'Shortcuts' },
      weapons: { columns: 8, rows: 1, layout: 'slots', accepts: ['weapon'], label: 'Weapons' },
    },
  });
  for (const type of ['pistol', 'smg', 'rifle', 'carbine', 'hatchet', 'shotgun', 'launcher', 'revolver'])
    inventory.apply({ op: 'add', id: type, type, container: 'weapons' });
  const supplies = { medkit: 1, water: 2, bandage: 5, pills: 9, herb: 3, tin: 4, grenade: 2, radio: 1 };
  for (const [type, quantity] of Object.entries(supplies))
    inventory.apply({ op: 'add', type, quantity, container: 'pack' });
  inventory.apply({ op: 'equip', id: 'pistol' });
  addShortcuts(inventory, {
    container: 'quick',
    from: ['pack'],
    slots: ['medkit', 'bandage', 'grenade', null, 'herb'],
  });
  for (const id of ['pack', 'quick', 'weapons']) byId(id).inventory = inventory;

  const weapons = byId('weapons');
  // A finger has no key to hold, so a button opens the wheel, and a tap picks.
  byId('open').addEventListener('click', () => weapons.toggle());
  weapons.addEventListener('inventory-toggle', ({ detail }) =>
    byId('veil').classList.toggle('dark', detail.open),
  );

  const report = (words, item) => (byId('status').textContent = `${words}: ${inventory.typeOf(item).name}`);
  document.addEventListener('inventory-use', ({ detail }) => report('Used', detail.item));
  document.addEventListener('inventory-equip', ({ detail }) => report('In hand', detail.item));
  report('In hand', inventory.item('pistol'));
})();
