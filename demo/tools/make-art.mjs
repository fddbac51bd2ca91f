// Writes the demo's art and fonts. Run it with `npm run art`, and commit what it writes.
import { mkdirSync, writeFileSync } from 'node:fs';
import '../shared/fonts/make-fonts.mjs';
import { backdrops, paintBackdrop } from './backdrops.mjs';
import { camp } from './drawings/camp.mjs';
import { guild } from './drawings/guild.mjs';
import { bunker, corridor, crypt, figure } from './drawings/interiors.mjs';
import { ledger } from './drawings/ledger.mjs';
import { rifles } from './drawings/rifle.mjs';
import { CELL, paintPicture, paintSign, svg } from './paint.mjs';
import { leather, stone } from './pixels/textures.mjs';
import { workbench } from './pixels/workbench.mjs';
import { world } from './pixels/world.mjs';
import { pictures, signs, sprites } from './recipes.mjs';

/** Keeps a neighbour from bleeding in when a sprite is scaled. */
const SPRITE_GAP = 8;

const shared = (path) => new URL(`../shared/${path}`, import.meta.url);
const write = (name, content) => writeFileSync(shared(`art/${name}`), content);
const pixelsOf = ({ size = [1, 1] }) => size.map((cells) => cells * CELL);
mkdirSync(shared('art'), { recursive: true });

for (const [name, recipe] of Object.entries(pictures)) {
  write(`${name}.svg`, svg(...pixelsOf(recipe), paintPicture(name, recipe, ...pixelsOf(recipe))));
}
for (const [name, icon] of Object.entries(signs)) write(`sign-${name}.svg`, paintSign(icon));
for (const [name, scene] of Object.entries(backdrops)) write(`backdrop-${name}.svg`, paintBackdrop(scene));

const sheet = { width: 0, height: 0, body: '', regions: '' };
for (const [name, recipe] of Object.entries(sprites)) {
  const [width, height] = pixelsOf(recipe);
  sheet.body += `<g transform="translate(${sheet.width})">${paintPicture(name, recipe, width, height)}</g>`;
  sheet.regions += `  ${name}: { x: ${sheet.width}, y: 0, width: ${width}, height: ${height} },\n`;
  sheet.width += width + SPRITE_GAP;
  sheet.height = Math.max(sheet.height, height);
}
write('atlas.svg', svg(sheet.width, sheet.height, sheet.body));
write(
  'atlas.js',
  `// The regions of atlas.svg. Written by \`npm run art\`.\nwindow.atlasRegions = {\n${sheet.regions}};\n`,
);

/** What only one scene shows lies beside it: an SVG's text, or a raster. */
const ownArt = {
  workbench,
  market: { crypt, stone },
  loadout: { bunker, ...rifles },
  case: { leather },
  hologram: { corridor, figure },
  world,
  camp,
  guild,
  ledger,
};
for (const [scene, art] of Object.entries(ownArt)) {
  const folder = new URL(`../scenes/${scene}/art/`, import.meta.url);
  mkdirSync(folder, { recursive: true });
  for (const [name, picture] of Object.entries(art)) {
    if (picture.png) writeFileSync(new URL(`${name}.png`, folder), picture.png());
    else writeFileSync(new URL(`${name}.svg`, folder), picture);
  }
}
