// The Market's screen: stash pages, charms and totals. It is the same on a store and on a server's mirror.
(() => {
  const { market } = window;
  const WORN = ['hand', 'offhand', 'head', 'body', 'finger', 'neck'];
  const PAGES = ['arms', 'gems', 'relics'];
  // The shop refuses every other entry.
  const SHOP_MENU = ['buy', 'open', 'close', 'move', 'mark', 'unmark'];
  const [LEFT, RIGHT] = [37, 39];
  const byId = (id) => document.getElementById(id);
  const isDrawn = (id) => byId(id).offsetWidth > 0;
  const isEmptyHanded = ({ isCarrying }) => !isCarrying;
  const HINTS = [
    { action: ['up', 'down', 'left', 'right'], label: 'Point' },
    { action: 'lift', label: 'Buy, sell or set a gem', mouse: 'Drag', touch: 'Hold and drag' },
    { action: 'use', label: 'Use, equip or buy', mouse: 'Right click', when: isEmptyHanded },
    { action: 'transfer', label: 'Buy or send', mouse: 'Shift + Click', when: isEmptyHanded },
    { action: 'menu', label: 'Actions', mouse: 'Click', touch: 'Tap', when: isEmptyHanded },
    { action: 'mark', label: 'Mark several', mouse: 'Ctrl + Click', when: isEmptyHanded },
    { action: 'sort', label: 'Sort', when: isEmptyHanded },
    {
      action: 'turn',
      label: 'Turn',
      mouse: true,
      touch: 'Second finger',
      when: ({ isCarrying }) => isCarrying,
    },
    { action: ['previous', 'next'], label: 'Panel' },
    { keys: ['1 – 3'], buttons: [9], label: 'Stash page' },
    {
      label: 'Take it to that page',
      mouse: 'Release on a tab',
      touch: 'Release on a tab',
      when: ({ isCarrying }) => isCarrying && isDrawn('arms'),
    },
    { action: 'cancel', label: 'Back' },
  ];

  /** A small screen has room for the merchant or the stash, and the style sheet hides the one that is away. */
  function goTo(place) {
    for (const id of ['merchant', 'vault']) byId(id).classList[id === place ? 'remove' : 'add']('away');
  }

  function show(inventory) {
    const hero = inventory.actor ?? market.heroes[0];
    const own = (name) => inventory.container(`${hero}-${name}`);
    const [shop, pack, stash, sockets] = ['shop', 'pack', 'stash', 'sockets'].map(byId);
    byId('hero').textContent = hero;
    for (const name of [...WORN, 'pack']) byId(name).container = own(name).id;
    for (const name of [...WORN, 'shop', 'stash', 'sockets']) byId(name).transferTo = [own('pack').id];
    shop.actions = (item, entries) => entries.filter(({ id }) => SHOP_MENU.includes(id));

    // A carry outlives the change, so a page can be turned with an item in hand.
    window.addTabs(PAGES.map(byId), stash, {
      onTurn(page) {
        stash.container = own(page).id;
        pack.transferTo = [own(page).id];
        goTo('vault');
      },
      // A pad cannot press "Go to Odrun", so on a small screen he comes after the last page.
      skipsStep(isLast) {
        const isChangingPlace = isDrawn(isLast ? 'to-merchant' : 'to-stash');
        if (isChangingPlace) goTo(isLast ? 'merchant' : 'vault');
        return isChangingPlace;
      },
    });
    byId('to-stash').addEventListener('click', () => goTo('vault'));
    byId('to-merchant').addEventListener('click', () => goTo('merchant'));
    goTo('merchant');
    // An item that is sent to the stash must not vanish behind the merchant.
    inventory.subscribe(({ changes }) => {
      const isStashed = ({ after }) => after?.container === stash.containerId;
      if (changes.some(isStashed)) goTo('vault');
    });

    // Tab stops at every worn slot, so the arrows give a short way between the three large grids.
    // The kit lets an arrow through only at the edge of a grid, and with no item in hand.
    const row = [shop, pack, stash];
    row.forEach((grid, index) =>
      grid.addEventListener('keydown', (event) => {
        const next = row[index + { [LEFT]: -1, [RIGHT]: 1 }[event.keyCode]];
        if (next && isDrawn(next.id) && !event.shiftKey && !event.repeat) next.focus();
      }),
    );

    // "Open" shows an item's sockets in the page's own window, since the kit prefers a grid that has them.
    let opened;
    document.addEventListener('inventory-open', ({ target, detail: { item } }) => {
      opened = { item, from: target };
      Object.assign(sockets, { container: item.id, label: inventory.type(item.type).name });
      sockets.refresh();
    });
    sockets.addEventListener('inventory-toggle', ({ detail }) => {
      if (!detail.open && document.activeElement === sockets) opened.from.focus();
    });
    inventory.subscribe(() => {
      if (opened && inventory.item(opened.item.id)?.container !== opened.item.container) sockets.hide();
    });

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

    // The kit adds up the numbers of an item and its gems. The price is a text, so the page adds that up.
    const priceOf = (item) =>
      (inventory.container(item.id)?.items ?? []).reduce(
        (sum, gem) => sum + priceOf(gem),
        inventory.typeOf(item).price,
      );
    const comparison = {
      statsOf: (item, stats) => (stats.price ? { ...stats, price: `${priceOf(item)} gold` } : stats),
    };

    const grids = [pack, shop, stash, ...WORN.map(byId), sockets];
    for (const grid of grids) Object.assign(grid, { inventory, comparison, gamepad: 'any' });
    window.showHintBar(grids, HINTS);
    showTotals();
  }

  if (!document.body.hasAttribute('data-served'))
    return show(market.create(GameInventoryKit, [market.heroes[0]]));
  window.dial({
    path: '/market/',
    players: market.heroes,
    onMirror(mirror) {
      market.addRules(GameInventoryKit, mirror);
      show(mirror);
    },
  });
})();
