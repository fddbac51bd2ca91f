// What the Ledger's player can do. It touches no element.
window.ledger.addRules = (inventory) => {
  const WEDGES = [0, 1, 2, 3, 4, 5, 6, 7];
  const pack = inventory.container('pack');
  GameInventoryKit.addShortcuts(inventory, {
    container: 'wheel',
    from: ['pack'],
    slots: window.ledger.favourites,
    saved: true,
  });

  // Whatever crosses between the lists goes by this verb, so a stack always asks "How many?".
  const otherSide = (item) => (item.container === 'pack' ? 'chest' : 'pack');
  const cross = {
    label: ({ item }) => (item.container === 'pack' ? 'Store' : 'Take'),
    undoable: true,
    ask: ({ quantity: max }) => (max > 1 ? { quantity: { min: 1, max, initial: max } } : undefined),
    plan: ({ item, quantity }) => [{ op: 'transfer', id: item.id, container: otherSide(item), quantity }],
  };
  const isCrossing = ({ item, container }) => item && container === otherSide(item);
  const isInChest = ({ item }) => item?.container === 'chest';
  inventory.defineVerb('cross', { ...cross, on: ['transfer', 'drop'], when: isCrossing });
  inventory.defineVerb('cross', { ...cross, on: ['use'], when: isInChest });

  // Gear stays in the list while it is worn, and takes the place of what was in its slot.
  const slotOf = (item) => inventory.typeOf(item).slot;
  inventory.defineVerb('wear', {
    label: ({ item }) => (item.equipped ? 'Unequip' : 'Equip'),
    on: ['use'],
    when: ({ item }) => item?.container === 'pack' && slotOf(item),
    plan: ({ item }) => [
      ...pack.items
        .filter((other) => other.equipped && slotOf(other) === slotOf(item))
        .map(({ id }) => ({ op: 'unequip', id })),
      ...(item.equipped ? [] : [{ op: 'equip', id: item.id }]),
    ],
  });

  const shortcutTo = (item) => inventory.projections('wheel').find(({ type }) => type === item.type);
  inventory.defineVerb('favourite', {
    label: ({ item }) => (shortcutTo(item) ? 'Unfavourite' : 'Favourite'),
    on: ['menu'],
    undoable: true,
    when: ({ item }) => item?.container === 'pack',
    plan({ item }) {
      const [edit, shortcut] = [{ op: 'verb', verb: 'shortcut' }, shortcutTo(item)];
      if (shortcut) return [{ ...edit, container: 'pack', args: shortcut.args }];
      // A favourite that has run out gives way once no wedge is empty.
      const shortcuts = inventory.projections('wheel');
      const empty = WEDGES.find((x) => !shortcuts.some((each) => each.x === x));
      const x = empty ?? shortcuts.find(({ quantity }) => !quantity)?.x;
      return x === undefined ? 'The wheel is full.' : [{ ...edit, id: item.id, container: 'wheel', x, y: 0 }];
    },
  });

  inventory.addReaction(({ command, changes }) => {
    if (command.op !== 'use') return;
    const health = Math.min(100, pack.data.health + inventory.typeOf(changes[0].before).stats.health);
    return [{ op: 'update-container', container: 'pack', data: { health } }];
  });
};
