// The Camp's game: what takes time, what the player can do, and the save. screen.js and book.js show it.
(() => {
  const { Inventory, addCrafting, addShortcuts, addSpoilage, addStation } = GameInventoryKit;
  const { catalog, containers, recipes, furnaceRecipes, filters, shortcuts, start } = window.camp;
  const NIGHT_MS = 8 * 60 * 60 * 1000;
  const SAVE_KEY = 'game-inventory-kit camp';

  const inventory = new Inventory({ catalog, containers });
  inventory.apply({ op: 'batch', commands: start });
  addStation(inventory, { input: 'furnace', fuel: 'furnace', output: 'output', recipes: furnaceRecipes });
  addSpoilage(inventory, { speed: (container) => (container === 'cold' ? 0.01 : 1) });
  addShortcuts(inventory, { container: 'belt', from: ['pack'], slots: shortcuts, saved: true });
  addCrafting(inventory, { recipes, book: 'book', from: 'pack', combine: false });

  // Health and food are the pack's data, so they are saved with it.
  const vitals = () => inventory.container('pack').data;
  function changeVitals({ health = 0, food = 0 }) {
    const clamp = (points) => Math.max(1, Math.min(100, points));
    const data = { health: clamp(vitals().health + health), food: clamp(vitals().food + food) };
    return [{ op: 'update-container', container: 'pack', data }];
  }
  inventory.addReaction(({ command, changes }) =>
    command.op === 'use' ? changeVitals(inventory.typeOf(changes[0].before).stats) : undefined,
  );
  inventory.defineVerb('bandage', {
    label: 'Put on a bandage',
    on: ['use'],
    durationMs: 4000,
    defaults: () => ({ quantity: 1 }),
    when: ({ item }) => item?.type === 'bandage',
    plan: ({ id }) => (vitals().health < 100 ? [{ op: 'use', id }] : 'You are not hurt.'),
  });
  inventory.defineVerb('sleep', {
    label: 'Sleep for eight hours',
    on: ['use'],
    when: ({ item }) => !item || item.type === 'bedroll',
    plan: () => (inventory.doing() ? 'Finish what you are doing first.' : changeVitals({ food: -30 })),
  });
  // A verb cannot move the clock, but a listener can.
  inventory.subscribe((_, command) => command?.verb === 'sleep' && inventory.advance(NIGHT_MS));

  inventory.defineVerb('quick-stack', {
    undoable: true,
    plan: () =>
      ['cold', 'chest'].map((container) => ({ op: 'transfer', from: 'pack', container, existing: true })),
  });
  inventory.defineVerb('throw-away', {
    label: 'Throw away',
    on: ['discard'],
    when: ({ item }) => item && item.type !== 'bedroll',
    ask: ({ item }) => item.type !== 'rot' && { confirm: 'Throw it away for good?' },
    plan: ({ id, quantity }) => [{ op: 'remove', id, quantity }],
  });

  // A slot is pinned from its own menu or its item's, and filtered while it is empty.
  const isStorage = ({ container }) => ['pack', 'chest', 'cold'].includes(container);
  const cellAt = ({ container, x, y }) =>
    inventory.container(container).cells.find((cell) => cell.x === x && cell.y === y) ?? { x, y };
  function changeCell(slot, change) {
    const cell = cellAt(slot);
    const others = inventory
      .container(slot.container)
      .cells.filter(({ x, y }) => x !== cell.x || y !== cell.y);
    return [
      { op: 'update-container', container: slot.container, cells: [...others, { ...cell, ...change }] },
    ];
  }
  const slotOf = (context) => context.item ?? context;
  inventory.defineVerb('pin', {
    label: (context) => (cellAt(slotOf(context)).pinned ? 'Unpin this slot' : 'Pin this slot'),
    on: ['menu', 'cell'],
    undoable: true,
    when: (context) => isStorage(slotOf(context)),
    plan: (context) => changeCell(slotOf(context), { pinned: !cellAt(slotOf(context)).pinned }),
  });
  inventory.defineVerb('filter', {
    label: 'Filter this slot',
    on: ['cell'],
    undoable: true,
    when: ({ container }) => container === 'pack' || container === 'chest',
    ask: () => ({ text: 'What may lie here?', choose: filters.map(({ label }, args) => ({ label, args })) }),
    plan(context) {
      const { accepts, label } = filters[context.args];
      return changeCell(context, { accepts, label: accepts && label });
    },
  });

  const newCamp = JSON.stringify(inventory);
  // A save that cannot be read is kept until the player asks for a new camp.
  let maySave = true;
  function startAgain() {
    maySave = true;
    return inventory.load(JSON.parse(newCamp));
  }
  const say = window.showCamp(inventory, { startAgain });
  try {
    const { save, savedAt } = JSON.parse(window.localStorage?.getItem(SAVE_KEY) ?? '{}');
    const result = save && inventory.load(save, { elapsed: Math.max(0, Date.now() - savedAt) });
    if (result && !result.ok) throw new Error(result.message);
    if (result) say('Welcome back. The camp carried on while you were away.');
  } catch {
    maySave = false;
    say('The save could not be read. Nothing is saved until you press New camp.');
  }
  function write() {
    if (!maySave) return;
    try {
      window.localStorage?.setItem(SAVE_KEY, JSON.stringify({ save: inventory, savedAt: Date.now() }));
    } catch (error) {
      say(`The camp could not be saved: ${error.message}`);
    }
  }
  inventory.subscribe(write);
  // A running timer is no change, so no listener hears of it.
  window.addEventListener('pagehide', write);
  inventory.clearHistory();
  inventory.runClock();
})();
