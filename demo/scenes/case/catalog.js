// The Case's item types, blends and containers, and what lies in them at the start.
(() => {
  const { survival } = window.catalogs;
  const remedy = (art, name, health, description, more) => ({
    kind: health ? 'consumable' : 'item',
    image: `../../shared/art/${art}.svg`,
    stats: health ? { health } : {},
    name,
    description,
    ...more,
  });
  const put = (container, type, x, y, more) => ({ op: 'add', id: type, container, type, x, y, ...more });

  // prettier-ignore
  window.attache = {
    catalog: {
      ...survival,
      // It is held like any weapon. As a consumable, a stray right click would spend it.
      grenade: { ...survival.grenade, kind: 'weapon' },
      green: remedy('herb', 'Feverleaf', 15, 'Bitter, but it works. Better blended.'),
      red: remedy('herb-red', 'Bloodwort', 0, 'Useless alone. It brings out feverleaf.'),
      gold: remedy('herb-gold', 'Sunthistle', 0, 'The last thing to go into a red tonic.', { rarity: 'rare' }),
      tea: remedy('blend-green', 'Green tincture', 40, 'Two feverleaves, steeped.'),
      tonic: remedy('blend-red', 'Red tonic', 60, 'Add sunthistle, if you can wait.', { rarity: 'uncommon' }),
      elixir: remedy('blend-gold', 'Golden elixir', 100, 'As good as a week in bed.', { rarity: 'legendary' }),
      spray: remedy('spray', 'Wound spray', 50, 'It stings.', { size: [1, 2] }),
    },
    recipes: {
      tea: { needs: { green: 2 }, gives: { tea: 1 } },
      tonic: { needs: { green: 1, red: 1 }, gives: { tonic: 1 } },
      elixir: { needs: { tonic: 1, gold: 1 }, gives: { elixir: 1 } },
    },
    containers: { case: { columns: 10, rows: 6 }, table: { columns: 4, rows: 3 } },
    start: [
      put('case', 'smg', 0, 0), put('case', 'green', 0, 1), put('case', 'red', 2, 1), put('case', 'carbine', 4, 0), put('case', 'pistol', 4, 1),
      put('case', 'spray', 9, 0), put('case', 'knife', 0, 2), put('case', 'green', 3, 2, { id: 'leaf' }), put('case', 'green', 7, 1, { id: 'sprig' }),
      put('case', 'hatchet', 0, 4, { rotation: 270 }), put('case', 'revolver', 2, 4), put('case', 'bullets', 4, 3, { quantity: 40 }),
      put('case', 'shotgun', 6, 3), put('case', 'shells', 9, 3, { quantity: 12 }), put('case', 'grenade', 5, 5, { quantity: 2 }),
      put('case', 'flashlight', 8, 5, { rotation: 90 }),
      put('table', 'rifle', 0, 0), put('table', 'gold', 0, 2),
      { op: 'equip', id: 'pistol' },
    ],
  };
})();
