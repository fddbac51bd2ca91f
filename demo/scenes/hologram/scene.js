// The Hologram. The tilt is plain CSS on an ancestor, and the grids need no word of it.
(() => {
  const { Inventory, preloadImages, setStrings } = GameInventoryKit;
  const { catalog, containers, start } = window.hologram;
  const CHARGE_PER_CELL = 25;
  const START_BUTTON = 9;
  const RIGHT_STICK_X = 2;
  const DEAD_ZONE = 0.3;
  const DEGREES_PER_FRAME = 1.5;
  const byId = (id) => document.getElementById(id);
  const grids = Object.keys(containers).map(byId);

  const inventory = new Inventory({ catalog, containers });
  inventory.apply({ op: 'batch', commands: start });
  inventory.clearHistory();
  for (const grid of grids) Object.assign(grid, { inventory, gamepad: 'any' });
  setStrings({ durability: 'Charge' });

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
    inventory.rulesChanged();
    byId('spine').setAttribute('aria-valuenow', health);
    byId('life').style.height = `${health}%`;
    byId('life').className = health < 50 ? 'life low' : 'life';
  }
  heal(40);
  inventory.addRule(({ command }) =>
    command.op === 'use' && health === 100 ? 'Health is full.' : undefined,
  );
  document.addEventListener('inventory-use', ({ detail }) =>
    heal(inventory.typeOf(detail.item).stats.health ?? 0),
  );

  // Whatever is thrown away is lost to space, so the suit asks first. For a stack, it asks how many.
  inventory.defineVerb('jettison', {
    label: 'Jettison',
    on: ['discard'],
    when: ({ item }) => item,
    ask: ({ quantity }) =>
      quantity > 1
        ? { text: 'Jettison how many?', quantity: { min: 1, max: quantity, initial: quantity } }
        : { confirm: 'Jettison it into space?' },
    plan: ({ id, quantity }) => [{ op: 'remove', id, quantity }],
  });
  inventory.subscribe(({ changes }, { verb }) => {
    if (verb !== 'jettison') return;
    byId('status').textContent = `Jettisoned: ${inventory.typeOf(changes[0].before).name}`;
  });

  // Both panels are one projection, so closing either closes both.
  const [cargo, holster] = grids;
  const isOpen = () => !cargo.closed;
  document.addEventListener('inventory-toggle', ({ detail: { open } }) => {
    for (const grid of grids) grid.toggle(open);
    byId('beam').className = open ? 'beam lit' : 'beam';
  });
  function toggle() {
    cargo.toggle();
    if (isOpen() && ['keyboard', 'gamepad'].includes(cargo.device)) cargo.focus();
  }
  byId('toggle').addEventListener('click', toggle);
  // The projector lights once its sheet has loaded, so that nothing pops in.
  preloadImages(inventory).then(() => cargo.show());

  // A game would take this angle from its camera.
  let angle = -26;
  function swing(degrees) {
    angle = Math.max(-36, Math.min(34, angle + degrees));
    byId('projection').style.transform = `rotateY(${angle}deg) rotateX(7deg)`;
  }
  swing(0);
  document.addEventListener('keydown', ({ keyCode, repeat, ctrlKey, metaKey, altKey }) => {
    const key = ctrlKey || metaKey || altKey ? '' : String.fromCharCode(keyCode);
    if (key === 'I' && !repeat) toggle();
    if (key === 'Q' || key === 'E') swing(key === 'Q' ? -10 : 10);
  });

  // Start and the right stick are the game's own, so the scene reads them itself while a pad is connected.
  let frame = 0;
  let wasStartDown = false;
  function readPads() {
    const pads = Array.from(navigator.getGamepads()).filter((pad) => pad?.mapping === 'standard');
    const isStartDown = pads.some(({ buttons }) => buttons[START_BUTTON]?.pressed);
    if (isStartDown && !wasStartDown) toggle();
    wasStartDown = isStartDown;
    const lean = pads.map(({ axes }) => axes[RIGHT_STICK_X]).find((value) => Math.abs(value) > DEAD_ZONE);
    if (lean) swing(lean * DEGREES_PER_FRAME);
    frame = pads.length ? requestAnimationFrame(readPads) : 0;
  }
  window.addEventListener('gamepadconnected', () => frame || readPads());

  const withEmptyHand = ({ isCarrying }) => isOpen() && !isCarrying;
  const withItem = ({ isCarrying }) => isCarrying;
  // With an empty hand, Tab is the browser's and does not go round.
  const tabsBack = ({ device, isCarrying }) =>
    device === 'keyboard' && !isCarrying && document.activeElement === holster;
  window.showHintBar(grids, [
    { action: ['up', 'down', 'left', 'right'], label: 'Point', when: isOpen },
    { action: 'lift', label: 'Move or recharge', mouse: 'Drag', touch: 'Hold and drag', when: withEmptyHand },
    // After Move in the menu, no button or finger is down.
    { action: 'lift', label: 'Put down', mouse: 'Release or click', touch: 'Release or tap', when: withItem },
    { action: 'turn', label: 'Turn', mouse: true, touch: 'Second finger', when: withItem },
    { action: 'use', label: 'Use or equip', mouse: 'Right click', when: withEmptyHand },
    { action: 'menu', label: 'Actions', mouse: 'Click', touch: 'Tap', when: withEmptyHand },
    { action: 'next', label: 'Other panel', when: (state) => isOpen() && !tabsBack(state) },
    { action: 'previous', label: 'Other panel', when: tabsBack },
    { action: 'drop', label: 'Jettison', mouse: 'Drag outside', touch: 'Drag outside', when: withEmptyHand },
    { action: 'drop', label: 'Jettison', mouse: 'Put outside', touch: 'Put outside', when: withItem },
    { action: 'cancel', label: 'Put back', mouse: true, when: withItem },
    { keys: ['Q', 'E'], buttons: ['RS'], label: 'Swing', when: isOpen },
    { keys: ['I'], buttons: [START_BUTTON], label: 'Close', when: withEmptyHand },
    { keys: ['I'], buttons: [START_BUTTON], label: 'Open', touch: 'Tap Projector', when: () => !isOpen() },
  ]);
})();
