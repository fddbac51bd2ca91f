// The World: all that joins the kit's HUD to the Phaser game in meadow.js.
(async () => {
  const { catalog, containers, start, litter } = window.world;
  const byId = (id) => document.getElementById(id);
  const [hotbar, basket] = [byId('hotbar'), byId('basket')];

  // Undo would pull things back from across the meadow.
  const inventory = new GameInventoryKit.Inventory({ catalog, containers, undoDepth: 0 });
  inventory.apply({ op: 'batch', commands: start });
  hotbar.inventory = basket.inventory = inventory;

  const images = Object.entries(catalog).map(([type, { image }]) => [type, image]);
  const meadow = (window.meadow = await window.startMeadow(byId('game'), images));

  // What lies on the ground stays in the store, so no drag can copy or lose it. A sprite only shows it.
  const sprites = new Map();
  function place({ id, type }, x, y) {
    sprites.get(id)?.destroy();
    const sprite = meadow.add.image(x, y, type).setDepth(y).setName(id).setInteractive({ cursor: 'grab' });
    meadow.tweens.add({ targets: sprite, y: { from: y - 8, to: y }, ease: 'Bounce', duration: 400 });
    sprites.set(id, sprite);
    // From the world in: the kit takes the drag over.
    sprite.on('pointerdown', ({ event }) => hotbar.lift(id, event.changedTouches?.[0] ?? event));
  }
  inventory.subscribe(() => {
    for (const [id, sprite] of sprites) {
      if (inventory.item(id)?.container === 'ground') continue;
      sprite.destroy();
      sprites.delete(id);
    }
  });
  litter.forEach(([type, quantity, x, y], index) => {
    inventory.apply({ op: 'add', id: `litter-${index}`, type, quantity, container: 'ground' });
    place({ id: `litter-${index}`, type }, x, y);
  });
  document.addEventListener('inventory-carry', ({ detail: { item, step } }) =>
    sprites.get(item.id)?.setAlpha(step === 'lift' ? 0.3 : 1),
  );

  // Out into the world: under the pointer, or at the hero's feet when it came from the menu.
  document.addEventListener('inventory-drop', ({ detail: { item, quantity, clientX, clientY } }) => {
    const { id } = item;
    const command = quantity < item.quantity ? { op: 'split', quantity } : { op: 'move' };
    const result = inventory.apply({ ...command, id, container: 'ground' });
    if (!result.ok) return meadow.float(result.message, '#ff9a8a');
    const { left, top } = meadow.game.canvas.getBoundingClientRect();
    const { x, y } =
      clientX === undefined
        ? { x: meadow.hero.x + 14, y: meadow.hero.y + 4 }
        : meadow.cameras.main.getWorldPoint(clientX - left, clientY - top);
    place(result.changes.find(({ before }) => !before)?.after ?? item, x, y);
  });

  let energy = 0;
  function gain(points) {
    energy = Math.max(0, Math.min(100, energy + points));
    byId('energy').style.width = `${energy}%`;
  }
  gain(45);
  meadow.events.on('walk', (milliseconds) => gain(-milliseconds / 1000));
  document.addEventListener('inventory-use', ({ detail: { item } }) => {
    const points = inventory.typeOf(item).stats.energy;
    if (!points) return;
    gain(points);
    meadow.float(`${points > 0 ? '+' : ''}${points} energy`, points > 0 ? '#d8ff9a' : '#ff9a8a');
  });

  byId('toggle').addEventListener('click', () => basket.toggle());
  meadow.input.keyboard.addKey('I').on('down', () => basket.toggle());
})();
