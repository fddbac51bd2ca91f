// Rooms behind the panels, and the figure who stands in one.
import { svg } from '../paint.mjs';

const [WIDTH, HEIGHT] = [1920, 1080];
const stops = (...colours) =>
  colours
    .map(
      ([colour, opacity = 1], i) =>
        `<stop offset="${i / (colours.length - 1)}" stop-color="${colour}" stop-opacity="${opacity}"/>`,
    )
    .join('');
const glow = (id, colour, opacity) =>
  `<radialGradient id="${id}">${stops([colour, opacity], [colour, opacity / 4], [colour, 0])}</radialGradient>`;
const VIGNETTE =
  `<radialGradient id="dark" r=".72">${stops(['#000', 0], ['#000', 0.15], ['#000', 0.85])}</radialGradient>` +
  `<rect width="${WIDTH}" height="${HEIGHT}" fill="url(#dark)"/>`;

/** A passage in perspective: one `section`, repeated towards the point `far`. Each rib has a lamp on either side. */
function passage({ section, far: [farX, farY], wall, light, lamp, lampAt: [lampX, lampY] }) {
  const place = ([x, y], scale) => [Math.round(farX + x * scale), Math.round(farY + y * scale)];
  const ring = (scale) => `M${section.map((point) => place(point, scale)).join(' ')}Z`;
  const bay = (depth) => {
    const [scale, next] = [1.9 * 0.7 ** depth, 1.9 * 0.7 ** (depth + 1)];
    const seams = section.map((point) => `M${place(point, scale)} ${place(point, next)}`).join('');
    const lamps = [-lampX, lampX].map((side) => {
      const [x, y] = place([side, lampY], scale);
      return (
        `<circle cx="${x}" cy="${y}" r="${Math.round(260 * scale)}" fill="url(#lamp)"/>` +
        `<path d="M${x} ${y}v${Math.round(44 * scale)}" stroke="${lamp}" stroke-width="${(11 * scale).toFixed(1)}" stroke-linecap="round"/>`
      );
    });
    return (
      `<path d="${ring(scale)}" fill="${light}" fill-opacity=".035"/>` +
      `<path d="${seams}" stroke="#000" stroke-opacity=".5" stroke-width="${(6 * scale).toFixed(1)}"/>` +
      `<g fill="none"><path d="${ring(scale * 0.95)}" stroke="${light}" stroke-opacity=".13" stroke-width="${(26 * scale).toFixed(1)}"/>` +
      `<path d="${ring(scale)}" stroke="${wall}" stroke-width="${Math.round(58 * scale)}"/></g>${lamps.join('')}`
    );
  };
  return svg(
    WIDTH,
    HEIGHT,
    `${glow('lamp', lamp, 0.3)}${glow('far', light, 0.5)}<rect width="${WIDTH}" height="${HEIGHT}" fill="${wall}"/>` +
      `${[0, 1, 2, 3, 4, 5, 6, 7].map(bay).join('')}<circle cx="${farX}" cy="${farY}" r="460" fill="url(#far)"/>${VIGNETTE}`,
  );
}

const mirrored = (half) => [...half, ...half.map(([x, y]) => [-x, y]).reverse()];

// prettier-ignore
export const corridor = passage({
  section: mirrored([[380, -470], [700, -220], [700, 230], [480, 440]]),
  far: [820, 500], wall: '#080d12', light: '#6fb6c4', lamp: '#ff9a3c', lampAt: [700, -40],
});

// prettier-ignore
export const crypt = passage({
  section: mirrored([[0, -620], [200, -560], [380, -450], [520, -290], [600, -100], [620, 80], [620, 440]]),
  far: [960, 560], wall: '#0d0908', light: '#b0704a', lamp: '#ffb04a', lampAt: [620, -20],
});

// prettier-ignore
export const bunker = passage({
  section: mirrored([[620, -400], [760, -300], [760, 400]]),
  far: [1100, 520], wall: '#0b0d0c', light: '#8a9484', lamp: '#77806f', lampAt: [420, -410],
});

/** An engineer from behind, 400 by 600. The page draws the health gauge over the spine. */
function engineer() {
  const plate = (fill, points) => `<path d="M${points}Z" fill="url(#${fill})"/>`;
  const rib = (i) =>
    plate(
      'brass',
      `${[22, 300 + i * 38, 104 - i * 6, 276 + i * 40, 101 - i * 6, 302 + i * 40, 22, 326 + i * 38].join(' ')}`,
    );
  const half = [
    plate('cloth', '112 250 172 250 190 390 196 600 140 600 128 400'),
    plate('cloth', '0 150 52 160 130 205 118 330 92 470 112 600 0 600'),
    plate('brass', '130 410 188 400 194 446 134 458') + plate('brass', '136 468 194 456 196 502 139 514'),
    plate('brass', '126 312 180 296 186 338 128 356'),
    plate('steel', '22 196 62 176 118 204 110 262 22 288'),
    plate('brass', '116 258 172 244 182 286 122 302') +
      plate('brass', '104 186 146 194 170 222 172 246 114 256'),
    [0, 1, 2, 3].map(rib).join(''),
    plate('steel', '0 478 92 468 100 508 0 522') + plate('brass', '40 512 96 504 106 572 48 582'),
    plate('steel', '0 148 50 140 66 166 20 190 0 190'),
    plate('brass', '0 24 30 28 52 52 60 96 52 138 0 152') + plate('steel', '54 72 68 78 68 118 53 126'),
    '<path d="M14 100H50M14 114H48M14 128H44" fill="none"/>',
    plate('steel', '0 18 12 20 14 150 0 154') + plate('steel', '0 186 20 186 20 470 0 480'),
  ].join('');
  const material = (id, ...colours) =>
    `<linearGradient id="${id}" x1="1" x2=".1" y2=".7">${stops(...colours.map((colour) => [colour]))}</linearGradient>`;
  return svg(
    400,
    600,
    material('brass', '#8a7a58', '#4a3722', '#1c140d') +
      material('steel', '#55707a', '#232f38', '#0e1318') +
      material('cloth', '#24313a', '#11161b', '#07090c') +
      `<g stroke="#040608" stroke-width="3.5" stroke-linejoin="round"><g transform="translate(200) scale(-1 1)">${half}</g>` +
      `<g transform="translate(200)">${half}<path d="M31 29 52 52 60 76M68 80V116M106 186 146 194 170 222 172 246 182 288 190 390 196 500" fill="none" stroke="#7df3ff" stroke-opacity=".75" stroke-width="2.5"/></g></g>`,
  );
}
export const figure = engineer();
