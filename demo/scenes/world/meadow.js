// A plain Phaser game, which knows nothing of the kit: a meadow, and a hero who walks in it.
/* global Phaser */
(() => {
  const [WIDTH, HEIGHT, SPEED] = [720, 540, 70];
  const DEAD_ZONE = 0.3;
  const { Rectangle } = Phaser.Geom;
  /** The side of an item's sprite. */
  const ITEM_SIZE = 16;
  /** Where items may lie. The camera stops at the map's edge, where the HUD would hide the top and bottom for good. */
  const FIELD = new Rectangle(8, 40, WIDTH - 16, HEIGHT - 88);
  const POND = new Rectangle(420, 194, 122, 66);
  // prettier-ignore
  const TREES = [
    [372, 222], [196, 236], [186, 350], [440, 372], [300, 396], [560, 270], [580, 200], [420, 160], [330, 140], [120, 180],
    [90, 380], [530, 400], [640, 360], [220, 460], [400, 480], [600, 480], [200, 110], [520, 110], [660, 130], [60, 90],
  ];

  class Meadow extends Phaser.Scene {
    /** While a menu has the pad, it does not move the hero. */
    isPadTaken = false;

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

      this.scenery = [POND];
      this.tallScenery = [];
      const block = (...box) =>
        this.physics.add.collider(this.hero, this.physics.add.existing(this.add.zone(...box), true));
      const stand = (name, x, y, width, depth) => {
        this.add.ellipse(x, y - 3, width + 22, 12, 0x143c1c, 0.25);
        const image = this.add.image(x, y, name).setOrigin(0.5, 1);
        this.scenery.push(image.setDepth(y - 8).getBounds());
        this.tallScenery.push(image);
        block(x, y - depth / 2, width, depth);
      };
      for (const [x, y] of TREES) stand('tree', x, y, 10, 6);
      stand('cottage', 272, 236, 66, 34);
      block(480, 228, 100, 48);

      this.keys = this.input.keyboard.addKeys('W,A,S,D,UP,LEFT,DOWN,RIGHT');
      const camera = this.cameras.main
        .setBounds(0, 0, WIDTH, HEIGHT)
        .startFollow(this.hero, true, 1, 1, 0, 22);
      const zoom = () => {
        const { width, height } = this.scale;
        // Whole steps keep the pixels square, and the map always fills the screen.
        camera.setZoom(Math.max(height < 450 ? 2 : 3, Math.round(width / 400), Math.ceil(height / HEIGHT)));
      };
      this.scale.on('resize', zoom);
      zoom();

      // A press on bare ground leads the hero, who walks on to where it ended.
      this.input.on('pointerdown', (pointer, things) => {
        this.leader = things.length ? undefined : pointer;
        this.goal = this.leader?.positionToCamera(camera);
      });
      this.drawOnlyChanges();
      this.onReady(this);
    }

    /** Skips a frame that would look like the last. With no GPU, drawing is most of the page's work. */
    drawOnlyChanges() {
      const lookOf = ({ x, y, alpha, visible, flipX, frame, text }) =>
        [x, y, alpha, visible, flipX, frame?.name, text].join();
      let drawn;
      // Both of these leave the canvas blank.
      this.scale.on('resize', () => (drawn = undefined));
      this.game.canvas.addEventListener('contextrestored', () => (drawn = undefined));
      this.game.events.on('poststep', () => {
        const look = this.children.list.map(lookOf).join();
        this.scene.setVisible(look !== drawn);
        drawn = look;
      });
    }

    update() {
      const { hero, keys, leader } = this;
      const held = (...names) => Number(names.some((name) => keys[name].isDown));
      const way = new Phaser.Math.Vector2(
        held('D', 'RIGHT') - held('A', 'LEFT'),
        held('S', 'DOWN') - held('W', 'UP'),
      );
      for (const pad of this.isPadTaken ? [] : this.input.gamepad.getAll()) {
        if (pad.leftStick.length() > DEAD_ZONE) way.add(pad.leftStick);
        way.add({ x: pad.right - pad.left, y: pad.down - pad.up });
      }
      if (!leader?.isDown) this.leader = undefined;
      if (this.leader) this.goal = leader.positionToCamera(this.cameras.main);
      else if (way.length() || !hero.body.wasTouching.none || !hero.body.blocked.none) this.goal = undefined;
      if (this.goal) way.copy(this.goal).subtract(hero);
      const isWalking = way.length() > (this.goal ? 4 : 0);
      hero.body.velocity.copy(way.setLength(isWalking ? SPEED : 0));
      hero.setDepth(hero.y);
      this.shadow.setPosition(hero.x, hero.y + 7);
      for (const image of this.tallScenery) {
        const hidesHero = image.depth > hero.depth && image.getBounds().contains(hero.x, hero.y);
        image.setAlpha(hidesHero ? 0.5 : 1);
      }
      if (!isWalking) return;
      hero.play('walk', true).setFlipX(way.x < 0);
      this.events.emit('walk', this.game.loop.delta);
    }

    /** Where a point of the meadow is on the page. */
    toPage({ x, y }) {
      const { left, top } = this.game.canvas.getBoundingClientRect();
      const { worldView, zoom } = this.cameras.main;
      return { x: left + (x - worldView.x) * zoom, y: top + (y - worldView.y) * zoom };
    }

    fromPage(clientX, clientY) {
      const { left, top } = this.game.canvas.getBoundingClientRect();
      return this.cameras.main.getWorldPoint(clientX - left, clientY - top);
    }

    /** The nearest spot to a point where an item is clear of the scenery and of `others`, and `suits` agrees. */
    findSpot(point, others, suits = () => true) {
      const boxAt = ({ x, y }) => new Rectangle(x - ITEM_SIZE / 2, y - ITEM_SIZE / 2, ITEM_SIZE, ITEM_SIZE);
      const taken = [...this.scenery, ...others.map(boxAt)];
      const isClear = (box) =>
        Rectangle.ContainsRect(FIELD, box) && !taken.some((other) => Rectangle.Overlaps(other, box));
      for (let radius = 0; radius < WIDTH; radius += 4) {
        const ring = new Phaser.Geom.Circle(point.x, point.y, radius).getPoints(1 + radius);
        const spots = ring.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
        const spot = spots.find((each) => isClear(boxAt(each)) && suits(each));
        if (spot) return spot;
      }
    }

    /** Adds text that lies over everything. */
    addLabel(x, y, text, color) {
      const style = {
        fontFamily: '"Barlow Semi Condensed"',
        fontStyle: 'bold',
        fontSize: 8,
        color,
        stroke: '#2b1a0c',
        strokeThickness: 2,
        resolution: 4,
      };
      return this.add.text(x, y, text, style).setOrigin(0.5).setDepth(HEIGHT);
    }

    /** Lets a word rise from the hero. It replaces the last one, which it would otherwise overprint. */
    float(text, color) {
      this.lastWord?.setVisible(false);
      const word = (this.lastWord = this.addLabel(this.hero.x, this.hero.y - 14, text, color));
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
        input: { gamepad: true },
        audio: { noAudio: true },
        pixelArt: true,
        // The map covers the canvas, and a skipped frame must keep the last picture.
        clearBeforeRender: false,
        banner: false,
      });
      game.scene.add('meadow', Meadow, true, { images, onReady });
    });
})();
