// The Hologram's item types and containers, and what lies in them at the start. Its art is one sprite sheet.
(() => {
  const sprite = (name) => ({ src: '../../shared/art/atlas.svg', ...window.atlasRegions[name] });
  const put = (container, type, x, y, more) => ({ op: 'add', id: type, container, type, x, y, ...more });

  // prettier-ignore
  window.hologram = {
    catalog: {
      blaster: { name: 'Arc cutter', image: sprite('blaster'), kind: 'weapon', size: [3, 2], weight: 4, rarity: 'rare', stats: { damage: 64 }, description: 'Made for hull plate. It is not fussy.' },
      drone: { name: 'Survey drone', image: sprite('drone'), size: [2, 2], weight: 3, stats: { range: 900 }, description: 'It came back. It will not say from where.' },
      reactor: { name: 'Pocket reactor', image: sprite('reactor'), size: [2, 2], weight: 9, rarity: 'legendary', description: 'Warm to the touch, through the suit.' },
      wrench: { name: 'Hull wrench', image: sprite('wrench'), kind: 'weapon', size: [1, 3], weight: 2, stats: { damage: 18 } },
      crystal: { name: 'Void crystal', image: sprite('crystal'), size: [1, 2], weight: 1, rarity: 'epic', description: 'Do not listen to it.' },
      cell: { name: 'Power cell', image: sprite('cell'), maxStack: 9, weight: 0.5, description: 'Drop it on anything that has run down.' },
      gel: { name: 'Suture gel', image: sprite('gel'), kind: 'consumable', maxStack: 9, weight: 0.1, stats: { health: 20 } },
      chip: { name: 'Logic chip', image: sprite('chip'), maxStack: 20, weight: 0.1 },
      alloy: { name: 'Light alloy', image: sprite('alloy'), maxStack: 20, weight: 0.5 },
    },
    containers: {
      cargo: { columns: 6, rows: 5, maxWeight: 35 },
      holster: { columns: 1, rows: 3, layout: 'slots', equips: true, accepts: ['weapon'] },
    },
    start: [
      put('cargo', 'blaster', 0, 0, { data: { durability: 20 } }), put('cargo', 'drone', 4, 0, { data: { durability: 50 } }),
      put('cargo', 'reactor', 0, 3), put('cargo', 'crystal', 5, 3), put('cargo', 'cell', 3, 0, { quantity: 6 }),
      put('cargo', 'gel', 3, 1, { quantity: 3 }), put('cargo', 'chip', 3, 4, { quantity: 12 }), put('cargo', 'alloy', 4, 4, { quantity: 4 }),
      put('holster', 'wrench', 0, 0),
    ],
  };
})();
