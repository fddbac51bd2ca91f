// The World: all that joins the kit's HUD to the Phaser game in meadow.js.
(async () => {
  const { catalog, containers, start, litter } = window.world;
  /** How far the hero reaches, in the meadow's pixels. */
  const REACH = 28;
  /** A press that moves less than this is a click or a tap. */
  const DRAG_FROM_PX = 10;
  const [GOOD, BAD] = ['#d8ff9a', '#ff9a8a'];
  const byId = (id) => document.getElementById(id);
  const [hotbar, basket] = [byId('hotbar'), byId('basket')];

  // Undo would pull things back from across the meadow.
  const inventory = new GameInventoryKit.Inventory({ catalog, containers, undoDepth: 0 });
  inventory.apply({ op: 'batch', commands: start });
  hotbar.inventory = basket.inventory = inventory;
  GameInventoryKit.setStrings({ use: 'Eat' });

  let pad;
  const isInBag = () => [hotbar, basket].includes(document.activeElement);
  const isInMeadow = () => !isInBag();
  const isBrowsing = ({ isCarrying }) => isInBag() && !isCarrying;
  const isMoving = ({ isCarrying }) => isInBag() && isCarrying;
  const hints = window.showHintBar(
    [hotbar, basket],
    [
      {
        keys: ['W', 'A', 'S', 'D'],
        buttons: [12, 13, 14, 15],
        label: 'Walk',
        touch: 'Tap the grass',
        when: isInMeadow,
      },
      {
        keys: ['E'],
        buttons: [0],
        label: 'Pick up',
        mouse: 'Click or E',
        touch: 'Tap an item',
        when: isInMeadow,
      },
      { label: 'Move or drop', mouse: 'Drag', touch: 'Hold and drag' },
      { label: 'Eat and more', mouse: 'Click a slot', touch: 'Tap a slot' },
      { keys: ['1 – 8'], label: 'Eat', when: isInMeadow },
      { buttons: [3], label: 'Eat and arrange', when: isInMeadow },
      { action: ['up', 'down', 'left', 'right'], label: 'Point', when: isInBag },
      { action: 'lift', label: 'Move', when: isBrowsing },
      { action: 'lift', label: 'Put down', when: isMoving },
      { action: 'use', label: 'Eat', when: isBrowsing },
      { action: 'drop', label: 'Drop', when: isInBag },
      { action: 'transfer', label: 'Send', when: isBrowsing },
      { action: 'menu', label: 'Actions', when: isBrowsing },
      { action: ['previous', 'next'], label: 'Hotbar or basket', when: () => isInBag() && !basket.closed },
      { action: 'cancel', buttons: [1], label: 'Back', when: isBrowsing },
      { action: 'cancel', buttons: [1], label: 'Put back', when: isMoving },
      { keys: ['I'], label: 'Basket' },
    ],
    { start: 'Arrange with keys', isPadInUse: () => pad?.isInUse },
  );

  const images = Object.entries(catalog).map(([type, { image }]) => [type, image]);
  const meadow = (window.meadow = await window.startMeadow(byId('game'), images));

  // From the world in: the kit takes the drag over. The item stays in the store, so no drag can copy or lose it.
  let press;
  const ground = window.drawGround(meadow, inventory, (id, event) => {
    const at = event.changedTouches?.[0] ?? event;
    press = hotbar.lift(id, at) ? { id, x: at.clientX, y: at.clientY } : undefined;
  });
  litter.forEach(([type, quantity, x, y], index) =>
    ground.lay({ op: 'add', id: `litter-${index}`, type, quantity }, { x, y }, { mayBeOutOfSight: true }),
  );
  document.addEventListener('inventory-carry', ({ detail: { item, step } }) => {
    const isHeld = step === 'lift' || step === 'turn';
    ground.spriteOf(item.id)?.setAlpha(isHeld ? 0.3 : 1);
    if (!isHeld) press = undefined;
  });

  // Out into the world: under the pointer, or at the hero's feet when it came from a key or the menu.
  document.addEventListener('inventory-drop', ({ detail: { item, quantity, clientX, clientY } }) => {
    const command = quantity < item.quantity ? { op: 'split', quantity } : { op: 'move' };
    const point = clientX === undefined ? meadow.hero : meadow.fromPage(clientX, clientY);
    const result = ground.lay({ ...command, id: item.id }, point);
    if (!result.ok) meadow.float(result.message, BAD);
  });

  /** Tops up a stack of its kind first, and otherwise prefers the hotbar. What has no room stays on the ground. */
  function pickUp({ id, type, quantity }) {
    const left = () => (inventory.item(id)?.container === 'ground' ? inventory.item(id).quantity : 0);
    const bags = ['hotbar', 'basket'];
    for (const container of [...bags.filter((bag) => inventory.container(bag).count(type)), ...bags]) {
      if (left()) inventory.apply({ op: 'transfer', id, container });
    }
    if (left() === quantity) meadow.float('No room', BAD);
    else meadow.float(`+${quantity - left()} ${catalog[type].name}`, GOOD);
  }
  // The kit hears the release after this, as a mouse or touch event.
  window.addEventListener('pointerup', ({ clientX, clientY }) => {
    const isClick = press && Math.hypot(clientX - press.x, clientY - press.y) < DRAG_FROM_PX;
    const item = isClick && inventory.item(press.id);
    if (!item) return;
    hotbar.perform('cancel');
    pickUp(item);
  });
  function pickUpNearest() {
    const item = ground.nearest(REACH);
    if (item) pickUp(item);
    else meadow.float('Nothing in reach', BAD);
  }
  meadow.input.keyboard.on('keydown-E', ({ repeat }) => repeat || pickUpNearest());
  pad = window.sharePad(meadow, [hotbar, basket], {
    onPickUp: pickUpNearest,
    onChange: () => hints.update(),
  });

  const prompt = meadow.addLabel(0, 0, '', '#ffffff');
  meadow.events.on('update', () => {
    const item = ground.nearest(REACH);
    prompt.setVisible(!!item);
    if (!item) return;
    const { x, y } = ground.spriteOf(item.id);
    const key = pad.isInUse ? '(A) ' : hotbar.device === 'touch' ? '' : '[E] ';
    const count = item.quantity > 1 ? ` ×${item.quantity}` : '';
    // On the far side of the item, so that it does not cover the hero.
    const offset = meadow.hero.y > y + 4 ? -13 : 13;
    prompt.setPosition(x, y + offset).setText(`${key}${catalog[item.type].name}${count}`);
  });

  let energy = 0;
  const isFull = () => Math.round(energy) === 100;
  /** Returns the points that the bar had room for. */
  function gain(points) {
    const [before, wasFull] = [energy, isFull()];
    energy = Math.max(0, Math.min(100, energy + points));
    byId('energy').style.width = `${energy}%`;
    if (isFull() !== wasFull) inventory.rulesChanged();
    return Math.round(energy - before);
  }
  gain(45);
  inventory.addRule(({ command }) => {
    const food = command.op === 'use' && inventory.item(command.id);
    return food && isFull() && inventory.typeOf(food).stats?.energy > 0 ? 'Energy is full.' : undefined;
  });
  meadow.events.on('walk', (milliseconds) => gain(-milliseconds / 1000));
  document.addEventListener('inventory-use', ({ detail: { item } }) => {
    const points = inventory.typeOf(item).stats.energy;
    if (!points) return;
    meadow.float(`${points > 0 ? '+' : ''}${gain(points)} energy`, points > 0 ? GOOD : BAD);
  });

  byId('toggle').addEventListener('click', () => basket.toggle());
  meadow.input.keyboard.addKey('I').on('down', () => basket.toggle());
})();
