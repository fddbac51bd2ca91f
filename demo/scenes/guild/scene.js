// One player's screen in the Guild. It draws a mirror, and does not know whether the server is in this page.
(() => {
  const { guild } = window;
  const OFFER_MENU = ['accept', 'decline', 'withdraw', 'move', 'split'];
  // The shop refuses every other entry.
  const VENDOR_MENU = ['buy', 'move'];
  const only = (names) => (item, entries) => names.flatMap((name) => entries.filter(({ id }) => id === name));

  guild.show = (inventory, screen) => {
    guild.addRules(GameInventoryKit, inventory);
    const [hero, partner] = [inventory.actor, guild.partnerOf(inventory.actor)];
    const find = (name) => screen.querySelector(`.${name}`);
    const own = (name) => inventory.container(`${hero}-${name}`);
    const write = (name, text) => (find(name).textContent = text);

    const containers = { vendor: 'vendor', theirs: `${partner}-offer` };
    for (const name of ['doll', 'pack', 'vendor', 'sold', 'offer', 'theirs', 'bar']) {
      const container = containers[name] ?? own(name).id;
      const transferTo = [own(name === 'pack' ? 'offer' : 'pack').id];
      Object.assign(find(name), { id: `${hero}-${name}`, inventory, container, transferTo });
    }
    // A right click buys at once, so the tooltip must show the price.
    const statsOf = (item, stats) => {
      const price = item.container === 'vendor' ? inventory.typeOf(item).price : item.data.buyBack?.price;
      return price ? { ...stats, price: `${price} gold${item.quantity > 1 ? ' each' : ''}` } : stats;
    };
    for (const name of ['vendor', 'sold'])
      Object.assign(find(name), { comparison: { statsOf }, actions: only(VENDOR_MENU) });
    find('offer').actions = only(OFFER_MENU);
    for (const name of ['name', 'my-name']) write(name, guild.names[hero]);
    write('their-name', guild.names[partner]);

    // An acceptance names the revision on the screen, so it cannot apply to goods that the player has not seen.
    function trade(verb) {
      const { id, data } = own('offer');
      const result = inventory.apply({ op: 'verb', verb, container: id, args: { revision: data.revision } });
      if (!result.ok) write('state', result.message);
    }
    for (const verb of ['accept', 'decline']) find(verb).addEventListener('click', () => trade(verb));

    function draw() {
      const totals = own('doll').statTotals();
      for (const stat of ['damage', 'armour', 'stamina', 'intellect']) write(stat, totals[stat] ?? 0);
      for (const stat of ['health', 'mana']) find(stat).style.width = `${own('doll').data[stat]}%`;
      write('gold', own('pack').count('coins'));
      const [mine, theirs] = [hero, partner].map(
        (each) => inventory.container(`${each}-offer`).data.accepted,
      );
      find('my-side').classList[mine ? 'add' : 'remove']('accepted');
      find('their-side').classList[theirs ? 'add' : 'remove']('accepted');
      const waiting = mine ? `Waiting for ${guild.names[partner]}` : '';
      write('state', theirs ? `${guild.names[partner]} has accepted` : waiting);
    }
    inventory.subscribe(draw);
    draw();
  };
})();
