// The World's art: a meadow seen from above, and what stands and lies in it.
import { noise, Raster, seeded, shade } from './raster.mjs';
import { sprite } from './sprites.mjs';

const [WIDTH, HEIGHT] = [720, 540];

function meadow() {
  const [patches, edges, random] = [noise(3), noise(9), seeded(5)];
  const ground = new Raster(WIDTH, HEIGHT, (x, y) => {
    const rough = edges(x / 5, y / 5);
    const pond = Math.hypot((x - 480) / 62, (y - 228) / 34) + edges(x / 22, y / 22) * 0.25;
    if (pond < 1) return (x + y * 9) % 47 < 4 && y % 5 === 0 ? 0xbfe8ff : pond < 0.8 ? 0x3f8fd8 : 0x62b4e8;
    if (pond < 1.14) return pond < 1.04 ? 0xe8f6ff : 0xd9bf84;
    const lane = Math.abs(y - 292 - Math.sin(x / 70) * 14);
    const road = Math.min(lane, y > 225 && y < 290 ? Math.abs(x - 272) + 3 : 99) + rough * 4;
    if (road < 13) return random() < 0.03 ? 0xb88f58 : 0xd8b274;
    if (road < 15) return 0x4c8f3c;
    const patch = patches(x / 40, y / 28) + rough * 0.12;
    return patch > 0.72 ? 0x7cc04e : patch < 0.36 ? 0x5ca644 : 0x6ab448;
  });
  const isGrass = (x, y) => [0x7cc04e, 0x5ca644, 0x6ab448].includes(ground.at(x, y));
  for (let i = 0; i < 2600; i++) {
    const [x, y] = [Math.floor(random() * WIDTH), Math.floor(random() * HEIGHT)];
    if (!isGrass(x, y)) continue;
    const petal = i % 11 ? undefined : [0xffffff, 0xffd0e8, 0xfff08a][i % 3];
    for (const [dx, dy] of petal ? [[-1, 0], [1, 0], [0, -1], [0, 1]] : [[-1, -1], [0, 0], [2, 0], [2, -1], [3, -2]])
      ground.set(x + dx, y + dy, petal ?? 0x4c963c); // prettier-ignore
    ground.set(x, y, petal && 0xf5a623);
  }
  return ground;
}

function tree() {
  const leafy = noise(13);
  const boughs = [[24, 14, 12], [13, 24, 11], [35, 24, 11], [24, 29, 13]]; // prettier-ignore
  return new Raster(48, 58, (x, y) => {
    const rough = leafy(x / 2.5, y / 2.5);
    const bough = boughs.findLast(([cx, cy, radius]) => Math.hypot(x - cx, y - cy) < radius - rough * 2);
    if (bough) {
      const dark = (x - bough[0]) / 34 + (y - bough[1]) / 13 + rough;
      return dark < 0.1 ? 0x8fd45a : dark < 0.6 ? 0x4fa844 : dark < 1 ? 0x35843f : 0x266238;
    }
    const isTrunk = y > 34 && y < 57 && Math.abs(x - 23.5) < 3 + Math.max(0, y - 52);
    return isTrunk ? (x > 24 || y < 44 ? 0x5e3d24 : 0x8a5c34) : undefined;
  }).outlined();
}

function cottage() {
  const within = (x, y, left, top, right, bottom) => x >= left && x <= right && y >= top && y <= bottom;
  return new Raster(80, 70, (x, y) => {
    if (within(x, y, 56, 1, 63, 14)) return y < 4 ? 0xb8b8c0 : x > 61 ? 0x64646e : 0x8a8a94;
    if (y > 7 && y < 39 && Math.abs(x - 39.5) < 29 + (y - 8) / 3.2) {
      const isSeam = y % 5 === 3 || (x + Math.floor((y + 1) / 5) * 4) % 8 === 0;
      return shade(isSeam ? 0x96382c : 0xcf5a3c, 1.14 - y / 150);
    }
    if (!within(x, y, 7, 39, 72, 68)) return undefined;
    if (within(x, y, 33, 47, 46, 68))
      return x === 43 && y === 59 ? 0xffe566 : x % 4 === 1 ? 0x54341c : 0x7d4e2a;
    const pane = Math.abs(Math.abs(x - 39.5) - 19.5);
    if (pane < 7 && y > 46 && y < 59) return pane % 6 === 0 || [47, 52, 58].includes(y) ? 0x6a4424 : 0xffe08a;
    if (y > 64) return (x + (y >> 1) * 3) % 6 ? 0x94949c : 0x64646e;
    return x < 10 || x > 69 ? 0x6a4424 : y < 43 ? 0xb8a078 : 0xf0dfb8;
  }).outlined();
}

export const world = {
  meadow: meadow(),
  tree: tree(),
  cottage: cottage(),
  hero: new Raster(32, 16).stamp(sprite('hero', 'gold'), 0, 0).stamp(sprite('stride', 'gold'), 16, 0),
  apple: sprite('apple', 'red'),
  carrot: sprite('carrot', 'orange'),
  bread: sprite('bread', 'crust'),
  berries: sprite('berries', 'blue'),
  mushroom: sprite('mushroom', 'red'),
  tonic: sprite('flask', 'violet'),
  acorn: sprite('acorn', 'crust'),
  seeds: sprite('seeds', 'red'),
  key: sprite('key', 'gold'),
  gem: sprite('gem', 'frost'),
  stone: sprite('lump', 'stone'),
  shovel: sprite('shovel', 'iron'),
  slot: new Raster(20, 20, (x, y) => {
    if (!x || !y || x === 19 || y === 19) return 0xe8a85c;
    return x === 1 || y === 1 ? 0xa8642c : x === 18 || y === 18 ? 0xffecc0 : 0xf9d494;
  }),
};
