// The Camp's screen: the three places, the vitals, the buttons and the hints. It returns a way to show a message.
window.showCamp = (inventory, { startAgain }) => {
  const PLACES = ['furnace', 'chest', 'cold'];
  const byId = (id) => document.getElementById(id);
  const say = (text) => (byId('status').textContent = text);
  const grids = ['pack', 'belt', 'place', 'output', 'book'].map(byId);
  const [pack, , place, output, book] = grids;

  // One grid shows whichever place is open, so an item stays in hand when the player opens another.
  function open(id) {
    if (document.activeElement === output) place.focus();
    place.container = id;
    pack.transferTo = [id];
    byId('site').className = `row site at-${id}`;
    for (const each of PLACES) byId(each).setAttribute('aria-pressed', each === id);
  }
  const openNext = () => open(PLACES[(PLACES.indexOf(place.container) + 1) % PLACES.length]);

  const unitsInPack = () =>
    inventory.container('pack').items.reduce((sum, { quantity }) => sum + quantity, 0);
  function quickStack() {
    const before = unitsInPack();
    inventory.apply({ op: 'verb', verb: 'quick-stack' });
    const sent = before - unitsInPack();
    say(sent ? `Stacked ${sent} into the chest and the cold box.` : 'Nothing more can be stacked.');
  }
  function sleep() {
    const result = inventory.apply({ op: 'verb', verb: 'sleep' });
    if (!result.ok) say(result.message);
  }

  for (const id of PLACES) byId(id).addEventListener('click', () => open(id));
  byId('quick-stack').addEventListener('click', quickStack);
  byId('sleep').addEventListener('click', sleep);
  // A new camp replaces the save, so it takes a second press.
  const again = byId('start-again');
  again.addEventListener('click', () => {
    const isSure = again.textContent === 'Really?';
    again.textContent = isSure ? 'New camp' : 'Really?';
    if (isSure && startAgain().ok) say('This is a new camp.');
  });
  for (const type of ['blur', 'mouseleave'])
    again.addEventListener(type, () => (again.textContent = 'New camp'));
  document.addEventListener('inventory-command', () => say(''));
  const actions = { 'game:next-place': openNext, 'game:quick-stack': quickStack };
  document.addEventListener('inventory-action', ({ detail }) => actions[detail.action]?.());

  function draw() {
    for (const [vital, points] of Object.entries(inventory.container('pack').data)) {
      byId(vital).textContent = points;
      byId(`${vital}-fill`).style.width = `${points}%`;
    }
    const { isLit } = GameInventoryKit.stationState(inventory, 'furnace');
    const made = inventory.container('output').items.reduce((sum, { quantity }) => sum + quantity, 0);
    byId('outside').className = isLit ? 'column outside lit' : 'column outside';
    byId('made').textContent = made ? `(${made})` : '';
  }
  inventory.subscribe((_, command) => {
    if (command?.verb === 'sleep') say('You slept for eight hours, and woke up hungry.');
    draw();
  });

  const keys = { 'game:next-place': ['E'], 'game:quick-stack': ['Q'] };
  // Nothing turns in a slot, which frees the pad's Y.
  const buttons = { 'game:next-place': [9], 'game:quick-stack': [3], turn: [] };
  window.drawRecipes(book, inventory);
  for (const grid of grids)
    Object.assign(grid, { inventory, gamepad: 'any', keys, buttons, transferTo: ['pack'] });
  open('furnace');
  draw();

  const isEmptyHanded = ({ isCarrying }) => !isCarrying;
  const hintBar = window.showHintBar(grids, [
    { action: ['up', 'down', 'left', 'right'], label: 'Point' },
    { action: 'lift', label: 'Move', mouse: 'Drag', touch: 'Hold and drag' },
    { action: 'use', label: 'Use or craft', mouse: 'Right click', when: isEmptyHanded },
    { action: 'transfer', label: 'Send or craft all', mouse: 'Shift + Click', when: isEmptyHanded },
    { action: 'menu', label: 'Actions, pin or filter', mouse: 'Click', touch: 'Tap', when: isEmptyHanded },
    { action: ['previous', 'next'], label: 'Panel' },
    { keys: ['1 – 6'], label: 'Belt', when: isEmptyHanded },
    { action: 'game:next-place', label: 'Next place' },
    { action: 'game:quick-stack', label: 'Quick stack' },
    {
      action: 'cancel',
      label: 'Cancel',
      mouse: true,
      when: ({ isCarrying }) => isCarrying || !!inventory.doing(),
    },
  ]);
  inventory.watch(({ kind }) => kind === 'doing' && hintBar.update());
  return say;
};
