// The Market's screen: stash pages, charms and totals. It is the same on a store and on a server's mirror.
(() => {
  const { market } = window;
  const WORN = ['hand', 'offhand', 'head', 'body', 'finger', 'neck'];
  const PAGES = ['arms', 'gems', 'relics'];
  const byId = (id) => document.getElementById(id);

  function show(inventory) {
    const hero = inventory.actor ?? market.heroes[0];
    const own = (name) => inventory.container(`${hero}-${name}`);
    const [shop, pack, stash] = ['shop', 'pack', 'stash'].map(byId);
    byId('hero').textContent = hero;
    for (const name of [...WORN, 'pack']) byId(name).container = own(name).id;
    for (const name of [...WORN, 'shop', 'stash']) byId(name).transferTo = [own('pack').id];

    // A carry outlives the change, so a page can be turned with an item in hand.
    function turnTo(page) {
      stash.container = own(page).id;
      pack.transferTo = [own(page).id];
      for (const name of PAGES) byId(name).setAttribute('aria-selected', name === page);
    }
    for (const page of PAGES) byId(page).addEventListener('click', () => turnTo(page));
    turnTo(PAGES[0]);

    // A charm lights the items that it touches, and one in hand lights the cells that it would touch.
    const isCharm = (item) => inventory.typeOf(item).kind === 'charm';
    const charmsBeside = (item) => inventory.neighbours(item.id).filter(isCharm);
    pack.itemParts = (item) => charmsBeside(item).map(({ type }) => `lit-by-${type}`);
    let aim;
    pack.cellParts = (x, y) => {
      if (aim?.container !== own('pack').id || !isCharm(aim.item)) return [];
      const shape = inventory.shapeOf({ ...aim.item, rotation: aim.rotation });
      const covers = (right, down) => shape.has(x + right - aim.x, y + down - aim.y);
      return !covers(0, 0) && (covers(1, 0) || covers(-1, 0) || covers(0, 1) || covers(0, -1))
        ? ['aura']
        : [];
    };
    function aimAt(next) {
      aim = next;
      pack.refresh();
    }
    document.addEventListener('inventory-aim', ({ detail }) => aimAt(detail));
    document.addEventListener('inventory-carry', ({ detail }) => detail.step === 'turn' || aimAt(undefined));

    function showTotals() {
      const worn = WORN.flatMap((name) => own(name).items);
      const gems = worn.flatMap(({ id }) => inventory.container(id)?.items ?? []);
      const counted = [...worn, ...gems, ...own('pack').items.flatMap(charmsBeside)];
      for (const stat of ['damage', 'armour']) {
        byId(stat).textContent = counted.reduce(
          (sum, item) => sum + (inventory.typeOf(item).stats[stat] ?? 0),
          0,
        );
      }
      byId('gold').textContent = own('purse').count('coins');
      pack.refresh();
    }
    inventory.subscribe(showTotals);

    for (const grid of [shop, pack, stash, ...WORN.map(byId)])
      Object.assign(grid, { inventory, gamepad: 'any' });
    showTotals();
  }

  if (!document.body.hasAttribute('data-served')) return show(market.create(GameInventoryKit));
  window.dial({
    path: '/market/',
    players: market.heroes,
    onMirror(mirror) {
      market.addRules(GameInventoryKit, mirror);
      show(mirror);
    },
  });
})();
