// The Case. All of it happens in the grids and their menus, so a pad plays it whole: see `gamepad` in index.html.
(() => {
  const { Inventory, addCrafting } = GameInventoryKit;
  const { catalog, containers, recipes, start } = window.attache;
  const byId = (id) => document.getElementById(id);
  const nameOf = (item) => inventory.typeOf(item).name;
  const say = (text) => (byId('status').textContent = text);

  const inventory = new Inventory({ catalog, containers });
  inventory.apply({ op: 'batch', commands: start });
  inventory.clearHistory();
  byId('case').inventory = byId('table').inventory = inventory;

  // With no bench, a recipe of two items is made by dropping one on the other.
  addCrafting(inventory, { recipes, strings: { craft: 'Combine: {name}' } });

  inventory.defineVerb('pack', {
    label: 'Make room',
    on: ['use'],
    undoable: true,
    when: ({ item }) => item?.container === 'table',
    // `arrange` re-packs the case when nothing else makes room.
    plan: ({ item }) => [{ op: 'move', id: item.id, container: 'case', arrange: true }],
  });

  // One weapon is in hand at a time. One from the table goes into the case first.
  const wielded = () => inventory.items().filter(({ equipped }) => equipped);
  inventory.defineVerb('wield', {
    label: 'Equip',
    on: ['use'],
    undoable: true,
    when: ({ item }) => !!item && inventory.typeOf(item).kind === 'weapon' && !item.equipped,
    plan: ({ item }) => [
      ...wielded().map(({ id }) => ({ op: 'unequip', id })),
      ...(item.container === 'table' ? [{ op: 'verb', verb: 'pack', id: item.id }] : []),
      { op: 'equip', id: item.id },
    ],
  });

  let health = 20;
  inventory.addRule(({ command }) =>
    command.op === 'use' && health === 100 && inventory.typeOf(inventory.item(command.id)).stats.health
      ? 'You are not hurt.'
      : undefined,
  );
  document.addEventListener('inventory-use', ({ detail: { item } }) => {
    health = Math.min(100, health + (inventory.typeOf(item).stats.health ?? 0));
    inventory.rulesChanged();
    showVitals();
  });

  function showVitals() {
    const condition = health < 30 ? 'danger' : health < 70 ? 'caution' : 'fine';
    byId('vitals').className = `row vitals ${condition}`;
    byId('condition').textContent = condition;
    byId('points').textContent = health;
    byId('health').style.width = `${health}%`;
    byId('weapon').textContent = wielded().map(nameOf)[0] ?? 'Bare hands';
  }
  inventory.subscribe(() => {
    showVitals();
    say(inventory.container('table').items.length ? '' : 'Nothing is left on the table.');
  });
  showVitals();

  // A drag that slips outside the case gives this verb too, so it asks first.
  inventory.defineVerb('destroy', {
    label: 'Destroy',
    on: ['discard'],
    when: ({ item }) => item,
    ask: ({ quantity }) => ({
      confirm: `Really destroy ${quantity > 1 ? `these ${quantity}` : 'it'}? This cannot be undone.`,
    }),
    plan: ({ id, quantity }) => [{ op: 'remove', id, quantity }],
  });

  const isEmptyHanded = ({ isCarrying }) => !isCarrying;
  window.showHintBar(
    [byId('case'), byId('table')],
    [
      { action: ['up', 'down', 'left', 'right'], label: 'Point' },
      { action: 'lift', label: 'Move or combine', mouse: 'Drag', touch: 'Hold and drag' },
      { action: 'turn', label: 'Turn', mouse: true, touch: 'Second finger' },
      { action: 'use', label: 'Use, equip or pack', mouse: 'Right click', when: isEmptyHanded },
      { action: 'menu', label: 'Actions', mouse: 'Click', touch: 'Tap', when: isEmptyHanded },
      { action: 'drop', label: 'Destroy', mouse: 'Drag outside', when: isEmptyHanded },
      { action: 'sort', label: 'Sort', when: isEmptyHanded },
      { action: ['previous', 'next'], label: 'Case or table' },
      { action: 'cancel', label: 'Put back', mouse: true, when: ({ isCarrying }) => isCarrying },
    ],
  );

  // The notes are the page's own drawing of the same recipes.
  for (const [product, { needs }] of Object.entries(recipes)) {
    const [first, second = first] = Object.keys(needs);
    const picture = (type) => `<img class="herb" src="${catalog[type].image}" alt="${catalog[type].name}" />`;
    const note = byId('notes').appendChild(document.createElement('li'));
    note.className = 'note';
    note.innerHTML = `${picture(first)} + ${picture(second)} = ${picture(product)} ${catalog[product].name}`;
  }
})();
