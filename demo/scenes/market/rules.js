// The Market's rules. The page runs this file on its store or its mirror, and the multiplayer server runs it too.
(() => {
  const { market } = window;

  market.addRules = ({ addShop, addSockets }, inventory) => {
    const own =
      (name) =>
      (actor = market.heroes[0]) =>
        `${actor}-${name}`;
    // Trade comes first, so that a gem from the shop is bought before it can be set.
    addShop(inventory, {
      containers: ['shop'],
      currency: 'coins',
      wallet: own('purse'),
      deliverTo: own('pack'),
      buyOnUse: true,
    });
    addSockets(inventory);

    inventory.defineVerb('identify', {
      label: 'Identify',
      on: ['use', 'menu'],
      secret: true,
      when: ({ item }) => !!item?.data.isUnknown,
      plan({ item }) {
        // No player is shown the die, so none can foresee a roll.
        let { seed } = inventory.item('die').data;
        const roll = (sides) => (seed = (seed * 16807) % 2147483647) % sides;
        const pick = (list) => list[roll(list.length)];
        const { name, stats } = inventory.type(item.type);
        const [damage, armour] = [1 + roll(12), 1 + roll(12)];
        const overrides = {
          name: `${pick(market.prefixes)} ${name.toLowerCase()} of ${pick(market.suffixes)}`,
          rarity: damage + armour > 13 ? 'rare' : 'magic',
          stats: {
            damage: (stats.damage ?? 0) + damage,
            armour: (stats.armour ?? 0) + armour,
            price: stats.price,
          },
        };
        return [
          { op: 'update', id: item.id, data: {}, overrides },
          { op: 'update', id: 'die', data: { seed } },
        ];
      },
    });
  };

  /** A new game, on whichever side owns the items. */
  market.create = (kit, players = market.heroes) => {
    const inventory = new kit.Inventory({ catalog: market.catalog, containers: market.containers });
    inventory.apply({ op: 'batch', commands: market.start(1 + Math.floor(Math.random() * 2e9), players) });
    inventory.clearHistory();
    market.addRules(kit, inventory);
    return inventory;
  };

  /** What `serve` lets a hero see and do. */
  market.termsOf = (hero) => ({
    actor: hero,
    containers: ['shop', ...market.containersOf(hero)],
    verbs: ['buy', 'sell', 'socket', 'identify'],
  });
})();
