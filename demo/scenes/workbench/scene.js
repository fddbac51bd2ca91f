// The Workbench. Its controls are attributes of the grids, in index.html: pickup, transfer-to and active-slot.
(() => {
  const { Inventory, addCrafting } = GameInventoryKit;
  const { catalog, containers, recipes, book, start } = window.workbench;
  const byId = (id) => document.getElementById(id);

  const inventory = new Inventory({ catalog, containers });
  inventory.apply({ op: 'batch', commands: start });
  inventory.clearHistory();
  addCrafting(inventory, { recipes, bench: 'bench', output: 'output', combine: false });
  for (const id of Object.keys(containers)) Object.assign(byId(id), { inventory, gamepad: 'any' });

  const isEmptyHanded = ({ isCarrying }) => !isCarrying;
  const isHolding = ({ isCarrying }) => isCarrying;
  // The pack comes first, since that is where the keys start.
  window.showHintBar(['pack', 'belt', 'bench', 'output'].map(byId), [
    { action: ['up', 'down', 'left', 'right'], label: 'Point' },
    { action: ['previous', 'next'], label: 'Grid' },
    ...[
      { action: 'lift', label: 'Take', mouse: 'Click', touch: 'Tap' },
      { action: 'half', label: 'Take half', mouse: 'Right click' },
      { action: 'gather', label: 'Gather', mouse: 'Double click', touch: 'Double tap' },
      { action: 'transfer', label: 'Send, or craft all', mouse: 'Shift + Click' },
      { keys: ['1 – 9'], label: 'To the belt' },
      { action: 'menu', label: 'More', mouse: 'Middle click', touch: 'Hold' },
    ].map((hint) => ({ ...hint, when: isEmptyHanded })),
    ...[
      { action: 'lift', label: 'Put down', mouse: 'Click', touch: 'Tap' },
      { action: 'one', label: 'Put one', mouse: 'Right click', touch: 'Hold' },
      { label: 'Spread', mouse: 'Drag', touch: 'Swipe' },
      { action: 'gather', label: 'Gather' },
      { action: 'cancel', label: 'Put back', mouse: true, touch: 'Tap outside' },
    ].map((hint) => ({ ...hint, when: isHolding })),
  ]);

  // What is in the active slot is what the player holds.
  function showHeld() {
    const item = inventory.container('belt').itemAt(byId('belt').activeSlot, 0);
    byId('held').textContent = item ? `Holding: ${inventory.typeOf(item).name}` : 'Empty hands';
  }
  byId('belt').addEventListener('inventory-slot', showHeld);
  inventory.subscribe(showHeld);
  showHeld();

  // The recipe book is the page's own drawing of the same recipes.
  function addBox(parent, className, type) {
    const box = parent.appendChild(document.createElement('div'));
    box.className = className;
    if (type) box.style.backgroundImage = `url(${catalog[type].image})`;
    return box;
  }
  for (const id of book) {
    const { pattern, key } = recipes[id];
    const entry = addBox(byId('recipes'), 'row recipe');
    entry.setAttribute('role', 'img');
    entry.setAttribute(
      'aria-label',
      `${catalog[id].name}: ${Object.values(key)
        .map((type) => catalog[type].name)
        .join(', ')}`,
    );
    const layout = addBox(entry, 'row pattern');
    for (const y of [0, 1, 2]) for (const x of [0, 1, 2]) addBox(layout, 'ingredient', key[pattern[y]?.[x]]);
    addBox(entry, 'product', id);
  }
})();
