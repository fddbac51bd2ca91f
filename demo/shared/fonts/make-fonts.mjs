// Writes this folder's fonts, as part of `npm run art`. The packages have only WOFF, which Gameface cannot read.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inflateSync } from 'node:zlib';

const FONTS = { 'barlow-semi-condensed': [500, 700], cinzel: [700] };
const [WOFF_HEADER, WOFF_ENTRY, TTF_HEADER, TTF_ENTRY] = [44, 20, 12, 16];

/** A WOFF is the tables of a TTF, each compressed: https://www.w3.org/TR/WOFF/ */
function unpack(woff) {
  const count = woff.readUInt16BE(12);
  const ttf = Buffer.alloc(woff.readUInt32BE(16));
  const levels = Math.floor(Math.log2(count));
  const searchRange = TTF_ENTRY << levels;
  woff.copy(ttf, 0, 4, 8);
  [count, searchRange, levels, count * TTF_ENTRY - searchRange].forEach((value, index) =>
    ttf.writeUInt16BE(value, 4 + 2 * index),
  );
  let end = TTF_HEADER + count * TTF_ENTRY;
  for (let table = 0; table < count; table++) {
    const [tag, start, packedLength, length, checksum] = [0, 4, 8, 12, 16].map((offset) =>
      woff.readUInt32BE(WOFF_HEADER + table * WOFF_ENTRY + offset),
    );
    [tag, checksum, end, length].forEach((value, index) =>
      ttf.writeUInt32BE(value, TTF_HEADER + table * TTF_ENTRY + 4 * index),
    );
    const packed = woff.subarray(start, start + packedLength);
    (packedLength < length ? inflateSync(packed) : packed).copy(ttf, end);
    end += Math.ceil(length / 4) * 4;
  }
  return ttf;
}

const { resolve } = createRequire(import.meta.url);
const here = (name) => new URL(name, import.meta.url);
for (const [font, weights] of Object.entries(FONTS)) {
  copyFileSync(resolve(`@fontsource/${font}/LICENSE`), here(`${font}-licence.txt`));
  for (const weight of weights) {
    const file = resolve(`@fontsource/${font}/files/${font}-latin-${weight}-normal.woff`);
    writeFileSync(here(`${font}-${weight}.ttf`), unpack(readFileSync(file)));
  }
}
