// The Ledger's art: square item pictures, the signs of the categories, a walker in parts, and a mountain pass.
import { CELL, paintPicture, paintSign, svg } from '../paint.mjs';
import { pictures } from '../recipes.mjs';

const [WIDTH, HEIGHT] = [1920, 1080];
const SHADOW = '#070b10';

/** A long weapon fills a square best on the diagonal, which is how its icon is drawn. */
const squared = (name, turn = 0) => ({ icon: pictures[name].icon, paint: pictures[name].paint, turn });
// prettier-ignore
const REUSED = [
  'sword', 'runeblade', 'greataxe', 'mace', 'staff', 'shield', 'cuirass', 'helm', 'gloves', 'greaves', 'ring', 'amulet',
  'health', 'mana', 'meat', 'cheese', 'apple', 'ale', 'scroll', 'map', 'chalice', 'ruby', 'herb',
];
const ITEMS = {
  ...Object.fromEntries(REUSED.map((name) => [name, squared(name)])),
  dagger: squared('dagger', 270),
  tome: pictures.tome,
  bow: { icon: 'pocket-bow', paint: { wood: [] } },
  arrow: { icon: 'arrow-cluster', paint: { steel: [] } },
  horned: { icon: 'viking-helmet', paint: { iron: [] } },
  pelt: { icon: 'animal-hide', paint: { sand: [] } },
  bone: { icon: 'dinosaur-bones', paint: { bone: [] } },
  ingot: { icon: 'metal-bar', paint: { iron: [] } },
  cabbage: { icon: 'cabbage', paint: { lime: [] } },
};
// prettier-ignore
const SIGNS = {
  all: 'knapsack', weapons: 'crossed-swords', apparel: 'breastplate', potions: 'potion-ball', food: 'shiny-apple',
  books: 'book-cover', misc: 'anvil',
};

let seed = 77;
const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
const outline = (points) => `M${points.map((point) => point.map(Math.round)).join(' ')}Z`;
const fade = (id, ...stops) =>
  `<linearGradient id="${id}" x2="0" y2="1">` +
  stops
    .map(([colour, opacity], at) => {
      return `<stop offset="${at / (stops.length - 1)}" stop-color="${colour}" stop-opacity="${opacity}"/>`;
    })
    .join('') +
  '</linearGradient>';

/** A rough line between two points. */
function crag(from, to, depth = 4) {
  if (!depth) return [to];
  const spread = Math.hypot(to[0] - from[0], to[1] - from[1]) * 0.24;
  const middle = from.map((value, axis) => (value + to[axis]) / 2 + (random() - 0.5) * spread);
  return [...crag(from, middle, depth - 1), ...crag(middle, to, depth - 1)];
}

/** A peak with a moonlit face and a dark one. */
function mountain([x, y, reach]) {
  const [top, foot] = [[x, y], 860];
  const [west, ridge, east] = [-reach, reach * 0.15, reach].map((offset) => crag(top, [x + offset, foot]));
  return (
    `<path fill="url(#dark)" d="${outline([...[...west].reverse(), top, ...east])}"/>` +
    `<path fill="url(#snow)" d="${outline([...[...west].reverse(), top, ...ridge])}"/>`
  );
}

function pine(x, foot, height) {
  const side = [1, 2, 3, 4, 5, 6].flatMap((tier) => [
    [tier * 0.036, tier * 0.16],
    [tier * 0.014, tier * 0.15],
  ]);
  const points = [[0, 0], ...side, [0.01, 1], [-0.01, 1], ...side.map(([dx, dy]) => [-dx, dy]).reverse()];
  return outline(points.map(([dx, dy]) => [x + dx * height, foot + (dy - 1) * height]));
}

const many = (count, draw) => Array.from({ length: count }, (_, index) => draw(index)).join('');

function auroraRay(index) {
  const x = index * 8;
  const foot = 440 - x * 0.07 + Math.sin(x / 170) * 55 + Math.sin(x / 61) * 12;
  const height = 170 + random() * 90;
  const opacity = (0.3 + 0.14 * Math.sin(x / 97) + random() * 0.1).toFixed(2);
  return `<rect x="${x}" y="${Math.round(foot - height)}" width="16" height="${Math.round(height)}" opacity="${opacity}"/>`;
}

const star = () =>
  `<circle cx="${Math.round(random() * WIDTH)}" cy="${Math.round(random() * 520)}" r="${(0.6 + random()).toFixed(1)}"/>`;

// prettier-ignore
const PEAKS = [[180, 380, 520], [1700, 330, 560], [600, 440, 430], [1340, 470, 400], [980, 290, 560]];
const pass = svg(
  WIDTH,
  HEIGHT,
  fade('sky', ['#060d1a', 1], ['#1d4052', 1], ['#7f9fae', 1]) +
    fade('aurora', ['#6a5cff', 0], ['#38c8b4', 0.25], ['#46e6b0', 0.6], ['#8affc8', 1], ['#8affc8', 0]) +
    fade('snow', ['#e9f3fa', 1], ['#8aa4b8', 1], ['#4c687c', 1]) +
    fade('dark', ['#5b7690', 1], ['#2c4256', 1], ['#3d586c', 1]) +
    fade('mist', ['#a9c2d0', 0], ['#a9c2d0', 0.85], ['#8ba5b5', 1]) +
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="url(#sky)"/><g fill="#fff" opacity=".6">${many(160, star)}</g>` +
    `<g fill="url(#aurora)">${many(WIDTH / 8, auroraRay)}</g>${PEAKS.map(mountain).join('')}` +
    `<rect y="600" width="${WIDTH}" height="480" fill="url(#mist)"/>` +
    `<path fill="#5d798b" d="${many(150, () => pine(random() * WIDTH, 850 + random() * 30, 50 + random() * 70))}"/>` +
    `<rect y="840" width="${WIDTH}" height="240" fill="#5d798b"/>`,
);

/** It repeats sideways, so no tree crosses its edges. */
const road = svg(
  640,
  240,
  `<path fill="#22343f" d="${many(7, () => pine(50 + random() * 540, 226, 90 + random() * 120))}"/>` +
    `<path fill="${SHADOW}" d="M0 240V222 ${many(31, (at) => `${(at + 1) * 20} ${Math.round(219 + random() * 6)} `)}640 222V240Z"/>`,
);

// prettier-ignore
const WALKER = [
  'M58 22Q60 8 72 8Q84 10 84 24L87 31L83 33L82 44L70 46L60 38Z', // head
  'M62 20Q46 16 50 0Q54 11 66 12ZM78 13Q90 12 93 1Q97 17 82 21Z', // horns
  'M56 38Q78 38 84 52L82 88L86 112H50L54 86Z', // body
  'M58 40Q30 66 14 122L28 116L32 126L44 116L56 118Z', // cloak
  'M30 46Q42 34 56 44V82Q38 88 26 78Z', // pack
  'M36 14L40 12L48 40L44 42ZM32 28L50 21L51 25L33 32Z', // sword
  'M72 52L84 54L90 76L106 82L103 90L82 85Z', // arm
  'M104 40H108L110 150H107Z', // staff
];
const silhouette = (width, height, paths) =>
  svg(width, height, paths.map((path) => `<path fill="${SHADOW}" d="${path}"/>`).join(''));

export const ledger = {
  ...Object.fromEntries([
    ...Object.entries(ITEMS).map(([name, recipe]) => [
      name,
      svg(CELL, CELL, paintPicture(name, recipe, CELL, CELL)),
    ]),
    ...Object.entries(SIGNS).map(([name, icon]) => [`sign-${name}`, paintSign(icon)]),
  ]),
  pass,
  road,
  star: svg(
    20,
    20,
    '<path fill="#f0cd7a" d="M10 0l3 7 7 .6-5.4 4.8L16.2 20 10 16 3.8 20l1.6-7.6L0 7.6 7 7Z"/>',
  ),
  walker: silhouette(128, 168, WALKER),
  leg: silhouette(32, 68, ['M4 0H24L23 30L19 56L30 62V68H7L6 34Z']),
};
