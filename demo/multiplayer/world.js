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

  /** Serves one player. The game's own two messages, `open` and `close`, share the channel with the kit's. */
  seat({ serve }, inventory, channel, player, onFault) {
    const listen = (handler) =>
      channel.listen((message) => {
        if (message === 'open') serving.setContainers([player, 'chest']);
        else if (message === 'close') serving.setContainers([player]);
        else handler(message);
      });
    const rule = ({ changes }) =>
      player === 'ranger' &&
      changes.some(({ after }) => after?.type === 'crown' && after.container !== 'chest')
        ? 'The crown will not go with a ranger.'
        : undefined;
    const serving = serve(
      inventory,
      { ...channel, listen },
      { actor: player, containers: [player, 'chest'], rule, onFault },
    );
    return serving;
  },
};
