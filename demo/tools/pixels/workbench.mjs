// The Workbench's art: tools, blocks seen from a corner, and a land made of those blocks.
import { mix, noise, Raster, seeded, shade } from './raster.mjs';
import { sprite } from './sprites.mjs';

const SIDE = 12;
const random = seeded(7);
const grain = (depth = 0.2) => 1 - depth / 2 + (Math.floor(random() * 3) * depth) / 2;
const texture = (colourAt, depth) => new Raster(SIDE, SIDE, (x, y) => shade(colourAt(x, y), grain(depth)));
const fromEdge = (x, y) => Math.min(x, y, SIDE - 1 - x, SIDE - 1 - y);
const isJoint = (x, y, high, wide) => y % high === high - 1 || (x + Math.floor(y / high) * 3) % wide === 0;

const planks = texture((x, y) => (isJoint(x, y, 3, 11) ? 0x8a6534 : 0xc49c5c), 0.08);
const bark = texture((x) => [0x6e5230, 0x54401f, 0x7d6038][x % 3]);
const rings = texture((x, y) => (fromEdge(x, y) ? [0xa98448, 0xc9a468][fromEdge(x, y) % 2] : 0x6e5230), 0.06);
const stone = texture(() => 0x8e8e90, 0.26);
const bricks = texture((x, y) => (isJoint(x, y, 4, 6) ? 0x5c5c60 : 0xa0a0a4), 0.1);
const dirt = texture(() => 0x8a6240, 0.28);
const grass = texture(() => 0x72b44a, 0.16);
const turf = dirt.map((colour, x, y) => (y < 2 + ((x * 7) % 3) ? grass.at(x, y) : colour));
const leaves = texture(() => 0x3f8a34, 0.45);
const sand = texture(() => 0xe0d29a, 0.08);
const water = texture(() => 0x3f7fe0, 0.08);
const kiln = bricks.map((colour, x, y) =>
  x > 2 && x < 9 && y > 4 && y < 11 ? (y > 7 + (x % 2) ? 0xffa52b : 0x1c1a1a) : colour,
);
const crate = planks.map((colour, x, y) => (fromEdge(x, y) && x !== y && x !== y + 1 ? colour : 0x6a4a24));

/** A cube in a square of this size. */
function block(size, top, left = top, right = left) {
  const [half, high] = [size * 0.45, size * 0.55];
  const texel = (face, u, v, light) =>
    u >= 0 && u < 1 && v >= 0 && v < 1
      ? shade(face.at(Math.floor(u * SIDE), Math.floor(v * SIDE)), light)
      : undefined;
  return new Raster(size, size, (column, row) => {
    const [x, y] = [(column + 0.5 - size / 2) / half, (row + 0.5) / half];
    const down = ((y - 1 + Math.abs(x) / 2) * half) / high;
    return (
      texel(top, y + x / 2, y - x / 2, 1.05) ??
      (x < 0 ? texel(left, x + 1, down, 0.8) : texel(right, x, down, 0.6))
    );
  });
}

function land() {
  const [width, height, size] = [720, 450, 40];
  const [turfs, stones, sands, waters, logs, crowns] = [
    [grass, turf], [stone], [sand], [water], [rings, bark], [leaves],
  ].map((faces) => block(size, ...faces)); // prettier-ignore
  const hills = noise(41);
  const scatter = seeded(19);
  const picture = new Raster(width, height, () => 0x3f7fe0);
  for (let row = -4; row < 66; row++) {
    for (let column = -1; column < 21; column++) {
      const across = column * 2 + (row & 1);
      const level = Math.max(1, Math.floor(hills((across + row + 20) / 13, (row - across + 60) / 13) * 5.6));
      const pile = Array.from({ length: level }, (_, i) =>
        level === 1 ? waters : level === 2 ? sands : i === level - 1 ? turfs : stones,
      );
      const put = (cube, up, aside = 0, ahead = 0) =>
        picture.stamp(cube, (across + aside) * 18 - 20, (row + ahead) * 9 - up * 22);
      pile.forEach((cube, up) => put(cube, up));
      if (level < 3 || scatter() > 0.03) continue;
      [0, 1].forEach((up) => put(logs, level + up));
      for (const [aside, ahead] of [[-1, -1], [1, -1], [0, 0], [-1, 1], [1, 1]]) put(crowns, level + 2, aside, ahead); // prettier-ignore
      put(crowns, level + 3);
    }
  }
  return picture.map((colour) => mix(colour, 0x0c1220, 0.5));
}

const tools = ['pickaxe', 'axe', 'shovel', 'sword'].flatMap((tool) =>
  ['wood', 'stone', 'iron', 'frost'].map((material) => [`${material}-${tool}`, sprite(tool, material)]),
);

export const workbench = {
  ...Object.fromEntries(tools),
  log: block(96, rings, bark),
  planks: block(96, planks),
  stone: block(96, stone),
  bricks: block(96, bricks),
  turf: block(96, grass, turf),
  sand: block(96, sand),
  kiln: block(96, stone, kiln, bricks),
  crate: block(96, crate),
  stick: sprite('stick'),
  torch: sprite('torch'),
  coal: sprite('lump', 'coal'),
  iron: sprite('ingot', 'iron'),
  frost: sprite('gem', 'frost'),
  apple: sprite('apple', 'red'),
  wheat: sprite('wheat', 'gold'),
  bread: sprite('bread', 'crust'),
  // One sunken cell, which the grids repeat.
  slot: new Raster(18, 18, (x, y) => {
    const [isShaded, isLit] = [!x || !y, x === 17 || y === 17];
    return isShaded === isLit ? 0x8d8a84 : isLit ? 0xffffff : 0x3a3835;
  }),
  land: land(),
};
