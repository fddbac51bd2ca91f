// The Loadout's item types and containers, and what lies in them at the start.
(() => {
  const { survival } = window.catalogs;
  const art = (name) => `art/${name}.svg`;
  const pockets = (...boxes) => boxes.map(([x, y, columns, rows]) => ({ x, y, columns, rows }));
  const slot = (label, kind) => ({
    label,
    columns: 1,
    rows: 1,
    layout: 'slots',
    equips: true,
    accepts: [kind],
  });
  // Guns for the sling are compared, and a stat that one of them lacks would show as 0.
  const withNoise = (gun, noise) => ({ ...gun, stats: { ...gun.stats, noise } });
  const put = (container, type, x, y, more) => ({ op: 'add', id: type, container, type, x, y, ...more });

  // prettier-ignore
  window.loadout = {
    art,
    catalog: {
      ...survival,
      rifle: { name: 'VK-9 carbine', kind: 'weapon', tags: ['primary'], size: [4, 2], weight: 3.2, rarity: 'epic', image: art('rifle'), stats: { damage: 42, range: 300, noise: 90 }, description: 'Takes a VK magazine and a suppressor.' },
      magazine: { name: 'VK magazine', kind: 'ammo', size: [1, 2], weight: 0.2, capacity: 30, rotatable: false, image: '../../shared/art/magazine.svg', description: 'Drop rounds on it, then drop it on the VK-9.' },
      suppressor: { name: 'VK suppressor', size: [2, 1], weight: 0.5, rarity: 'rare', image: art('suppressor'), description: 'Makes the VK-9 quiet, and one cell longer.' },
      carbine: withNoise(survival.carbine, 80),
      shotgun: withNoise(survival.shotgun, 100),
      pouch: { ...survival.pouch, container: { columns: 4, rows: 2 } },
      daypack: { name: 'Daypack', size: [2, 3], weight: 0.7, rarity: 'uncommon', image: '../../shared/art/daypack.svg', container: { pockets: pockets([0, 0, 5, 2], [0, 2, 2, 1], [2, 2, 3, 1]) }, description: 'Its owner will not be needing it.' },
    },
    containers: {
      head: slot('Head', 'head'), body: slot('Body', 'body'), feet: slot('Feet', 'feet'), melee: slot('Sheath', 'melee'),
      sling: { label: 'On sling', columns: 5, rows: 2, equips: true, accepts: ['primary'] },
      rig: { label: 'Chest rig', pockets: pockets([0, 0, 1, 2], [1, 0, 1, 2], [2, 0, 1, 2], [3, 0, 2, 2], [5, 0, 1, 1], [6, 0, 1, 1], [5, 1, 2, 1]) },
      pockets: { label: 'Pockets', pockets: pockets([0, 0, 1, 1], [1, 0, 1, 1], [2, 0, 1, 1], [3, 0, 1, 1]) },
      backpack: { label: 'Backpack', columns: 7, rows: 6, maxWeight: 20 },
      crate: { label: 'Supply crate', columns: 7, rows: 9 },
    },
    start: [
      put('head', 'mask', 0, 0), put('body', 'vest', 0, 0, { data: { durability: 46 } }), put('feet', 'boots', 0, 0), put('melee', 'knife', 0, 0),
      put('sling', 'carbine', 0, 0),
      put('rig', 'magazine', 0, 0, { data: { rounds: 0 } }), put('rig', 'magazine', 1, 0, { id: 'spare', data: { rounds: 12 } }),
      put('rig', 'grenade', 5, 0, { quantity: 2 }), put('rig', 'bullets', 6, 0, { quantity: 45 }),
      put('pockets', 'bandage', 0, 0, { quantity: 5 }), put('pockets', 'pills', 1, 0, { quantity: 8 }),
      put('backpack', 'rifle', 0, 0), put('backpack', 'pouch', 5, 0), put('backpack', 'radio', 0, 4), put('backpack', 'water', 1, 4, { quantity: 2 }),
      put('pouch', 'flashlight', 0, 0), put('pouch', 'binoculars', 1, 0),
      put('crate', 'daypack', 0, 0), put('crate', 'suppressor', 2, 0), put('crate', 'fuel', 5, 0), put('crate', 'bullets', 2, 1, { id: 'rounds', quantity: 60 }),
      put('crate', 'shells', 3, 1, { quantity: 9 }), put('crate', 'pistol', 0, 4, { data: { durability: 18 } }), put('crate', 'tin', 3, 4, { quantity: 4 }),
      put('crate', 'medkit', 5, 4), put('crate', 'hardhat', 0, 7), put('crate', 'revolver', 4, 8),
      put('daypack', 'herb', 0, 0, { quantity: 2 }), put('daypack', 'shotgun', 0, 1),
    ],
  };
})();
