// The Camp's item types, recipes and containers, and what lies in them at the start.
(() => {
  const [SECOND, MINUTE, HOUR] = [1000, 60 * 1000, 60 * 60 * 1000];
  const food = { kind: 'consumable', tags: ['food'], maxStack: 20 };
  // prettier-ignore
  const types = {
    oak: { name: 'Oak log', tags: ['wood'], maxStack: 50, burns: 20 * SECOND, description: 'Burns for 20 seconds.' },
    birch: { name: 'Birch log', tags: ['wood'], maxStack: 50, burns: 12 * SECOND, description: 'Burns for 12 seconds.' },
    stone: { name: 'Stone', maxStack: 50 },
    ore: { name: 'Iron ore', maxStack: 50, description: 'The furnace smelts it into iron.' },
    iron: { name: 'Iron', maxStack: 50 },
    cloth: { name: 'Cloth', maxStack: 50 },
    meat: { ...food, name: 'Raw meat', spoilsIn: 10 * MINUTE, spoilsTo: 'rot', stats: { food: 5 }, description: 'Roast it in the furnace, or keep it in the cold box.' },
    roast: { ...food, name: 'Roast meat', spoilsIn: 12 * HOUR, spoilsTo: 'rot', stats: { food: 25, health: 5 } },
    berries: { ...food, name: 'Berries', spoilsIn: 20 * HOUR, stats: { food: 8 } },
    rot: { name: 'Rotten meat', kind: 'consumable', maxStack: 20, stats: { health: -15 }, description: 'Better thrown away.' },
    bandage: { name: 'Bandage', kind: 'consumable', maxStack: 10, stats: { health: 15 }, description: 'Takes four seconds to put on.' },
    bedroll: { name: 'Bedroll', description: 'The furnace works and food spoils while you sleep.' },
    knife: { name: 'Knife', tags: ['tool'], description: 'Recipes need it in your pack, and do not use it up.' },
    hammer: { name: 'Hammer', tags: ['tool'], description: 'Recipes need it in your pack, and do not use it up.' },
    hatchet: { name: 'Hatchet', tags: ['tool'] },
    torch: { name: 'Torch', maxStack: 10 },
    arrow: { name: 'Arrow', maxStack: 60 },
    bow: { name: 'Bow' },
  };

  const grid = (label, columns, rows, more) => ({ label, columns, rows, ...more });
  const slots = (label, columns, rows, more) => grid(label, columns, rows, { layout: 'slots', ...more });
  const put = (container, type, x, y, quantity = 1) => ({ op: 'add', container, type, x, y, quantity });

  // prettier-ignore
  window.camp = {
    catalog: Object.fromEntries(Object.entries(types).map(([id, type]) => [id, { ...type, image: `art/${id}.svg` }])),
    recipes: {
      bandage: { needs: { cloth: 2 }, gives: { bandage: 1 }, durationMs: 600 },
      torch: { needs: { '#wood': 1, cloth: 1 }, gives: { torch: 1 }, durationMs: 600 },
      arrow: { needs: { '#wood': 2, stone: 1 }, keeps: { knife: 1 }, gives: { arrow: 4 }, durationMs: 600 },
      bow: { needs: { '#wood': 8, cloth: 4 }, keeps: { knife: 1 }, gives: { bow: 1 }, durationMs: 2 * SECOND },
      hammer: { needs: { '#wood': 2, iron: 2 }, gives: { hammer: 1 }, durationMs: 2 * SECOND },
      hatchet: { needs: { '#wood': 3, iron: 4 }, keeps: { hammer: 1 }, gives: { hatchet: 1 }, durationMs: 2 * SECOND },
    },
    furnaceRecipes: {
      roast: { needs: { meat: 1 }, gives: { roast: 1 }, durationMs: 5 * SECOND },
      iron: { needs: { ore: 1 }, gives: { iron: 1 }, durationMs: 8 * SECOND },
    },
    filters: [
      { label: 'Wood', accepts: ['wood'] }, { label: 'Food', accepts: ['food'] }, { label: 'Tools', accepts: ['tool'] },
      { label: 'Metal', accepts: ['ore', 'iron'] }, { label: 'Anything' },
    ],
    shortcuts: ['bandage', 'roast', 'berries', null, null, 'bedroll'],
    containers: {
      pack: grid('Pack', 6, 4, {
        data: { health: 40, food: 55 },
        cells: [{ x: 0, y: 0, pinned: true }, { x: 1, y: 0, pinned: true }, { x: 5, y: 3, accepts: ['tool'], label: 'Tools' }],
      }),
      belt: slots('Belt', 6, 1),
      book: slots('Recipes', 2, 3),
      furnace: slots('Furnace', 3, 1, {
        cells: [
          { x: 0, y: 0, accepts: ['wood'], label: 'Wood' },
          { x: 1, y: 0, accepts: ['ore', 'meat'], label: 'Ore, meat' },
          { x: 2, y: 0, accepts: ['ore', 'meat'], label: 'Ore, meat' },
        ],
      }),
      output: slots('Output', 3, 1),
      chest: grid('Chest', 6, 2, { cells: [{ x: 5, y: 1, accepts: ['ore', 'iron'], label: 'Metal' }] }),
      cold: grid('Cold box', 6, 2, { accepts: ['food'] }),
    },
    start: [
      put('pack', 'knife', 0, 0), put('pack', 'oak', 1, 0, 12), put('pack', 'bandage', 2, 0, 3), put('pack', 'meat', 3, 0, 6),
      put('pack', 'berries', 4, 0, 9), put('pack', 'bedroll', 5, 0), put('pack', 'birch', 0, 1, 18), put('pack', 'stone', 1, 1, 7),
      put('pack', 'cloth', 2, 1, 10), put('pack', 'ore', 4, 1, 16), put('pack', 'roast', 0, 2, 2),
      put('furnace', 'oak', 0, 0, 10), put('furnace', 'ore', 1, 0, 20), put('output', 'iron', 0, 0, 2),
      put('chest', 'oak', 0, 0, 40), put('chest', 'birch', 1, 0, 20), put('chest', 'stone', 2, 0, 25), put('chest', 'ore', 3, 0, 30),
      put('chest', 'cloth', 0, 1, 24), put('chest', 'torch', 1, 1, 2), put('cold', 'meat', 0, 0, 4),
    ],
  };
})();
