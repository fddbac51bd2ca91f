// Landscapes that stand in for a game's world behind the panels.
import { svg } from './paint.mjs';

const [WIDTH, HEIGHT] = [1920, 1080];

// prettier-ignore
export const backdrops = {
  dusk: { seed: 11, sky: ['#120f22', '#3a2440', '#b8643c'], light: '#ffc98a', moon: [1700, 190, 42], ridges: ['#5b3546', '#3b2539', '#241829', '#110c16'], hasPines: true },
  forest: { seed: 5, sky: ['#090e15', '#16262f', '#456366'], light: '#c4e6e0', moon: [1700, 165, 34], ridges: ['#2c444b', '#1d3037', '#121f26', '#080e13'], hasPines: true },
  orbit: { seed: 23, sky: ['#050818', '#131b4a', '#b4527c'], light: '#8fb6ff', moon: [1370, 470, 200], ridges: ['#5a3470', '#38265a', '#1f183f', '#0d0b22'], hasPines: false },
};

function ridge(random, level, roughness) {
  let heights = [0, 0, 0, 0, 0].map(() => level + (random() - 0.5) * roughness);
  for (let spread = roughness; heights.length < 100; spread *= 0.52) {
    heights = heights.flatMap((y, i, all) =>
      i ? [(all[i - 1] + y) / 2 + (random() - 0.5) * spread, y] : [y],
    );
  }
  return heights.map((y, i) => [Math.round((i * WIDTH) / (heights.length - 1)), Math.round(y)]);
}

function pine([x, y], height) {
  const side = [1, 2, 3, 4, 5].flatMap((tier) => [
    [tier * 0.05, tier * 0.2],
    [tier * 0.022, tier * 0.19],
  ]);
  const points = [[0, 0], ...side, ...side.map(([dx, dy]) => [-dx, dy]).reverse()];
  return `M${points.map(([dx, dy]) => [x + dx * height, y + (dy - 0.85) * height].map(Math.round)).join(' ')}Z`;
}

export function paintBackdrop({ seed, sky, light, moon: [cx, cy, radius], ridges, hasPines }) {
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const star = () =>
    `<circle cx="${Math.round(random() * WIDTH)}" cy="${Math.round(random() ** 2 * 520)}" ` +
    `r="${(0.5 + random()).toFixed(1)}" opacity="${(0.15 + random() * 0.5).toFixed(2)}"/>`;
  const layer = (colour, depth) => {
    const line = ridge(random, 620 + depth * 125, 230 - depth * 50);
    const trees = line.filter(() => hasPines && depth > 0 && random() < 0.95 - depth * 0.18);
    return (
      `<path fill="${colour}" d="M0 ${HEIGHT} ${line.join(' ')} ${WIDTH} ${HEIGHT}Z"/>` +
      `<path fill="${colour}" d="${trees.map((at) => pine(at, (0.5 + random()) * 22 * depth ** 1.6)).join('')}"/>`
    );
  };
  return svg(
    WIDTH,
    HEIGHT,
    `<linearGradient id="sky" x2="0" y2=".68">` +
      `${sky.map((colour, i) => `<stop offset="${[0, 0.55, 1][i]}" stop-color="${colour}"/>`).join('')}</linearGradient>` +
      `<radialGradient id="halo"><stop stop-color="${light}" stop-opacity=".3"/>` +
      `<stop offset="1" stop-color="${light}" stop-opacity="0"/></radialGradient>` +
      `<linearGradient id="moon" x1="1" x2=".2" y2=".9"><stop stop-color="${light}"/>` +
      `<stop offset="1" stop-color="${sky[hasPines ? 2 : 1]}"/></linearGradient>` +
      `<rect width="${WIDTH}" height="${HEIGHT}" fill="url(#sky)"/>` +
      `<g fill="#fff">${Array.from({ length: 140 }, star).join('')}</g>` +
      `<circle cx="${cx}" cy="${cy}" r="${radius + 330}" fill="url(#halo)"/>` +
      `<circle cx="${cx}" cy="${cy}" r="${radius}" fill="url(#moon)"/>${ridges.map(layer).join('')}`,
  );
}
