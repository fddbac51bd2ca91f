// Draws the container `ground` in the meadow. Each of its items has one sprite, however it came there.
window.drawGround = (meadow, inventory, onPress) => {
  const sprites = new Map();
  /** A sprite bounces as it lands, so its resting place is kept apart. */
  const spotOf = (sprite) => sprite.getData('spot');
  let wantedSpot;

  /** Whether the whole of an item there would be on the screen, and not under the HUD. */
  const isInSight = ({ x, y }) =>
    [-8, 8].every((offset) => {
      const corner = meadow.toPage({ x: x + offset, y: y + offset });
      return document.elementFromPoint(corner.x, corner.y) === meadow.game.canvas;
    });

  function addSprite({ id, type }, { near, mayBeOutOfSight }) {
    const others = [meadow.hero, ...[...sprites.values()].map(spotOf)];
    const spot =
      (!mayBeOutOfSight && meadow.findSpot(near, others, isInSight)) || meadow.findSpot(near, others);
    const { x, y } = spot;
    const sprite = meadow.add.image(x, y, type).setDepth(y).setName(id).setData({ spot });
    sprite.setInteractive({ cursor: 'grab' }).on('pointerdown', ({ event }) => onPress(id, event));
    meadow.tweens.add({ targets: sprite, y: { from: y - 8, to: y }, ease: 'Bounce', duration: 400 });
    sprites.set(id, sprite);
  }

  function removeSprite(id) {
    sprites.get(id)?.destroy();
    sprites.delete(id);
  }

  function draw() {
    // What a swap has put on the ground lies where the other item lay.
    let near = meadow.hero;
    for (const [id, sprite] of sprites) {
      if (inventory.item(id)?.container === 'ground') continue;
      near = spotOf(sprite);
      removeSprite(id);
    }
    for (const item of inventory.container('ground').items) {
      if (!sprites.has(item.id)) addSprite(item, wantedSpot ?? { near });
    }
  }
  inventory.subscribe(draw);
  draw();

  return {
    spriteOf: (id) => sprites.get(id),

    /** Applies a command that brings an item to the ground, and lays it as near to a point as is clear. */
    lay(command, near, { mayBeOutOfSight = false } = {}) {
      wantedSpot = { near, mayBeOutOfSight };
      removeSprite(command.id);
      const result = inventory.apply({ ...command, container: 'ground' });
      // An item that only moves across the meadow changes nothing in the store.
      draw();
      wantedSpot = undefined;
      return result;
    },

    /** The nearest item that is within a distance of the hero. */
    nearest(reach) {
      const distanceTo = (sprite) =>
        Math.hypot(spotOf(sprite).x - meadow.hero.x, spotOf(sprite).y - meadow.hero.y);
      const [sprite] = [...sprites.values()].sort((a, b) => distanceTo(a) - distanceTo(b));
      return sprite && distanceTo(sprite) <= reach ? inventory.item(sprite.name) : undefined;
    },
  };
};
