// The Ledger: two lists over one store, a wheel of favourites, and a hero whom the load slows down.
(() => {
  const { Inventory, playerOf, setStrings } = GameInventoryKit;
  const { catalog, containers, start, addRules, spell, showHints } = window.ledger;
  const CAPACITY = 200;
  const SAVE_KEY = 'game-inventory-kit ledger';
  const byId = (id) => document.getElementById(id);
  const write = (id, text) => (byId(id).textContent = text);
  const [lists, wheel, search] = [['pack', 'chest'].map(byId), byId('wheel'), byId('search')];
  const tabs = Array.from(document.querySelectorAll('.category'));

  const inventory = new Inventory({ catalog, containers });
  const [pack, player] = [inventory.container('pack'), playerOf(inventory)];
  addRules(inventory);
  inventory.apply({ op: 'batch', commands: start });
  inventory.clearHistory();
  const newGame = JSON.stringify(inventory);
  // A save that was refused is not overwritten until the player asks for a new game.
  let maySave = inventory.load(window.sessionStorage?.getItem(SAVE_KEY) ?? newGame).ok;
  inventory.subscribe(() => maySave && window.sessionStorage?.setItem(SAVE_KEY, JSON.stringify(inventory)));

  setStrings({ price: 'Value' });
  const isFavourite = (item) => inventory.projections('wheel').some(({ type }) => type === item.type);
  for (const list of lists)
    Object.assign(list, {
      inventory,
      fields: ['name', { key: 'quantity', label: 'Qty' }, { key: 'weight', label: 'Wgt' }, 'price'],
      itemParts: (item) => (item.container === 'pack' && isFavourite(item) ? ['favourite'] : []),
      actions: (_, entries) => entries.filter(({ id }) => !['move', 'split'].includes(id)),
      keys: {
        use: ['E', 'Enter'],
        transfer: ['R', 'T'],
        split: [],
        'game:favourite': ['F'],
        'game:search': ['S'],
      },
      buttons: { use: [0], lift: [], transfer: [2], menu: [7], 'game:favourite': [3], 'game:search': [9] },
    });
  Object.assign(lists[1], {
    keys: { ...lists[1].keys, transfer: ['T'], 'game:take-all': ['R'] },
    buttons: { ...lists[1].buttons, transfer: [], 'game:take-all': [2] },
  });
  Object.assign(wheel, { inventory, buttons: { menu: [7] } });

  let current = 0;
  function showCategory(index) {
    current = (index + tabs.length) % tabs.length;
    tabs.forEach((tab, each) => tab.setAttribute('aria-pressed', each === current));
    for (const list of lists) list.filter = (_, type) => !current || type.category === tabs[current].id;
  }
  tabs.forEach((tab, index) => tab.addEventListener('click', () => showCategory(index)));
  showCategory(0);

  function searchFor(text) {
    search.value = text;
    for (const list of lists) list.search = text;
  }
  search.addEventListener('input', () => searchFor(search.value));
  const isSpelling = spell(search, lists, searchFor, () => hints.update());

  function apply(command) {
    const result = inventory.apply(command);
    if (!result.ok) write('notice', result.message);
  }
  // Like the list, "Take all" leaves out what the category or the search hides.
  function takeAll() {
    const commands = lists[1].items.map(({ id }) => ({ op: 'transfer', id, container: 'pack' }));
    if (commands.length) apply({ op: 'batch', commands });
  }
  function favourite() {
    const item = player.hovered ?? player.selected;
    if (item?.container === 'pack') apply({ op: 'verb', verb: 'favourite', id: item.id });
  }
  const actions = { 'game:take-all': takeAll, 'game:favourite': favourite };
  for (const list of lists)
    list.addEventListener('inventory-action', (event) => {
      const { action, item } = event.detail;
      // On the headings, left and right choose a column.
      const step = (item || !list.items.length) && { left: -1, right: 1 }[action];
      if (event.defaultPrevented || !(step || actions[action])) return;
      event.preventDefault();
      if (step) showCategory(current + step);
      else actions[action]();
    });
  byId('take-all').addEventListener('click', takeAll);
  byId('favourites').addEventListener('click', () => wheel.show());
  byId('new-game').addEventListener('click', () => {
    maySave = true;
    inventory.load(newGame);
  });
  // F also works on the row under the mouse while no list has the focus.
  document.addEventListener('keydown', ({ keyCode, target, repeat, ctrlKey, metaKey }) => {
    const isF = String.fromCharCode(keyCode) === 'F' && !repeat && !ctrlKey && !metaKey;
    if (isF && player.hovered && ![search, ...lists].includes(target)) favourite();
  });
  byId('veil').addEventListener('click', ({ target }) => target !== wheel && wheel.hide());
  wheel.addEventListener('inventory-toggle', ({ detail }) => {
    byId('veil').className = detail.open ? 'veil drawn' : 'veil';
  });

  function draw() {
    const isOverloaded = pack.weight > CAPACITY;
    const speed = isOverloaded ? 0.5 * (CAPACITY / pack.weight) ** 2 : 1;
    const worn = pack.items.filter(({ equipped }) => equipped).map((item) => inventory.typeOf(item).stats);
    for (const stat of ['damage', 'armour'])
      write(
        stat,
        worn.reduce((sum, stats) => sum + (stats[stat] ?? 0), 0),
      );
    write('weight', `${Math.ceil(pack.weight)} / ${CAPACITY}`);
    write('speed', `${Math.round(speed * 100)}%`);
    const saveWarning = maySave ? '' : 'The save is unreadable. Nothing is saved until you press New game.';
    write('notice', isOverloaded ? 'You carry too much to run.' : saveWarning);
    byId('ledger').className = isOverloaded ? 'ledger overloaded' : 'ledger';
    byId('health').style.width = `${pack.data.health}%`;
    for (const animation of byId('trail').getAnimations?.({ subtree: true }) ?? [])
      animation.playbackRate = speed;
    lists[0].refresh();
  }
  inventory.subscribe(draw);
  draw();
  const hints = showHints(lists, wheel, isSpelling);
  if (wheel.device !== 'touch') lists[0].focus();
})();
