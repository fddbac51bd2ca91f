// The World's item types and containers, what lies in them at the start, and what lies on the ground.
(() => {
  const thing = (id, name, description, more) => [
    id,
    { name, description, image: `art/${id}.png`, maxStack: 20, rotatable: false, ...more },
  ];
  const food = (id, name, energy, description) =>
    thing(id, name, description, { kind: 'consumable', stats: { energy } });
  const put = (container, type, x, y, quantity) => ({ op: 'add', id: type, container, type, x, y, quantity });
  const slots = (columns, rows) => ({ columns, rows, layout: 'slots' });

  // prettier-ignore
  window.world = {
    catalog: Object.fromEntries([
      food('apple', 'Apple', 10, 'A windfall.'),
      food('carrot', 'Carrot', 8, 'Still muddy.'),
      food('bread', 'Cob loaf', 25, 'Baked this morning.'),
      food('berries', 'Bilberries', 5, 'They stain.'),
      food('mushroom', 'Redcap', -15, 'Pretty, and a bad idea.'),
      food('tonic', 'Plum tonic', 60, 'Grandmother’s recipe.'),
      thing('acorn', 'Acorn', 'A squirrel is watching you.'),
      thing('seeds', 'Carrot seeds', 'For next spring.'),
      thing('stone', 'Stone', 'Good for skimming.'),
      thing('gem', 'Pond opal', 'It was under the lily pads.', { rarity: 'rare' }),
      thing('key', 'Cottage key', 'So that is where it went.', { maxStack: 1 }),
      thing('shovel', 'Spade', 'Call it one.', { maxStack: 1 }),
    ]),
    // No grid shows the ground. The game draws what is in it.
    containers: { hotbar: slots(8, 1), basket: slots(4, 3), ground: slots(16, 16) },
    start: [
      put('hotbar', 'apple', 0, 0, 5), put('hotbar', 'carrot', 1, 0, 8), put('hotbar', 'bread', 2, 0, 2), put('hotbar', 'tonic', 3, 0, 1),
      put('basket', 'shovel', 0, 0, 1), put('basket', 'seeds', 1, 0, 12), put('basket', 'stone', 2, 0, 3),
    ],
    /** Type, quantity, and a place in the meadow. */
    litter: [
      ['berries', 4, 392, 262], ['mushroom', 1, 322, 322], ['acorn', 3, 410, 330], ['key', 1, 306, 250], ['gem', 1, 440, 268],
      ['apple', 2, 352, 228], ['apple', 1, 214, 330], ['mushroom', 2, 560, 350], ['berries', 6, 130, 220], ['stone', 2, 480, 420],
    ],
  };
})();
