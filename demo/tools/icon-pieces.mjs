// Cuts a one-colour icon into its separate outlines, so that each can be painted on its own.
import { createRequire } from 'node:module';
import svgpath from 'svgpath';

const { icons } = createRequire(import.meta.url)('@iconify-json/game-icons/icons.json');

const CURVE_SAMPLES = [0.2, 0.4, 0.6, 0.8, 1];

/** An outline is a list of `[command, ...points]` with only M, L, Q and C. */
function outlinesOf(path) {
  const outlines = [];
  path
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...numbers], _index, x, y) => {
      if (command === 'M') outlines.push([]);
      const points = numbers.flatMap((number, i) => (i % 2 ? [] : [[number, numbers[i + 1]]]));
      if (command === 'H') outlines.at(-1).push(['L', [numbers[0], y]]);
      else if (command === 'V') outlines.at(-1).push(['L', [x, numbers[0]]]);
      else if (command !== 'Z') outlines.at(-1).push([command, ...points]);
    });
  return outlines;
}

function onCurve(points, t) {
  if (points.length === 1) return points[0];
  const between = ([x, y], i) => [points[i][0] * (1 - t) + x * t, points[i][1] * (1 - t) + y * t];
  return onCurve(points.slice(1).map(between), t);
}

export const polygonOf = (outline) =>
  outline.flatMap(([, ...points], i) =>
    points.length > 1 ? CURVE_SAMPLES.map((t) => onCurve([outline[i - 1].at(-1), ...points], t)) : points,
  );

function contains(polygon, [x, y]) {
  const crossings = polygon.filter(([ax, ay], i) => {
    const [bx, by] = polygon.at(i - 1);
    return ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay);
  });
  return crossings.length % 2 === 1;
}

export function boundsOf(pieces) {
  const points = pieces.flatMap(({ outline }) => polygonOf(outline));
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

export const mapPoints = (pieces, move) =>
  pieces.map((piece) => ({
    ...piece,
    outline: piece.outline.map(([command, ...points]) => [command, ...points.map(move)]),
  }));

/** The outlines of an icon, numbered as in its path. A hole has the number of its piece in `holeOf`. */
export function piecesOf(name, { turn = 0, mirror = false }) {
  if (!icons[name]) throw new Error(`game-icons has no icon called "${name}".`);
  const data = [...icons[name].body.matchAll(/ d="([^"]+)"/g)].map(([, d]) => svgpath(d).abs()).join('');
  const outlines = outlinesOf(
    svgpath(data)
      .rotate(turn)
      .scale(mirror ? -1 : 1, 1),
  );
  const polygons = outlines.map(polygonOf);
  const isInside = (inner, outer) =>
    inner !== outer && inner.filter((point) => contains(outer, point)).length > inner.length * 0.8;
  const around = polygons.map((inner) => [...polygons.keys()].filter((i) => isInside(inner, polygons[i])));
  return outlines.map((outline, number) => {
    const depth = around[number].length;
    const holeOf = depth % 2 ? around[number].find((i) => around[i].length === depth - 1) : undefined;
    return { number, outline, depth, holeOf };
  });
}
