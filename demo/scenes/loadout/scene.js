// The Loadout's page. Its rules are in rules.js; marking and windows are the attributes multiple and movable.
(() => {
  const { catalog, containers, createInventory } = window.loadout;
  const { capacity } = catalog.magazine;
  const byId = (id) => document.getElementById(id);
  const inventory = createInventory();

  const isCarrying = (state) => state.isCarrying;
  const isIdle = (state) => !state.isCarrying;
  const HINTS = [
    { action: ['up', 'down', 'left', 'right'], label: 'Point' },
    { action: ['previous', 'next'], label: 'Grid' },
    { action: 'lift', label: 'Move, load, fit or pack', mouse: 'Drag', touch: 'Hold and drag', when: isIdle },
    { action: 'lift', label: 'Put down', when: isCarrying },
    { action: 'turn', label: 'Turn', mouse: true, touch: 'Second finger', when: isCarrying },
    { action: 'cancel', label: 'Put back', mouse: true, when: isCarrying },
    { action: 'menu', label: 'Unload, open and more', mouse: 'Click', touch: 'Tap', when: isIdle },
    { action: 'use', label: 'Use, equip or open', mouse: 'Right click', when: isIdle },
    { action: 'transfer', label: 'Send', mouse: 'Shift + Click', when: isIdle },
    { action: 'mark', label: 'Mark', mouse: 'Ctrl + Click', when: isIdle },
    { action: 'undo', label: 'Undo', mouse: true, when: isIdle },
  ];

  const comparison = { lowerIsBetter: ['noise'] };

  function renderItem({ type, data }, { image }) {
    if (type !== 'magazine') return undefined;
    const face = document.createElement('div');
    face.style.cssText = `display:flex;flex-direction:column;justify-content:flex-end;width:100%;height:100%;font-size:calc(var(--inventory-cell-size) * 0.32);font-weight:bold;background:url(${image}) center 20%/80% no-repeat`;
    face.textContent = `${data.rounds}/${capacity}`;
    return face;
  }

  const grids = Object.keys(containers).map(byId);
  for (const grid of grids) Object.assign(grid, { inventory, renderItem, comparison, gamepad: 'any' });
  window.showPortrait(byId('portrait'), inventory);
  // Keys and pads start in the rig, where there is most to do.
  window.showHintBar([byId('rig'), ...grids], HINTS);

  byId('search').addEventListener('input', ({ target }) =>
    grids.forEach((grid) => (grid.search = target.value)),
  );
  // What Loot all has said is true only until something else changes.
  inventory.subscribe(() => (byId('status').textContent = ''));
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
