// Draws the furniture, the items and the player's marks with Phaser. Nothing here changes the store.
/* global Phaser */
(() => {
  const { Rectangle } = Phaser.Geom;
  const [GOLD, GOOD, BAD, DARK] = [0xf0c566, 0x62dc96, 0xff8378, 0x120b06];
  const RARITIES = { uncommon: 0x5fc27a, rare: 0x62a9ff, epic: 0xc58cff, legendary: 0xffa93f };

  const inset = (rect, by) => Rectangle.Inflate(Rectangle.Clone(rect), -by, -by);
  const fill = (pen, color, alpha, { x, y, width, height }, radius) =>
    pen.fillStyle(color, alpha).fillRoundedRect(x, y, width, height, radius);
  const stroke = (pen, line, color, { x, y, width, height }, radius) =>
    pen.lineStyle(line, color).strokeRoundedRect(x, y, width, height, radius);

  function stitch(pen, rect) {
    for (const { x, y } of rect.getPoints(0, 22)) pen.fillStyle(0xd9b77a, 0.55).fillCircle(x, y, 3);
  }

  /** Each kind of rack draws what lies behind its items. */
  const FURNITURE = {
    shelves(pen, { frame, rectOf }, cells) {
      fill(pen, 0x4a2f1a, 1, frame, 10);
      stroke(pen, 5, DARK, frame, 10);
      const back = new Rectangle(frame.x + 26, frame.y + 84, frame.width - 52, frame.height - 104);
      fill(pen, 0x1d120a, 1, back, 4);
      for (let x = back.x + 70; x < back.right; x += 70)
        pen.fillStyle(0x000000, 0.3).fillRect(x, back.y, 3, back.height);
      for (const { bottom } of cells.filter(({ x }) => !x).map(rectOf)) {
        pen.fillStyle(0x9a6a38).fillRect(frame.x - 12, bottom - 8, frame.width + 24, 10);
        pen.fillStyle(0x684221).fillRect(frame.x - 12, bottom + 2, frame.width + 24, 18);
        pen.fillStyle(0x000000, 0.35).fillRect(back.x, bottom + 20, back.width, 10);
      }
    },
    satchel(pen, { frame, rectOf }, cells) {
      fill(pen, 0x5b3520, 1, frame, 48);
      stroke(pen, 5, DARK, frame, 48);
      stitch(pen, inset(frame, 20));
      for (const cell of cells) fill(pen, 0x25150c, 1, inset(rectOf(cell), 3), 12);
    },
    belt(pen, { frame, rectOf }, cells) {
      const strap = new Rectangle(frame.x, frame.centerY - 40, frame.width, 80);
      fill(pen, 0x3d2415, 1, strap, 24);
      stroke(pen, 5, DARK, strap, 24);
      stitch(pen, inset(strap, 13));
      for (const { centerX, centerY, width } of cells.map(rectOf)) {
        pen.fillStyle(0x1d120a).fillCircle(centerX, centerY, width / 2);
        pen.lineStyle(12, DARK).strokeCircle(centerX, centerY, width / 2);
        pen.lineStyle(7, 0xb08a45).strokeCircle(centerX, centerY, width / 2);
      }
    },
  };

  /** The rectangle of each cell that an item covers. */
  function rectsOf(inventory, { rack, view }, item) {
    const shape = inventory.shapeOf(item, rack.container);
    return view.cells.filter(({ x, y }) => shape.has(x - item.x, y - item.y)).map(rack.rectOf);
  }

  function highlight(pen, { look }, rect, color, alpha, line = 0) {
    const [box, radius] = look === 'belt' ? [rect, rect.width / 2] : [inset(rect, 3), 12];
    fill(pen, color, alpha, box, radius);
    if (line) stroke(pen, line, color, box, radius);
  }

  function paintItem(scene, pen, { inventory, player }, shown, item) {
    const { rack } = shown;
    const rects = rectsOf(inventory, shown, item);
    const box = rects.reduce((all, rect) => Rectangle.Union(all, rect));
    const rarity = RARITIES[inventory.typeOf(item).rarity];
    const isPointed = (player.cursorShown ? player.selected : player.hovered)?.id === item.id;
    if (rack.look === 'satchel')
      for (const rect of rects) highlight(pen, rack, rect, rarity ?? 0xb08a45, 0.2);
    else if (rarity)
      for (const radius of [58, 48, 38])
        pen.fillStyle(rarity, 0.12).fillCircle(box.centerX, box.centerY, radius);

    const angle = rack.look === 'satchel' ? item.rotation : 0;
    const image = scene.add.image(box.centerX, box.centerY, item.type).setAngle(angle);
    const [wide, high] = angle % 180 ? [image.height, image.width] : [image.width, image.height];
    image.setScale(Math.min(box.width / wide, box.height / high) * (isPointed ? 0.98 : 0.86));
    image.setAlpha(player.carried?.id === item.id ? 0.3 : 1);
    const label = [item.quantity > 1 && item.quantity, item.equipped && 'E'].filter(Boolean).join(' ');
    const font = {
      fontFamily: '"Barlow Semi Condensed"',
      fontSize: 32,
      stroke: '#120b06',
      strokeThickness: 8,
    };
    return [image, scene.add.text(box.right - 8, box.bottom - 6, label, font).setOrigin(1)];
  }

  window.paint = {
    furniture(scene, { rack, view }, label) {
      FURNITURE[rack.look](scene.add.graphics(), rack, view.cells);
      const font = { fontFamily: 'Cinzel', fontStyle: 'bold', fontSize: 38, color: '#f0c566' };
      if (rack.look !== 'belt')
        scene.add.text(rack.frame.centerX, rack.frame.y + 52, label, font).setOrigin(0.5);
    },

    /** Returns the objects that show a rack's items, its cursor and where a drop would land. */
    contents(scene, game, shown) {
      const { inventory, player } = game;
      const { rack, view } = shown;
      const pen = scene.add.graphics();
      const items = inventory
        .container(rack.container)
        .items.flatMap((item) => paintItem(scene, pen, game, shown, item));
      const { over, refusal } = player.carried ?? {};
      if (over?.view === view) {
        for (const rect of rectsOf(inventory, shown, over.landing))
          highlight(pen, rack, rect, refusal ? BAD : GOOD, 0.3, 4);
      } else if (player.view === view && player.cursorShown) {
        highlight(pen, rack, rack.rectOf(player.cursor), GOLD, 0.15, 7);
      }
      return [pen, ...items];
    },
  };
})();
