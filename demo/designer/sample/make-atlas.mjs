// Writes the sample's atlas, in TexturePacker's format. Run it with `npm run art`, and commit what it writes.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { CELL, paintPicture, svg } from '../../tools/paint.mjs';
import { pictures } from '../../tools/recipes.mjs';

const NAMES =
  'runeblade sword greataxe kite helm tome boomerang dagger torch key crown health mana coins emerald ring apple scroll';
const WIDTH = 1100;
/** Keeps a neighbour from bleeding in when a sprite is scaled. */
const GAP = 8;

const frames = {};
let body = '';
let [x, y, height] = [0, 0, 0];
for (const name of NAMES.split(' ')) {
  const [w, h] = (pictures[name].size ?? [1, 1]).map((cells) => cells * CELL);
  // As a packer would, this lays tall pictures on their side.
  const rotated = h > w;
  const [across, down] = rotated ? [h, w] : [w, h];
  if (x + across > WIDTH) [x, y] = [0, height + GAP];
  const transform = rotated ? `translate(${x + h} ${y}) rotate(90)` : `translate(${x} ${y})`;
  body += `<g transform="${transform}">${paintPicture(name, pictures[name], w, h)}</g>`;
  frames[`${name}.png`] = { frame: { x, y, w, h }, rotated };
  x += across + GAP;
  height = Math.max(height, y + down);
}

const atlas = { frames, meta: { image: 'items.svg', size: { w: WIDTH, h: height } } };
const script = new URL('atlas.js', import.meta.url);
const source = `// The frames of items.svg. Written by \`npm run art\`.\nwindow.sampleAtlas = ${JSON.stringify(atlas)};`;
writeFileSync(script, await format(source, { ...(await resolveConfig(script)), parser: 'babel' }));
writeFileSync(new URL('items.svg', import.meta.url), svg(WIDTH, height, body));
