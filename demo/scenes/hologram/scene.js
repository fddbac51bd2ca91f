// The Hologram. The tilt is plain CSS on an ancestor, and the grids need no word of it.
(() => {
  const { Inventory, preloadImages, setStrings } = GameInventoryKit;
  const { catalog, containers, start } = window.hologram;
  const CHARGE_PER_CELL = 25;
  const byId = (id) => document.getElementById(id);
  const grids = Object.keys(containers).map(byId);

  const inventory = new Inventory({ catalog, containers });
  inventory.apply({ op: 'batch', commands: start });
  inventory.clearHistory();
  for (const grid of grids) Object.assign(grid, { inventory, gamepad: 'any' });
  setStrings({ durability: 'Charge', drop: 'Jettison' });

  inventory.defineVerb('recharge', {
    label: 'Recharge',
    on: ['drop'],
    when: ({ item, target }) => item?.type === 'cell' && target?.data.durability !== undefined,
    plan({ item, target: { id, data }, quantity }) {
      const cells = Math.min(quantity, Math.ceil((100 - data.durability) / CHARGE_PER_CELL));
      if (!cells) return 'It is fully charged.';
      return [
        { op: 'remove', id: item.id, quantity: cells },
        { op: 'update', id, data: { durability: Math.min(100, data.durability + cells * CHARGE_PER_CELL) } },
      ];
    },
  });

  // The suit wears its health on its spine.
  let health = 0;
  function heal(points) {
    health = Math.min(100, health + points);
    byId('spine').setAttribute('aria-valuenow', health);
    byId('life').style.height = `${health}%`;
    byId('life').className = health < 50 ? 'life low' : 'life';
  }
  heal(40);
  document.addEventListener('inventory-use', ({ detail }) =>
    heal(inventory.typeOf(detail.item).stats.health ?? 0),
  );

  // The item stays until the game removes it, which is when it would appear in the world.
  document.addEventListener('inventory-drop', ({ detail: { item, quantity } }) => {
    const result = inventory.apply({ op: 'remove', id: item.id, quantity });
    byId('status').textContent = result.ok ? `Jettisoned: ${inventory.typeOf(item).name}` : result.message;
  });

  const toggle = () => grids.forEach((grid) => grid.toggle());
  byId('toggle').addEventListener('click', toggle);
  byId('cargo').addEventListener('inventory-toggle', ({ detail: { open } }) => {
    byId('beam').className = open ? 'beam lit' : 'beam';
  });
  // The projector lights once its sheet has loaded, so that nothing pops in.
  preloadImages(inventory).then(toggle);

  // A game would take this angle from its camera.
  let angle = -26;
  function swing(degrees) {
    angle = Math.max(-46, Math.min(34, angle + degrees));
    byId('projection').style.transform = `rotateY(${angle}deg) rotateX(7deg)`;
  }
  swing(0);
  document.addEventListener('keydown', ({ keyCode, repeat }) => {
    const key = String.fromCharCode(keyCode);
    if (key === 'I' && !repeat) toggle();
    if (key === 'Q' || key === 'E') swing(key === 'Q' ? -10 : 10);
  });

  showHintBar(grids, [
    { action: ['up', 'down', 'left', 'right'], label: 'Point' },
    { action: 'lift', label: 'Move or recharge', mouse: 'Drag', touch: 'Hold and drag' },
    { action: 'turn', label: 'Turn', mouse: true, touch: 'Second finger' },
    { action: 'use', label: 'Use', mouse: 'Right click' },
    { action: 'menu', label: 'Actions', mouse: 'Click', touch: 'Tap' },
    { action: 'next', label: 'Cargo or holster' },
    { action: 'drop', label: 'Jettison', mouse: 'Drag outside', touch: 'Drag outside' },
    { keys: ['Q', 'E'], label: 'Swing the panel' },
    { keys: ['I'], label: 'Open or close' },
  ]);
})();
