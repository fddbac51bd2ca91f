// The Workbench's item types, recipes and containers, and what lies in them at the start.
(() => {
  // prettier-ignore
  const STUFF = {
    log: 'Oak log', planks: 'Planks', stick: 'Stick', stone: 'Rubble', bricks: 'Dressed stone', turf: 'Turf', sand: 'Sand',
    coal: 'Coal', iron: 'Iron bar', frost: 'Frost gem', wheat: 'Barley', bread: 'Barley loaf', apple: 'Apple',
    torch: 'Torch', kiln: 'Kiln', crate: 'Crate',
  };
  const TOOLS = {
    pickaxe: ['MMM', '.S.', '.S.'],
    axe: ['MM', 'MS', '.S'],
    sword: ['M', 'M', 'S'],
    shovel: ['M', 'S', 'S'],
  };
  const HEADS = {
    wood: ['Wooden', 'planks'],
    stone: ['Stone', 'stone'],
    iron: ['Iron', 'iron'],
    frost: ['Frost', 'frost'],
  };

  const catalog = {};
  const define = (id, name, maxStack) =>
    (catalog[id] = { name, maxStack, rotatable: false, image: `art/${id}.png` });
  for (const [id, name] of Object.entries(STUFF)) define(id, name, 64);

  const recipes = {
    planks: { gives: { planks: 4 }, pattern: ['L'], key: { L: 'log' } },
    stick: { gives: { stick: 4 }, pattern: ['P', 'P'], key: { P: 'planks' } },
    torch: { gives: { torch: 4 }, pattern: ['C', 'S'], key: { C: 'coal', S: 'stick' } },
    bread: { gives: { bread: 1 }, pattern: ['WWW'], key: { W: 'wheat' } },
    bricks: { gives: { bricks: 4 }, pattern: ['RR', 'RR'], key: { R: 'stone' } },
    kiln: { gives: { kiln: 1 }, pattern: ['RRR', 'R.R', 'RRR'], key: { R: 'stone' } },
    crate: { gives: { crate: 1 }, pattern: ['PPP', 'P.P', 'PPP'], key: { P: 'planks' } },
  };
  for (const [head, [adjective, material]] of Object.entries(HEADS)) {
    for (const [tool, pattern] of Object.entries(TOOLS)) {
      const id = `${head}-${tool}`;
      define(id, `${adjective} ${tool}`, 1);
      recipes[id] = { gives: { [id]: 1 }, pattern, key: { M: material, S: 'stick' } };
    }
  }

  const slots = (columns, rows) => ({ columns, rows, layout: 'slots' });
  const put = (container, type, x, y, quantity, data) => ({
    op: 'add',
    container,
    type,
    x,
    y,
    quantity,
    data,
  });

  window.workbench = {
    catalog,
    recipes,
    book: [
      'planks',
      'stick',
      'torch',
      'bread',
      'kiln',
      'crate',
      'iron-pickaxe',
      'stone-axe',
      'frost-sword',
      'wood-shovel',
    ],
    containers: { bench: slots(3, 3), output: slots(1, 1), pack: slots(9, 3), belt: slots(9, 1) },
    start: [
      put('pack', 'log', 0, 0, 12),
      put('pack', 'planks', 1, 0, 25),
      put('pack', 'stick', 2, 0, 14),
      put('pack', 'stone', 0, 1, 64),
      put('pack', 'stone', 1, 1, 19),
      put('pack', 'sand', 0, 2, 31),
      put('pack', 'coal', 6, 0, 17),
      put('pack', 'iron', 7, 0, 9),
      put('pack', 'frost', 8, 0, 5),
      put('pack', 'wheat', 8, 2, 21),
      put('belt', 'iron-sword', 0, 0, 1, { durability: 78 }),
      put('belt', 'stone-pickaxe', 1, 0, 1, { durability: 19 }),
      put('belt', 'wood-axe', 2, 0, 1, { durability: 55 }),
      put('belt', 'turf', 4, 0, 48),
      put('belt', 'torch', 7, 0, 16),
      put('belt', 'apple', 8, 0, 6),
    ],
  };
})();
