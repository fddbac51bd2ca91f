// The Loadout's store: magazines, the parts of the rifle, the sling and bags.
window.loadout.createInventory = () => {
  const { catalog, containers, start, art } = window.loadout;
  const { capacity } = catalog.magazine;
  const PART_ADVICE = {
    bullets: 'Rounds go into a VK magazine.',
    shells: 'Shells do not load into that.',
    magazine: 'It fits only the VK-9.',
    suppressor: 'It fits only the VK-9.',
  };
  const inventory = new GameInventoryKit.Inventory({ catalog, containers });

  // Rounds in a magazine, and parts on the rifle, are `data`. What the player sees of them is `overrides`.
  const weightOf = (type, { rounds = 0 }) => catalog[type].weight + rounds * catalog.bullets.weight;
  const fill = ({ id }, rounds) => ({
    op: 'update',
    id,
    data: { rounds },
    overrides: { weight: weightOf('magazine', { rounds }) },
  });
  function rebuild({ id }, parts) {
    const { magazine, suppressor } = parts;
    const overrides = {
      image: art(`rifle${magazine ? '-loaded' : ''}${suppressor ? '-suppressed' : ''}`),
      size: [suppressor ? 5 : 4, 2],
      stats: { ...catalog.rifle.stats, ...(suppressor && { noise: 25 }), rounds: magazine?.rounds ?? 0 },
      weight: Object.keys(parts).reduce(
        (sum, type) => sum + weightOf(type, parts[type]),
        catalog.rifle.weight,
      ),
    };
    return { op: 'update', id, data: parts, overrides };
  }
  const define = (name, label, on, when, plan) =>
    inventory.defineVerb(name, { label, on: [on], when, plan, undoable: true });

  /** Follows a step with adding what it takes out: in `first`, or else wherever there is room. */
  function takeOut(step, added, first = 'rig') {
    const plans = [first, 'rig', 'pockets', 'backpack', 'crate'].map((container) => [
      step,
      { op: 'add', container, ...added },
    ]);
    return plans.find((commands) => inventory.check({ op: 'batch', commands }).ok) ?? 'No room';
  }

  const isLoading = ({ item, target }) => item?.type === 'bullets' && target?.type === 'magazine';
  define('load', 'Load rounds', 'drop', isLoading, ({ item, target, quantity }) => {
    const taken = Math.min(quantity, capacity - target.data.rounds);
    if (!taken) return 'The magazine is full.';
    return [{ op: 'remove', id: item.id, quantity: taken }, fill(target, target.data.rounds + taken)];
  });

  const hasRounds = ({ item }) => item?.type === 'magazine' && item.data.rounds > 0;
  define('unload', 'Unload', 'menu', hasRounds, ({ item }) =>
    takeOut(fill(item, 0), { type: 'bullets', quantity: item.data.rounds }, item.container),
  );

  for (const type of ['magazine', 'suppressor']) {
    // A rifle that has no room to grow refuses the update, and the part stays where it was.
    const isFitting = ({ item, target }) => item?.type === type && target?.type === 'rifle';
    define(`fit-${type}`, `Fit ${type}`, 'drop', isFitting, ({ item, target }) =>
      target.data[type]
        ? `It has a ${type} already.`
        : [{ op: 'remove', id: item.id }, rebuild(target, { ...target.data, [type]: item.data })],
    );

    const isFitted = ({ item }) => item?.type === 'rifle' && !!item.data[type];
    define(`remove-${type}`, `Remove ${type}`, 'menu', isFitted, ({ item }) => {
      const { [type]: data, ...others } = item.data;
      return takeOut(rebuild(item, others), { type, data, overrides: { weight: weightOf(type, data) } });
    });
  }

  // A gun that is equipped, or dropped anywhere on the sling, changes places with the one that hangs there.
  const slung = () => inventory.container('sling').items[0];
  const isSpareGun = (item) => !!item && !item.equipped && inventory.typeOf(item).tags.includes('primary');
  inventory.defineVerb('change-gun', {
    label: 'Equip',
    on: ['use', 'drop'],
    undoable: true,
    when: ({ item, container = 'sling' }) => container === 'sling' && isSpareGun(item) && !!slung(),
    plan({ item }) {
      const { columns, rows } = inventory.shapeOf({ ...item, rotation: 0 });
      const x = Math.min(slung().x, containers.sling.columns - columns);
      const y = Math.min(slung().y, containers.sling.rows - rows);
      return [{ op: 'swap', id: item.id, container: 'sling', x, y, rotation: 0 }];
    },
  });
  // Marked guns arrive together, and so pass that verb by.
  inventory.addRule(({ changes }) => {
    const count = (side) => changes.filter((change) => change[side]?.container === 'sling').length;
    const guns = inventory.container('sling').items.length + count('after') - count('before');
    return guns > 1 ? 'The sling holds one gun.' : undefined;
  });

  GameInventoryKit.addBags(inventory);

  // A drop that no verb takes is a swap, which would leave the player's gun or bag in the crate after a slip.
  // The first verb that holds wins, so these two see only the drops that the verbs above did not take.
  const isWeaponOrMagazine = (target) =>
    target.type === 'magazine' || inventory.typeOf(target).kind === 'weapon';
  const isWrongPart = ({ item, target }) =>
    !!item && !!target && item.type in PART_ADVICE && item.type !== target.type && isWeaponOrMagazine(target);
  define('wrong-part', 'Fit', 'drop', isWrongPart, ({ item }) => PART_ADVICE[item.type]);

  // The store refuses this move, and says why: no room, too heavy, or a bag inside itself.
  const isOnBag = ({ item, target }) =>
    !!item && !!target && !!inventory.container(target.id) && item.container !== target.id;
  define('overfill', 'Put in', 'drop', isOnBag, ({ item, target }) => [
    { op: 'move', id: item.id, container: target.id },
  ]);

  inventory.apply({ op: 'batch', commands: start });
  const magazines = inventory.items().filter(({ type }) => type === 'magazine');
  inventory.apply({ op: 'batch', commands: magazines.map((item) => fill(item, item.data.rounds)) });
  inventory.clearHistory();
  return inventory;
};
