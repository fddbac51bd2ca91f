// Plays the game's side of docs/gameface.md. It uses nothing of the kit, so it can be ported line by line.
window.playGame = (engine, catalog) => {
  const MAGAZINE = 30;
  const types = [
    'rifle',
    'revolver',
    'knife',
    'vest',
    'radio',
    'medkit',
    'bullets',
    'bandage',
    'tin',
    'water',
  ].map((id) => ({ id, size: [1, 1], ...catalog[id] }));
  const containers = [{ id: 'pack', label: 'Backpack', columns: 8, rows: 5 }];
  const items = new Map();
  // prettier-ignore
  const start = [
    ['rifle', 0, 0], ['vest', 4, 0], ['radio', 7, 0], ['revolver', 0, 2], ['knife', 0, 3], ['medkit', 1, 3],
    ['bullets', 2, 2, 45], ['bandage', 6, 4, 5], ['tin', 7, 4, 2], ['water', 6, 0, 2],
  ];
  for (const [id, x, y, quantity = 1] of start)
    items.set(id, { id, type: id, container: 'pack', x, y, rotation: 0, quantity, equipped: false });

  function cellsOf({ type, container, x, y, rotation }) {
    const [wide, high] = types.find(({ id }) => id === type).size;
    const columns = rotation % 180 ? high : wide;
    return Array.from(
      { length: wide * high },
      (_, at) => `${container} ${x + (at % columns)} ${y + Math.floor(at / columns)}`,
    );
  }

  /**
   * Validates the outcome that the page predicted. Returns a refusal message, or undefined if it is valid.
   */
  function judge({ op, id, items: rows, removed }) {
    const touched = [...rows.map((row) => row.id), ...removed];
    const before = touched.flatMap((each) => items.get(each) ?? []);
    const units = (list, type) => list.reduce((sum, row) => sum + (row.type === type ? row.quantity : 0), 0);
    for (const { type } of [...before, ...rows]) {
      const spent = op === 'use' && type === items.get(id)?.type ? 1 : 0;
      if (units(before, type) - spent !== units(rows, type)) return 'That has changed.';
    }
    const others = [...items.values()].filter((row) => !touched.includes(row.id));
    const taken = new Set(others.flatMap(cellsOf));
    if (rows.flatMap(cellsOf).some((cell) => taken.has(cell))) return 'Something is in the way.';
    if (op === 'use' && items.get(id)?.type === 'medkit') return 'You are not hurt.';
  }

  /** The page does not predict this verb, so the game works out the changed rows. */
  function load({ id, target, quantity }) {
    const [bullets, rifle] = [items.get(id), items.get(target)];
    if (bullets?.type !== 'bullets' || rifle?.type !== 'rifle') return { refusal: 'That has changed.' };
    const { rounds = 0 } = JSON.parse(rifle.dataJson || '{}');
    const taken = Math.min(quantity || Infinity, bullets.quantity, MAGAZINE - rounds);
    if (!taken) return { refusal: 'It is full.' };
    const loaded = {
      ...rifle,
      dataJson: JSON.stringify({ rounds: rounds + taken }),
      overridesJson: JSON.stringify({ stats: { ...catalog.rifle.stats, rounds: rounds + taken } }),
    };
    const left = { ...bullets, quantity: bullets.quantity - taken };
    return left.quantity ? { items: [loaded, left] } : { items: [loaded], removed: [id] };
  }

  function outcomeOf(command) {
    if (command.verb === 'load') return load(command);
    const refusal = judge(command);
    return refusal ? { refusal } : { items: command.items, removed: command.removed };
  }

  // A real game exchanges messages with the page a frame or more late.
  const send = (name, message) => setTimeout(() => engine.trigger(name, message), 100);

  engine.on('inventory:hello', () =>
    send('inventory:state', { types, containers, items: [...items.values()] }),
  );
  engine.on('inventory:command', (command) => {
    const outcome = outcomeOf(command);
    for (const id of outcome.removed ?? []) items.delete(id);
    for (const row of outcome.items ?? []) items.set(row.id, row);
    send('inventory:changes', { ack: command.seq, ...outcome });
  });
};
