// The Loadout. Pockets are in the catalog; marking and windows are the attributes multiple and movable.
(() => {
  const { catalog, containers, start, art } = window.loadout;
  const { capacity } = catalog.magazine;
  const byId = (id) => document.getElementById(id);

  const inventory = new GameInventoryKit.Inventory({ catalog, containers });
  inventory.apply({ op: 'batch', commands: start });
  inventory.clearHistory();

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

  const isLoading = ({ item, target }) => item?.type === 'bullets' && target?.type === 'magazine';
  define('load', 'Load rounds', 'drop', isLoading, ({ item, target, quantity }) => {
    const taken = Math.min(quantity, capacity - target.data.rounds);
    if (!taken) return 'The magazine is full.';
    return [{ op: 'remove', id: item.id, quantity: taken }, fill(target, target.data.rounds + taken)];
  });

  const hasRounds = ({ item }) => item?.type === 'magazine' && item.data.rounds > 0;
  define('unload', 'Unload', 'menu', hasRounds, ({ item }) => [
    fill(item, 0),
    { op: 'add', type: 'bullets', container: item.container, quantity: item.data.rounds },
  ]);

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
      const container = ['rig', 'backpack'].find((id) => inventory.container(id).findPlace(type)) ?? 'crate';
      return [
        rebuild(item, others),
        { op: 'add', type, container, data, overrides: { weight: weightOf(type, data) } },
      ];
    });
  }

  function renderItem({ type, data }, { image }) {
    if (type !== 'magazine') return undefined;
    const face = document.createElement('div');

    face.style.cssText = `display:flex;flex-direction:column;justify-content:flex-end;width:100%;height:100%;font-weight:bold;background:url(${image}) center 20%/80% no-repeat`;
    face.textContent = `${data.rounds}/${capacity}`;
    return face;
  }

  const grids = Object.keys(containers).map(byId);
  for (const grid of grids) Object.assign(grid, { inventory, renderItem, gamepad: 'any' });
  window.showPortrait(byId('portrait'), inventory);

  byId('search').addEventListener('input', ({ target }) =>
    grids.forEach((grid) => (grid.search = target.value)),
  );
  byId('loot').addEventListener('click', () => {
    const commands = ['rig', 'pockets', 'backpack'].map((container) => ({
      op: 'transfer',
      from: 'crate',
      container,
    }));
    inventory.apply({ op: 'batch', commands });
    const { length } = inventory.container('crate').items;
    byId('status').textContent = length
      ? `Left behind: ${length}, too big or too heavy.`
      : 'The crate is empty.';
  });
})();
