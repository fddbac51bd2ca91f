// The Guild's rules. The server and each player's mirror run this same file.
(() => {
  const { guild } = window;
  const own = (name) => (actor) => `${actor}-${name}`;
  const [doll, pack, offer, sold, bar] = ['doll', 'pack', 'offer', 'sold', 'bar'].map(own);
  guild.partnerOf = (hero) => guild.heroes.find((other) => other !== hero);

  guild.addRules = ({ addCooldowns, addShop, addShortcuts, addTrade }, inventory) => {
    // A mirror knows only its own action bar. The server knows both.
    for (const hero of inventory.actor ? [inventory.actor] : guild.heroes) {
      const [from, slots] = [[pack(hero), doll(hero)], guild.shortcuts[hero]];
      addShortcuts(inventory, { container: bar(hero), from, slots, saved: true });
    }
    addCooldowns(inventory, { owner: pack });
    // The shop refuses this too, but does not say what to do instead.
    inventory.addRule(({ command: { op, id, container }, actor }) => {
      const isOwn = [pack(actor), doll(actor)].includes(id && inventory.item(id)?.container);
      if (op === 'move' && container === sold(actor) && isOwn)
        return 'To sell it, drop it on the goods above';
    });
    addShop(inventory, {
      containers: ['vendor'],
      currency: 'coins',
      wallet: pack,
      buyBack: sold,
      buyOnUse: true,
      strings: { notTraded: 'Cannot be sold' },
    });
    const offers = { warrior: offer('warrior'), mage: offer('mage') };
    addTrade(inventory, { offers, home: pack, strings: { accept: 'Accept trade', decline: 'Cancel trade' } });

    // A two-handed weapon and an off-hand item cannot be held together, so the newer sends the other to the pack.
    inventory.addReaction(function twoHands({ changes, actor }) {
      const [weapon, other] = [1, 2].map((x) => inventory.container(doll(actor))?.itemAt(x, 4));
      if (!weapon || !other || !inventory.typeOf(weapon).tags.includes('two-handed')) return;
      // An earlier reaction's commands come by first, such as the trade's. They have brought neither item.
      const isNew = ({ id }) => changes.some(({ after }) => after?.id === id);
      const older = isNew(weapon) ? other : isNew(other) && weapon;
      if (older) return [{ op: 'unequip', id: older.id, container: pack(actor) }];
    });

    inventory.addReaction(function restore({ command, changes, actor }) {
      const used = command.op === 'use' && changes[0]?.before;
      if (!used) return;
      const { data } = inventory.container(doll(actor));
      const raised = (stat) => Math.min(100, data[stat] + (inventory.typeOf(used).stats[stat] ?? 0));
      const vitals = { health: raised('health'), mana: raised('mana') };
      return [{ op: 'update-container', container: doll(actor), data: vitals }];
    });

    // Gear that is dropped on the figure, between the slots, finds its own slot.
    inventory.defineVerb('wear', {
      label: 'Equip',
      on: ['drop'],
      when: ({ item, container, x, y, actor }) =>
        item?.container === pack(actor) &&
        container === doll(actor) &&
        !inventory.container(container).usable(x, y),
      plan: ({ id, container }) => [{ op: 'equip', id, container }],
    });

    inventory.defineVerb('offer', {
      label: ({ quantity }) => (quantity > 1 ? `Offer ${quantity}` : 'Offer'),
      on: ['transfer'],
      when: ({ item, container, actor }) => item?.container === pack(actor) && container === offer(actor),
      ask: ({ item }) => (item.quantity > 1 ? { quantity: { min: 1, max: item.quantity } } : undefined),
      plan: ({ id, quantity, container }) => [{ op: 'transfer', id, quantity, container }],
    });

    // This replaces Equip, which would swap what the hero wears into the offer.
    inventory.defineVerb('withdraw', {
      label: 'Take back',
      on: ['use'],
      when: ({ item, actor }) => item?.container === offer(actor),
      plan: ({ id, actor }) => [{ op: 'transfer', id, container: pack(actor) }],
    });

    inventory.defineVerb('destroy', {
      label: 'Destroy',
      on: ['discard'],
      when: ({ item, actor }) => [pack(actor), doll(actor)].includes(item?.container),
      ask: ({ quantity }) => ({ confirm: `Really destroy ${quantity > 1 ? `these ${quantity}` : 'it'}?` }),
      plan: ({ id, quantity }) => [{ op: 'remove', id, quantity }],
    });
  };

  /** A new game, for the server. */
  guild.create = (kit) => {
    const inventory = new kit.Inventory({ catalog: guild.catalog, containers: guild.containers });
    inventory.apply({ op: 'batch', commands: guild.start });
    guild.addRules(kit, inventory);
    inventory.runClock();
    return inventory;
  };

  /** What `serve` lets a hero see and do. */
  guild.termsOf = (hero) => ({
    actor: hero,
    containers: ['vendor', ...[doll, pack, offer, sold, bar].map((idOf) => idOf(hero))],
    readonly: [offer(guild.partnerOf(hero))],
    verbs: ['buy', 'sell', 'shortcut', 'wear', 'offer', 'withdraw', 'accept', 'decline', 'destroy'],
  });
})();
