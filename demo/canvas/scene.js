// An inventory that Phaser draws: shelves, a satchel and a belt, as three views on one canvas.
/* global Phaser */
(async () => {
  const { Inventory, playerOf } = GameInventoryKit;
  const { Rectangle } = Phaser.Geom;
  const SIDE = 128;

  const inventory = new Inventory({
    catalog: window.catalogs.fantasy,
    containers: {
      satchel: { columns: 6, rows: 4, label: 'Satchel' },
      belt: { columns: 4, rows: 1, layout: 'slots', accepts: ['consumable'], label: 'Belt' },
      shelves: { columns: 4, rows: 5, layout: 'slots', label: 'Shelves' },
    },
  });
  // prettier-ignore
  const start = {
    satchel: [['sword', 0, 0], ['shield', 1, 0], ['boomerang', 1, 2], ['crown', 3, 0], ['coins', 5, 0, 240], ['apple', 5, 1, 4], ['lantern', 5, 2]],
    belt: [['health', 0, 0, 2], ['scroll', 1, 0]],
    shelves: [['health', 0, 0, 5], ['mana', 1, 0, 3], ['ale', 3, 0, 2], ['tome', 0, 1], ['chalice', 2, 1], ['helm', 3, 1], ['cheese', 1, 2, 6], ['meat', 2, 2, 2], ['ring', 0, 3], ['amulet', 1, 3], ['emerald', 3, 3, 7], ['map', 2, 4]],
  };
  for (const [container, items] of Object.entries(start)) {
    for (const [type, x, y, quantity] of items)
      inventory.apply({ op: 'add', container, type, x, y, quantity });
  }
  const player = playerOf(inventory);

  /** Places a container on the canvas: its frame, its first cell within that, and the distance between cells. */
  function rackOf(container, look, frame, [left, top], [across, down]) {
    const rectOf = ({ x, y }) =>
      new Rectangle(frame.x + left + x * across, frame.y + top + y * down, SIDE, SIDE);
    return { container, look, frame, rectOf };
  }

  const isPortrait = innerHeight > innerWidth;
  const [width, height] = isPortrait ? [900, 1840] : [1700, 930];
  const shelves = isPortrait ? new Rectangle(120, 910, 660, 910) : new Rectangle(1010, 10, 660, 910);
  const racks = [
    rackOf('satchel', 'satchel', new Rectangle(20, 10, 860, 650), [46, 92], [SIDE, SIDE]),
    rackOf('belt', 'belt', new Rectangle(20, 715, 860, 160), [96, 16], [180, 0]),
    rackOf('shelves', 'shelves', shelves, [50, 102], [144, 160]),
  ];

  class Camp extends Phaser.Scene {
    preload() {
      for (const { id, image } of inventory.types()) this.load.image(id, image);
    }

    create() {
      const { canvas } = this.game;
      const all = racks.map((rack) => {
        const transferTo = rack.container === 'satchel' ? ['shelves'] : ['satchel'];
        return { rack, view: window.viewOfRack(inventory, canvas, rack, { theme: 'fantasy', transferTo }) };
      });
      for (const shown of all) {
        window.paint.furniture(this, shown, inventory.container(shown.rack.container).label);
        player.attach(shown.view);
      }

      // The player reports every move of a drag, so this paints at most once for each frame.
      let painted = [];
      let isStale = true;
      player.subscribe(() => (isStale = true));
      this.events.on('update', () => {
        if (!isStale) return;
        isStale = false;
        for (const object of painted) object.destroy();
        painted = all.flatMap((shown) => window.paint.contents(this, { inventory, player }, shown));
      });

      // The keys go to the canvas while it has the focus. The first arrow takes it there.
      window.addEventListener('keydown', ({ key, target }) => {
        if (target === document.body && key.startsWith('Arrow')) canvas.focus();
      });
      window.camp = { inventory, player, racks, canvas };
    }
  }

  // A canvas does not wait for a font.
  await Promise.all(
    ['bold 1em Cinzel', '1em "Barlow Semi Condensed"'].map((font) => document.fonts.load(font)),
  );
  new Phaser.Game({
    // These two let the page open as a file, where a browser allows neither requests nor WebGL textures.
    type: Phaser.CANVAS,
    loader: { imageLoadType: 'HTMLImageElement' },
    scale: { parent: 'game', mode: Phaser.Scale.FIT, autoCenter: Phaser.Scale.CENTER_BOTH, width, height },
    transparent: true,
    audio: { noAudio: true },
    banner: false,
    scene: Camp,
  });
})();
