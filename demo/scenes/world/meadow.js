// A plain Phaser game, which knows nothing of the kit: a meadow, and a hero who walks in it.
/* global Phaser */
(() => {
  const [WIDTH, HEIGHT, SPEED] = [720, 540, 70];
  // prettier-ignore
  const TREES = [
    [372, 222], [196, 236], [186, 350], [440, 372], [300, 396], [560, 270], [580, 200], [420, 160], [330, 140], [120, 180],
    [90, 380], [530, 400], [640, 360], [220, 460], [400, 480], [600, 480], [200, 110], [520, 110], [660, 130], [60, 90],
  ];

  class Meadow extends Phaser.Scene {
    init({ images, onReady }) {
      Object.assign(this, { images, onReady });
    }

    preload() {
      for (const name of ['meadow', 'tree', 'cottage']) this.load.image(name, `art/${name}.png`);
      for (const [name, url] of this.images) this.load.image(name, url);
      this.load.spritesheet('hero', 'art/hero.png', { frameWidth: 16, frameHeight: 16 });
    }

    create() {
      this.add.image(0, 0, 'meadow').setOrigin(0);
      this.hero = this.physics.add.sprite(360, 290, 'hero').setCollideWorldBounds();
      this.hero.body.setSize(8, 4).setOffset(4, 11);
      this.shadow = this.add.ellipse(0, 0, 11, 4, 0, 0.25);
      this.anims.create({ key: 'walk', frames: this.anims.generateFrameNumbers('hero'), frameRate: 7 });
      this.physics.world.setBounds(0, 0, WIDTH, HEIGHT);

      const block = (...box) =>
        this.physics.add.collider(this.hero, this.physics.add.existing(this.add.zone(...box), true));
      const stand = (name, x, y, width, depth) => {
        this.add.ellipse(x, y - 3, width + 22, 12, 0x143c1c, 0.25);
        this.add
          .image(x, y, name)
          .setOrigin(0.5, 1)
          .setDepth(y - 8);
        block(x, y - depth / 2, width, depth);
      };
      for (const [x, y] of TREES) stand('tree', x, y, 10, 6);
      stand('cottage', 272, 236, 66, 34);
      block(480, 228, 100, 48);

      this.keys = this.input.keyboard.addKeys('W,A,S,D,UP,LEFT,DOWN,RIGHT');
      const camera = this.cameras.main
        .setBounds(0, 0, WIDTH, HEIGHT)
        .startFollow(this.hero, true, 1, 1, 0, 22);
      const zoom = () => camera.setZoom(Math.max(3, Math.round(this.scale.width / 400)));
      this.scale.on('resize', zoom);
      zoom();

      // A press on bare ground leads the hero, for a player with no keys.
      this.input.on('pointerdown', (pointer, things) => (this.leader = things.length ? undefined : pointer));
      this.onReady(this);
    }

    update() {
      const { hero, keys, leader } = this;
      const held = (...names) => Number(names.some((name) => keys[name].isDown));
      const way = new Phaser.Math.Vector2(
        held('D', 'RIGHT') - held('A', 'LEFT'),
        held('S', 'DOWN') - held('W', 'UP'),
      );
      if (leader?.isDown) way.copy(leader.positionToCamera(this.cameras.main)).subtract(hero);
      const isWalking = way.length() > (leader?.isDown ? 4 : 0);
      hero.body.velocity.copy(way.setLength(isWalking ? SPEED : 0));
      hero.setDepth(hero.y);
      this.shadow.setPosition(hero.x, hero.y + 7);
      if (!isWalking) return;
      hero.play('walk', true).setFlipX(way.x < 0);
      this.events.emit('walk', this.game.loop.delta);
    }

    /** Lets a word rise from the hero. */
    float(text, color) {
      const style = {
        fontFamily: '"Barlow Semi Condensed"',
        fontStyle: 'bold',
        fontSize: 8,
        color,
        stroke: '#2b1a0c',
        strokeThickness: 2,
        resolution: 4,
      };
      const word = this.add
        .text(this.hero.x, this.hero.y - 14, text, style)
        .setOrigin(0.5)
        .setDepth(HEIGHT);
      this.tweens.add({ targets: word, y: '-=14', duration: 900, onComplete: () => word.destroy() });
    }
  }

  /** Resolves with the running scene. `images` are pairs of a name and a URL. */
  window.startMeadow = (parent, images) =>
    new Promise((onReady) => {
      const game = new Phaser.Game({
        // These two let the page open as a file, where a browser allows neither requests nor WebGL textures.
        type: Phaser.CANVAS,
        loader: { imageLoadType: 'HTMLImageElement' },
        scale: { parent, mode: Phaser.Scale.RESIZE },
        physics: { default: 'arcade' },
        audio: { noAudio: true },
        pixelArt: true,
        banner: false,
      });
      game.scene.add('meadow', Meadow, true, { images, onReady });
    });
})();
