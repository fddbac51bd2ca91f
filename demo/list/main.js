/* global catalogs */
// A pack as rows and a chest as tiles. The tabs and the search box only set `filter` and `search`.
(() => {
  const PRICES = { common: 12, uncommon: 60, rare: 240, epic: 900, legendary: 3200 };
  const priceOf = ({ rarity = 'common', weight }) => Math.round(PRICES[rarity] * (0.5 + weight / 4));
  const inventory = new GameInventoryKit.Inventory({
    catalog: Object.fromEntries(
      Object.entries(catalogs.fantasy).map(([id, type]) => [id, { ...type, price: priceOf(type) }]),
    ),
    containers: {
      pack: { layout: 'list', maxWeight: 80, label: 'Pack' },
      chest: { layout: 'list', label: 'Chest' },
    },
  });

  function fill(container, contents) {
    for (const entry of contents.split(' ')) {
      const [type, quantity = 1] = entry.split(':');
      inventory.apply({ op: 'add', id: type, type, container, quantity: +quantity });
    }
  }
  fill('pack', 'sword dagger greataxe staff shield helm cuirass amulet health:4 mana:2 scroll:3 apple:6');
  fill('pack', 'cheese:2 coins:128 torch:3 map purse');
  fill('chest', 'runeblade mace pick boomerang kite crown chalice emerald:5 tome key lantern meat:3 ale:2');
  fill('purse', 'ring');
  for (const id of ['sword', 'helm']) inventory.apply({ op: 'equip', id });
  inventory.clearHistory();

  const byId = (id) => document.getElementById(id);
  const lists = [byId('pack'), byId('chest')];
  for (const list of lists) list.inventory = inventory;
  byId('pack').fields = [
    'name',
    { key: 'quantity', label: 'Qty' },
    { key: 'stats.damage', label: 'Dmg' },
    { key: 'weight', label: 'Wgt' },
    'price',
  ];

  const TABS = {
    All: undefined,
    Weapons: ['weapon'],
    Armour: ['armour', 'shield'],
    Supplies: ['consumable'],
    Other: ['item'],
  };
  const tabs = Object.entries(TABS).map(([name, kinds]) => {
    const tab = byId('tabs').appendChild(document.createElement('button'));
    tab.textContent = name;
    tab.addEventListener('click', () => chooseTab(tab, kinds));
    return tab;
  });

  function chooseTab(chosen, kinds) {
    for (const tab of tabs) {
      tab.className = tab === chosen ? 'button primary' : 'button';
      tab.setAttribute('aria-pressed', `${tab === chosen}`);
    }
    for (const list of lists) list.filter = kinds && ((item, type) => kinds.includes(type.kind));
  }
  chooseTab(tabs[0]);

  byId('search').addEventListener('input', ({ target }) => {
    for (const list of lists) list.search = target.value;
  });

  const THEMES = [undefined, 'fantasy', 'hologram'];
  byId('theme').addEventListener('click', () => {
    const theme = THEMES[(THEMES.indexOf(lists[0].theme) + 1) % THEMES.length];
    for (const list of lists) list.theme = theme;
  });
})();
