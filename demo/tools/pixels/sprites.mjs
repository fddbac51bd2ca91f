// Items of 16 by 16 pixels. A letter is a colour of INKS; 1, 2 and 3 are the light, middle and dark of a material.
import { Raster } from './raster.mjs';

// prettier-ignore
const INKS = {
  b: 0xb5834a, B: 0x7a5230, g: 0x7fd04a, G: 0x3f8f3a, w: 0xffffff, c: 0xf3e3c0, C: 0xc9b088, y: 0xffe566,
  o: 0xff9a2e, e: 0xcfeaf2, E: 0x8fb8cc, s: 0xf7c8a0, k: 0x2b2233, n: 0x4a6fd0, N: 0x31479a,
};
// prettier-ignore
const MATERIALS = {
  wood: [0xdcb472, 0xb58a4c, 0x86602f], stone: [0xb8b8b8, 0x8c8c8c, 0x626262], iron: [0xffffff, 0xd4d8de, 0x969ca8],
  gold: [0xfff6a0, 0xf7cf3a, 0xc98a1c], frost: [0xd8fff8, 0x55e6d6, 0x1f9e9e], coal: [0x6a6a76, 0x3c3c46, 0x26262e],
  red: [0xff9a8a, 0xe03a34, 0x9c1f28], crust: [0xf0c878, 0xc98f3c, 0x93601f], orange: [0xffc070, 0xf58a24, 0xc05a14],
  blue: [0xa8d0ff, 0x4a80f0, 0x2c48b0], violet: [0xe8b8ff, 0xa85ce8, 0x6a30a8],
};

// prettier-ignore
const DRAWINGS = {
  pickaxe: '....11111..../...1222221bB./.......3322B./........bB21./.......bB.321/......bB...21/.....bB....21/....bB.....21/...bB......21/..bB.......2./.bB/bB',
  axe: '......11/.....1221/....12222bB/....1222b2/.....33bB22/......bB.32/.....bB/....bB/...bB/..bB/.bB/bB',
  shovel: '.........111/........1222/.......12223/........b23/.......bB3/......bB/.....bB/....bB/...bB/..bB/bbB/BB',
  sword: '...........11/..........123/.........123/........123/.......123/......123/.33..123/..33123/...323/..bB33/.bB..33/3B/33',
  stick: '.........bb/........bB/.......bB/......bB/.....bB/....bB/...bB/..bB/.bB/bB',
  torch: '.y/yyo/ywyo/oyyo/.BB/.bB/.bB/.bB/.bB/.bB/.bB/.bB',
  lump: '....1122/..1122222/.121222232/12222122223/12222222233/22232222233/.2222233333/..3333333/....333',
  ingot: '........111/.....11122221/..111222222211/11222222221113/21122221113333/22211113333333/222233333333/.22233333/...333',
  gem: '...11111/..1w12221/.1w1222223/11122222233/12222222233/.222222233/..2322333/...23333/....333',
  apple: '.....B.gg/.....BgG/..222B222/.212222222/21122222223/21222222223/22222222223/22222222233/.222222233/..2233333/...33.33',
  bread: '........1111/......1121222/....112212223/..11212222233/.122212222333/1212222223333/22122223333/222223333/.333333',
  wheat: '......1..1/.....12.12.1/....1212212/....2122122.1/...1221223122/...2221232232/...22232333/..2BB3333/.12BB3/12233/.233/..3',
  carrot: '.........g.g/........gGg/......11GGgg/.....1222G/....122322/....222223/...123223/...22233/..1223/..233/.23/23',
  mushroom: '...122222/.1122ww2222/1ww22ww22223/2ww222222ww3/222222222ww3/333333333333/..CCccccCC/....cccC/....cccC/...ccccCC',
  flask: '...bbB/...bBB/..eeeeE/...eeE/..eeeeE/.eweeeeE/e1222222E/e1222222E/e2222223E/.e22233E/..EEEEE',
  berries: '.....gg/...GgGgg/..12.G.G/.1w23.12/.22231w23/..33.2223/.12.1233/1w231w23/22232223/.33..33',
  seeds: '..c.cc.c/...cccC/...2222/..cccccC/.cccgcccC/ccccGgcccC/cccgGccccC/ccccGcccCC/.CCCCCCCC',
  acorn: '....B/..BBBBB/.BbBbBbBB/BBBBBBBBBB/.12222223/.12222223/.12222233/..222233/...2233/....3',
  key: '.111/12.22/1...2111111/22.23333323/.333....3.3',
  hero: '....1111/...122223/...BBBBBB/.1122222233/..BssssssB/..BskssksB/...ssssss/..nnnccnnN/.snnnnnnNNs/.s.nnnnNN.s/...BBBBBB/...NN..NN/...BB..BB',
  stride: '....1111/...122223/...BBBBBB/.1122222233/..BssssssB/..BskssksB/...ssssss/.snnnccnnN/.snnnnnnNNs/...nnnnNN.s/...BBBBBB/...BB..NN/.......BB',
};

export function sprite(name, material = 'wood') {
  const rows = DRAWINGS[name].split('/');
  const left = Math.floor((16 - Math.max(...rows.map(({ length }) => length))) / 2);
  const top = Math.floor((16 - rows.length) / 2);
  return new Raster(16, 16, (x, y) => {
    const letter = rows[y - top]?.[x - left];
    return INKS[letter] ?? MATERIALS[material][letter - 1];
  }).outlined();
}
