// The game's side of the scene. The server runs it, and so does the page when there is no server.
window.world = {
  players: ['knight', 'ranger'],

  create({ Inventory }, catalog) {
    const inventory = new Inventory({
      catalog,
      undoDepth: 0,
      containers: {
        knight: { columns: 7, rows: 5, maxWeight: 40, label: 'Knight’s pack' },
        ranger: { columns: 7, rows: 5, maxWeight: 40, label: 'Ranger’s pack' },
        chest: { columns: 8, rows: 5, maxWeight: 100, label: 'Shared chest' },
      },
    });
    // prettier-ignore
    const loot = {
      knight: [['sword', 0, 0], ['shield', 1, 0], ['helm', 3, 0], ['health', 6, 0, 4], ['meat', 6, 1, 2], ['coins', 6, 4, 75]],
      ranger: [['dagger', 0, 0], ['boomerang', 1, 0], ['lantern', 0, 3], ['apple', 6, 0, 6], ['map', 6, 1], ['purse', 6, 4]],
      chest: [
        ['runeblade', 0, 0], ['greataxe', 1, 0], ['pick', 3, 0], ['staff', 7, 0], ['crown', 1, 4], ['tome', 5, 3],
        ['emerald', 3, 1, 12], ['amulet', 5, 1], ['mana', 6, 0, 8], ['coins', 3, 4, 640],
      ],
    };
    for (const [container, items] of Object.entries(loot)) {
      for (const [type, x, y, quantity] of items)
        inventory.apply({ op: 'add', id: `${container}-${type}`, type, container, x, y, quantity });
    }
    return inventory;
  },

  /** A rule that keeps the ranger from taking the crown, even inside a bag. */
  crownRule(inventory) {
    return ({ actor, changes }) => {
      if (actor !== 'ranger') return;
      // A rule sees the store before the changes, so an item's new place has to come from `changes`.
      const changed = new Map(changes.map(({ before, after }) => [(after ?? before)?.id, after]));
      const itemAfter = (id) => (changed.has(id) ? changed.get(id) : inventory.item(id));
      const rootOf = (id, find) => (find(id) ? rootOf(find(id).container, find) : id);
      const isHeld = (id, find) => rootOf(id, find) === 'ranger';
      const isTaken = ({ id, equipped }) =>
        (isHeld(id, itemAfter) && !isHeld(id, (id) => inventory.item(id))) ||
        (itemAfter(id)?.equipped && !equipped);
      if (inventory.items().some((item) => item.type === 'crown' && isTaken(item)))
        return 'The crown will not go with a ranger.';
    };
  },

  /**
   * Serves one player, and returns a function that stops serving. The game's own two messages, `open` and
   * `close`, share the channel with the kit's.
   */
  seat({ serve }, inventory, channel, player, onFault) {
    // The pack's `data` says that this player has closed the chest, so the save records it.
    const inSight = () => (inventory.container(player).data.hasClosedChest ? [player] : [player, 'chest']);
    const listen = (handler) =>
      channel.listen((message) => {
        if (message !== 'open' && message !== 'close') return handler(message);
        const data = { hasClosedChest: message === 'close' };
        inventory.apply({ op: 'update-container', container: player, data });
      });
    const serving = serve(
      inventory,
      { ...channel, listen },
      { actor: player, containers: inSight(), rule: this.crownRule(inventory), onFault },
    );
    const unsubscribe = inventory.subscribe(({ changes }) => {
      if (changes.some(({ id }) => id === player)) serving.setContainers(inSight());
    });
    return () => {
      unsubscribe();
      serving();
    };
  },
};
