// The recipe book is a grid of projections, one for each recipe, so every device can play it like any other grid.
window.addRecipeBook = (inventory) => {
  const { addCrafting, craftable } = GameInventoryKit;
  const { recipes } = window.camp;
  const CRAFT_MS = 600;
  const book = document.getElementById('book');
  const most = (recipe) => craftable(inventory, recipes[recipe], 'pack');
  const nameOf = (type) => inventory.type(type)?.name ?? `Any ${type.slice(1)}`;
  const owned = (type) => inventory.container('pack').count(type);
  const ingredientsOf = (recipe) => [
    ...Object.entries(recipes[recipe].needs).map(([type, units]) => ({ type, units })),
    ...Object.entries(recipes[recipe].keeps ?? {}).map(([type, units]) => ({ type, units, isTool: true })),
  ];

  addCrafting(inventory, { recipes, combine: false });
  inventory.addRule(({ changes }) =>
    changes.some(({ after }) => after?.container === 'book') ? 'Nothing is kept in the book.' : undefined,
  );
  inventory.project('book', () =>
    Object.keys(recipes).map((recipe, index) => {
      const stats = ingredientsOf(recipe).map(({ type, units, isTool }) => [
        isTool ? `${nameOf(type)} (kept)` : nameOf(type),
        `need ${units}, have ${owned(type)}`,
      ]);
      const place = { x: index % 2, y: Math.floor(index / 2) };
      const overrides = { stats: Object.fromEntries(stats) };
      return { type: recipe, ...place, quantity: most(recipe), overrides, verb: 'make', args: recipe };
    }),
  );

  // A use or a drop on the pack crafts once. A transfer, which names a container and no cell, crafts all.
  inventory.defineVerb('make', {
    label: ({ args, quantity }) => `Craft ${quantity * recipes[args].gives[args]} × ${nameOf(args)}`,
    on: ['use', 'drop', 'transfer'],
    durationMs: ({ quantity }) => quantity * CRAFT_MS,
    defaults: ({ args, container, x }) =>
      recipes[args] && { quantity: container && x === undefined ? most(args) || 1 : 1 },
    when: ({ args, container = 'pack' }) => recipes[args] && container === 'pack',
    plan: ({ args, quantity, x, y }) => [
      { op: 'verb', verb: 'craft', container: 'pack', x, y, quantity, args: { recipe: args } },
    ],
  });
  book.actions = ({ type, quantity }) => {
    const command = { op: 'verb', verb: 'make', args: type };
    const all = { id: 'craft-all', label: `Craft all (${quantity})`, command: { ...command, quantity } };
    return [{ id: 'craft-one', label: 'Craft', command }, ...(quantity ? [all] : [])];
  };

  function create(tag, className, ...children) {
    const element = Object.assign(document.createElement(tag), { className });
    for (const child of children)
      element.appendChild(child.nodeType ? child : document.createTextNode(child));
    return element;
  }
  book.renderItem = ({ type }, { name, image }) => {
    const lines = ingredientsOf(type).map(({ type, units, isTool }) =>
      create(
        'div',
        owned(type) < units ? 'lacking' : '',
        `${isTool ? 'Tool:' : units} ${nameOf(type).toLowerCase()}`,
      ),
    );
    const picture = Object.assign(create('img', 'product'), { src: image, alt: '' });
    return create('div', 'recipe', picture, create('div', 'needs', create('div', 'title', name), ...lines));
  };
  book.contentStyles = `
    .recipe { display: flex; flex-direction: row; align-items: center; width: 100%; height: 100%; }
    .product { flex-shrink: 0; width: var(--product-size); height: var(--product-size); margin: 0 0.35rem; }
    .needs { display: flex; flex-direction: column; font-size: var(--needs-size); line-height: 1.12; text-align: left; color: #d5cfc3; }
    .title { font-size: 1.15em; font-weight: bold; text-transform: uppercase; color: #ffffff; }
    .lacking { color: #ff9478; }`;
};
