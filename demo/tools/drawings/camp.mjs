// The Camp's art: its items, the furnace, and the clearing behind the panels.
import { paintBackdrop } from '../backdrops.mjs';
import { CELL, INK, paintPicture, svg } from '../paint.mjs';
import { pictures } from '../recipes.mjs';

const MARGIN = 6;

// prettier-ignore
const ICONS = {
  oak: { icon: 'log', paint: { wood: [], bone: [2, 3] } },
  birch: { icon: 'log', mirror: true, paint: { white: [], sand: [2, 3] } },
  stone: { icon: 'stone-pile', paint: { steel: [], iron: [2, 7] } },
  ore: { icon: 'ore', paint: { copper: [], iron: [0] } },
  iron: { icon: 'metal-bar', paint: { steel: [], iron: [1, 2, 3, 4, 5, 6] } },
  cloth: { icon: 'rolled-cloth', paint: { sand: [] } },
  meat: { icon: 'steak', paint: { ruby: [], white: [3], red: [1, 2, 4] } },
  roast: pictures.meat,
  rot: { icon: 'steak', paint: { olive: [], sand: [3], green: [1, 2, 4] } },
  berries: { icon: 'raspberry', paint: { violet: [], green: [0] } },
  bandage: pictures.bandage,
  bedroll: { icon: 'sleeping-bag', paint: { green: [], bone: [1] } },
  knife: { icon: 'bowie-knife', paint: { steel: [], leather: [0], gold: [2, 3] } },
  hammer: { icon: 'claw-hammer', paint: { wood: [], steel: [0, 1] } },
  hatchet: { icon: 'wood-axe', paint: { steel: [], wood: [0, 2] } },
  torch: { icon: 'torch', paint: pictures.torch.paint },
  arrow: { icon: 'arrow-cluster', paint: { wood: [], steel: [0, 1, 2] } },
  bow: { icon: 'pocket-bow', paint: { wood: [] } },
};

const icon = (name, recipe) =>
  svg(
    CELL,
    CELL,
    `<g transform="translate(${MARGIN} ${MARGIN})">${paintPicture(name, recipe, CELL - 2 * MARGIN, CELL - 2 * MARGIN)}</g>`,
  );

const glow = (x, y, radius, opacity) =>
  `<radialGradient id="glow"><stop stop-color="#ff9a3c" stop-opacity="${opacity}"/>` +
  `<stop offset="1" stop-color="#ff6a1c" stop-opacity="0"/></radialGradient>` +
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="url(#glow)"/>`;

/** Three flames, one inside the other, that stand on a point. */
const fire = (x, y, scale) =>
  ['#e2481b', '#ffa62b', '#fff6a8']
    .map(
      (colour, depth) =>
        `<path transform="translate(${x} ${y}) scale(${scale * (1 - depth * 0.3)})" fill="${colour}" ` +
        `d="M0 0C-30 0-34-26-22-46C-20-36-16-34-13-32C-16-52-6-68 4-78C2-58 16-52 18-38C22-40 24-44 24-50C36-28 32 0 0 0Z"/>`,
    )
    .join('');

const DOME = 'M22 186C18 120 44 84 70 62L74 14H126L130 62C156 84 182 120 178 186Z';
const MOUTH = 'M66 178V146C66 104 134 104 134 146V178Z';

function furnace(isLit) {
  const stones = Array.from({ length: 64 }, (_, index) => {
    const [column, row] = [index % 8, Math.floor(index / 8)];
    const shade = ['#8d8273', '#756a5d', '#9c8f7c', '#675e54', '#82735f'][(index * 7 + row * 3) % 5];
    return `<rect x="${column * 30 - (row % 2) * 15 - 4}" y="${row * 22 + 12}" width="28" height="20" rx="7" fill="${shade}"/>`;
  });
  return svg(
    200,
    200,
    `<clipPath id="dome"><path d="${DOME}"/></clipPath>` +
      `<linearGradient id="shade"><stop stop-opacity=".15"/><stop offset=".3" stop-opacity="0"/><stop offset="1" stop-opacity=".65"/></linearGradient>` +
      `<path d="${DOME}" fill="#2c2620" stroke="${INK}" stroke-width="7" stroke-linejoin="round"/>` +
      `<g clip-path="url(#dome)">${stones.join('')}</g><path d="${DOME}" fill="url(#shade)"/>` +
      `<path d="${MOUTH}" fill="${isLit ? '#4a1406' : INK}" stroke="#2c2620" stroke-width="6"/>` +
      (isLit ? glow(100, 140, 60, 0.7) + fire(100, 176, 0.76) : ''),
  );
}

// prettier-ignore
const landscape = paintBackdrop({
  seed: 41, sky: ['#141d2b', '#3d4652', '#c98a55'], light: '#ffdcae', moon: [1560, 150, 36],
  ridges: ['#585a5c', '#37433f', '#202c26', '#121813'], hasPines: true,
});

const CAMPSITE =
  glow(1330, 940, 520, 0.42) +
  '<path d="M1440 985 1590 760 1800 790 1900 965 1720 1000Z" fill="#3d2c1c"/>' +
  '<path d="M1440 985 1590 760 1720 1000Z" fill="#96683a"/><path d="M1535 990 1590 810 1635 996Z" fill="#17100a"/>' +
  '<path d="M1572 730 1602 780M1610 728 1580 780" stroke="#2a1c10" stroke-width="8"/>' +
  '<path d="M1272 996 1388 970M1274 970 1386 998" stroke="#3a2212" stroke-width="18" stroke-linecap="round"/>' +
  fire(1330, 982, 1.5);

export const camp = {
  ...Object.fromEntries(Object.entries(ICONS).map(([name, recipe]) => [name, icon(name, recipe)])),
  'furnace-cold': furnace(false),
  'furnace-lit': furnace(true),
  flame: svg(80, 80, fire(40, 79, 1)),
  clearing: landscape.replace('</svg>', `${CAMPSITE}</svg>`),
};
