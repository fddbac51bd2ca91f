import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAtlas, readCatalog } from '../../src/catalog/index.js';
import { Inventory } from '../../src/model/index.js';
import { errorOf, refusalOf } from './support.js';

const whole = (x, y, w, h) => ({
  frame: { x, y, w, h },
  rotated: false,
  trimmed: false,
  spriteSourceSize: { x: 0, y: 0, w, h },
  sourceSize: { w, h },
});
const FRAMES = {
  'gem.png': whole(0, 0, 32, 32),
  'arms/Sword.png': {
    ...whole(34, 0, 20, 90),
    rotated: true,
    trimmed: true,
    spriteSourceSize: { x: 4, y: 2, w: 20, h: 90 },
    sourceSize: { w: 32, h: 96 },
  },
};
const LIST = Object.entries(FRAMES).map(([filename, frame]) => ({ filename, ...frame }));
const meta = { image: 'items.png', size: { w: 128, h: 32 }, scale: '1' };

const gem = { src: 'art/items.png', x: 0, y: 0, width: 32, height: 32 };
const sword = {
  ...gem,
  x: 34,
  width: 20,
  height: 90,
  rotated: true,
  trim: { x: 4, y: 2, width: 32, height: 96 },
};
const atlas = { 'gem.png': gem, 'arms/Sword.png': sword };

const FORMS = {
  'a hash': { frames: FRAMES, meta },
  'an array': { frames: LIST, meta },
  'Phaser’s pages': {
    textures: LIST.map((frame) => ({ ...meta, frames: [frame] })),
    meta: { version: '3.0' },
  },
  'Aseprite’s, with a path on disk': {
    frames: LIST.map((frame) => ({ ...frame, duration: 100 })),
    meta: { ...meta, image: 'C:\\Art\\items.png', frameTags: [], layers: [], slices: [] },
  },
};

for (const [form, json] of Object.entries(FORMS)) {
  test(`an atlas may be ${form}`, () => {
    for (const source of [json, JSON.stringify(json), Buffer.from(`\ufeff${JSON.stringify(json)}`)])
      assert.deepEqual(readAtlas(source, { base: 'art/' }), atlas);
  });
}

test('the image’s name becomes a URL', () => {
  const srcOf = (image, base?) => readAtlas({ frames: FRAMES, meta: { image } }, { base })['gem.png'].src;
  assert.equal(srcOf('../100% #2?.png'), '../100%25 %232%3F.png');
  assert.equal(srcOf('https://example.com/a.png?v=2', 'art/'), 'https://example.com/a.png?v=2');
});

test('every bad frame is told, and so is what is no atlas', () => {
  const messageOf = (source) => errorOf(() => readAtlas(source)).message;
  const frames = [
    ...LIST,
    LIST[0],
    { filename: 'a' },
    { filename: 'b', frame: { x: 0, y: 0, w: null, h: 1 } },
  ];
  assert.match(messageOf({ frames, meta }), /"gem.png": Two frames.*\n"a": frame must.*\n"b": frame.w must/);
  assert.match(messageOf({ frames: FRAMES }), /meta\.image/);
  assert.match(messageOf('<?xml version="1.0"?><TextureAtlas/>'), /not JSON.*JSON \(Hash\)/);
  assert.match(messageOf({ sword: {} }), /no "frames"/);
  assert.match(messageOf('{"frames": {'), /cut short/);
});

test('a sheet names frames loosely, or by its ids', () => {
  const catalog = readCatalog('id,image\na,gem.png\nb,arms/Sword\nc,sword\nd,./own.png\ngem,\nrock,', {
    atlas,
  });
  const images = new Inventory({ catalog }).types().map(({ image }) => image);
  assert.deepEqual(images, [gem, sword, sword, './own.png', gem, undefined]);
});

test('a frame that is missing, or could be two, is told', () => {
  const options = { atlas: { ...atlas, 'toys/sword.png': gem } };
  assert.match(refusalOf('id,Image\na,gme', options), /^Row 2 \("a"\), Image: The atlas has no frame "gme"/);
  assert.match(refusalOf('id,image\na,food/gem', options), /no frame/);
  assert.match(
    refusalOf('id,image\na,sword', options),
    /could be the frame "arms\/Sword.png" or "toys\/sword.png"/,
  );
});
