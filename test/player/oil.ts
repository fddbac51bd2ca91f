// A verb on a drop: a potion oils a dagger.

export const OIL = {
  label: 'Oil',
  on: ['drop'],
  when: ({ item, target }) => item?.type === 'potion' && target?.type === 'dagger',
  plan: ({ item, target }) =>
    target.data.oiled
      ? 'It is oiled already.'
      : [
          { op: 'remove', id: item.id, quantity: 1 },
          { op: 'update', id: target.id, data: { oiled: true } },
        ],
} as any;

export const isOiled = (inventory) => !!inventory.item('dagger').data.oiled;
