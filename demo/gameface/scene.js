// The page's side of the scene: one grid on a data model, and one on an inventory that the game owns.
engine.whenReady.then(async () => {
  const { bindPanel, connectEngine, registerInventoryBinding, translateStrings } = GameInventoryKit;
  const catalog = window.catalogs.survival;
  const byId = (id) => document.getElementById(id);
  const isReal = window.engineKind === 'view';
  const over = {
    view: 'this view’s engine.',
    browser: 'cohtml.js in a browser. The game will refuse the first aid kit.',
    'stand-in': 'the stand-in engine. The game will refuse the first aid kit.',
  };
  byId('lead').textContent = `A data model and a full inventory, over ${over[window.engineKind]}`;

  function entry(id, quantity) {
    const { name, image, description, rarity, kind } = catalog[id];
    return { typeId: kind === 'weapon' ? 0 : 1, name, image, description, rarity, quantity, equipped: false };
  }
  if (!window.InventoryItems) {
    const weapons = ['knife', 'pistol', 'hatchet', 'smg'].map((id) => [id, entry(id)]);
    const supplies = Object.entries({ grenade: 2, herb: 3, pills: 8, tin: 4 }).map(([id, count]) => [
      id,
      entry(id, count),
    ]);
    engine.createJSModel('InventoryItems', {
      inventorySpace: 60,
      list: Object.fromEntries([...weapons, ...supplies]),
    });
  }
  registerInventoryBinding();
  translateStrings();

  byId('loot').addEventListener('click', () => {
    const { list } = window.InventoryItems;
    const missing = ['bandage', 'medkit', 'water'].find((id) => !list[id]);
    if (missing) list[missing] = entry(missing, 1);
    else list.bandage.quantity++;
    engine.updateWholeModel(window.InventoryItems);
    engine.synchronizeModels();
  });
  byId('panel').addEventListener('click', () =>
    engine.trigger('inventory:panel', 'pack', byId('pack').closed),
  );
  // The media query never matches in Gameface, so the game passes on its own setting.
  engine.on('settings:reduced-motion', (isReduced) => {
    byId('motion').setAttribute('aria-pressed', `${isReduced}`);
    for (const grid of [byId('sockets'), byId('pack')]) {
      if (isReduced) grid.setAttribute('reduced-motion', '');
      else grid.removeAttribute('reduced-motion');
    }
  });
  byId('motion').addEventListener('click', () =>
    engine.trigger('settings:reduced-motion', !byId('pack').hasAttribute('reduced-motion')),
  );

  for (const id of ['sockets', 'pack']) bindPanel(byId(id));
  for (const name of ['select', 'use', 'equip', 'toggle']) {
    engine.on(`inventory:${name}`, (...values) => {
      byId('status').textContent = `The game heard inventory:${name} (${values.join(', ')})`;
    });
  }

  // The Gameface Player has an engine but no game, so there this script acts as the game too.
  const verbs = ['load'];
  let mirror = isReal && (await connectEngine({ verbs, timeout: 1500 }).catch(() => undefined));
  if (!mirror) {
    window.playGame(engine, catalog);
    mirror = await connectEngine({ verbs });
  }
  mirror.defineVerb('load', {
    label: 'Load',
    on: ['drop'],
    when: ({ item, target }) => item?.type === 'bullets' && target?.type === 'rifle',
  });
  byId('pack').inventory = mirror;
});
