// Paints an icon's pieces with paths, gradients and clips only: a game's SVG renderer has no filters.
import { boundsOf, mapPoints, piecesOf } from './icon-pieces.mjs';

export const CELL = 128;
export const INK = '#0d0b10';
/** In the units of an icon, whose pieces lie about 18 apart. */
const INK_WIDTH = 26;
const BEVEL = 7;

/** Light, middle and dark. */
const MATERIALS = {
  steel: ['#ffffff', '#b4c1d1', '#5b6980'],
  iron: ['#b0bccb', '#6b788a', '#353e4d'],
  hull: ['#f2feff', '#9fd3e3', '#3f7d99'],
  gold: ['#fff3b0', '#eab53f', '#96591a'],
  copper: ['#f5b57a', '#c06f33', '#6b3216'],
  wood: ['#d9a066', '#9a6234', '#54301a'],
  leather: ['#b98558', '#7d4e2e', '#422616'],
  bone: ['#fff8e1', '#e3cd9c', '#a0814f'],
  white: ['#ffffff', '#e6e9ee', '#9aa3b2'],
  glass: ['#e6f7ff', '#8fb0c4', '#4a6478'],
  sand: ['#e2d2a8', '#a8946a', '#5c4c30'],
  olive: ['#b6c184', '#727f49', '#384225'],
  red: ['#ff8b73', '#cf3a30', '#701819'],
  ruby: ['#ff9aa2', '#e8294a', '#780f2c'],
  fire: ['#fff6a8', '#ffa62b', '#e2481b'],
  yellow: ['#fff0a0', '#f2c230', '#b37614'],
  lime: ['#ecffc2', '#97e05f', '#3c9a3c'],
  green: ['#9df0a8', '#2fae60', '#11593a'],
  teal: ['#a5fff0', '#27bfb0', '#0d6068'],
  ice: ['#f0feff', '#6fd6ff', '#2474cf'],
  blue: ['#93c5ff', '#3670dd', '#1a2c7d'],
  violet: ['#e8c2ff', '#9b55e6', '#431f8c'],
};

const round = (number) => +number.toFixed(1);
const pathOf = (pieces) =>
  pieces
    .map(({ outline }) => outline.map(([command, ...points]) => command + points.flat().map(round).join(' ')))
    .map((segments) => `${segments.join('')}Z`)
    .join('');

export const svg = (width, height, body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ` +
  `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${body}</svg>\n`;

const materialOf = (paint, number) => Object.keys(paint).find((name) => paint[name].includes(number));

/** The icon turned, lengthened and centred in its box, and by how much it was scaled. */
function fit(recipe, width, height) {
  const { icon, paint, lengthen: [at, by] = [1, 0], stretch = 1 } = recipe;
  const kept = piecesOf(icon, recipe).filter(
    ({ number, holeOf }) => materialOf(paint, holeOf ?? number) !== 'none',
  );
  const natural = boundsOf(kept);
  const pull = (y) => (y > natural.top + natural.height * at ? y + natural.height * by : y);
  const long = mapPoints(kept, ([x, y]) => [x, pull(y)]);
  const box = boundsOf(long);
  const [roomX, roomY] = [width / (box.width + INK_WIDTH), height / (box.height + INK_WIDTH)];
  const [scaleX, scaleY] = [Math.min(roomX, roomY * stretch), Math.min(roomY, roomX * stretch)];
  const pieces = mapPoints(long, ([x, y]) => [
    width / 2 + (x - box.left - box.width / 2) * scaleX,
    height / 2 + (y - box.top - box.height / 2) * scaleY,
  ]);
  return { pieces, scale: Math.min(scaleX, scaleY) };
}

export function gradient(id, material) {
  const [light, middle, dark] = MATERIALS[material];
  return (
    `<linearGradient id="${id}" x1=".1" y1="0" x2=".8" y2="1"><stop stop-color="${light}"/>` +
    `<stop offset=".45" stop-color="${middle}"/><stop offset="1" stop-color="${dark}"/></linearGradient>`
  );
}

function halo(id, material, width, height) {
  const colour = MATERIALS[material][1];
  return (
    `<radialGradient id="${id}"><stop stop-color="${colour}" stop-opacity=".75"/>` +
    `<stop offset="1" stop-color="${colour}" stop-opacity="0"/></radialGradient>` +
    `<rect width="${width}" height="${height}" fill="url(#${id})"/>`
  );
}

/** The markup of one picture. Its ids start with `id`, so that many can share a sheet. */
export function paintPicture(id, recipe, width, height) {
  const { paint, bands = [], glow, emblem } = recipe;
  const { pieces, scale } = fit(recipe, width, height);
  const [base] = Object.keys(paint);
  const used = new Set();
  const fill = (material) => (used.add(material), `fill="url(#${id}-${material})"`);
  const solids = pieces.filter(({ holeOf }) => holeOf === undefined);
  const faces = (list, fallback) =>
    list
      .filter(({ number }) => materialOf(paint, number) ?? fallback)
      .map((piece) => {
        const data = pathOf([piece, ...pieces.filter(({ holeOf }) => holeOf === piece.number)]);
        return `<path d="${data}" ${fill(materialOf(paint, piece.number) ?? fallback)}/>`;
      })
      .join('');
  const { left, top, width: wide, height: high } = boundsOf(pieces);
  const band = ([from, to, material]) =>
    `<rect x="${round(left)}" y="${round(top + high * from)}" width="${round(wide)}" ` +
    `height="${round(high * (to - from))}" ${fill(material)}/>`;
  // The outline, shifted and clipped to the shape, falls inside only the edges that face the shift.
  const bevel = Math.min(BEVEL * scale, 2.6);
  const edge = (colour, opacity, shift) =>
    `<use xlink:href="#${id}-shape" x="${round(shift)}" y="${round(shift)}" fill="none" stroke="${colour}" ` +
    `stroke-opacity="${opacity}" stroke-width="${round(Math.abs(shift) * 2)}"/>`;

  const body = [
    glow ? halo(`${id}-halo`, glow, width, height) : '',
    `<path d="${pathOf(solids.filter(({ depth }) => !depth))}" fill="${INK}" stroke="${INK}" ` +
      `stroke-width="${round(INK_WIDTH * scale)}" stroke-linejoin="round"/>`,
    faces(pieces.filter(({ holeOf }) => holeOf !== undefined)),
    `<g fill-rule="evenodd">${faces(solids, base)}</g>`,
    `<g clip-path="url(#${id}-clip)">${bands.map(band).join('')}`,
    `${edge('#000', 0.3, -bevel)}${edge('#fff', 0.5, bevel * 0.7)}</g>`,
    emblem ? paintEmblem(`${id}-emblem`, emblem, width) : '',
  ].join('');
  return (
    `<defs>${[...used].map((material) => gradient(`${id}-${material}`, material)).join('')}` +
    `<path id="${id}-shape" d="${pathOf(pieces)}" clip-rule="evenodd" stroke-linejoin="round"/>` +
    `<clipPath id="${id}-clip"><use xlink:href="#${id}-shape"/></clipPath></defs>${body}`
  );
}

function paintEmblem(id, emblem, width) {
  const [x, y, side] = emblem.box.map((share) => round(share * width));
  return `<g transform="translate(${x} ${y})">${paintPicture(id, emblem, side, side)}</g>`;
}

export function paintSign(icon) {
  const { pieces } = fit({ icon, paint: {} }, CELL, CELL);
  return svg(CELL, CELL, `<path d="${pathOf(pieces)}" fill="#e8ecf2" fill-rule="evenodd"/>`);
}
