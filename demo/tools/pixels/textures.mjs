// Surfaces that repeat without a seam.
import { noise, Raster, shade } from './raster.mjs';

const SIZE = 128;

/** `layers` are pairs of a grain in pixels and its depth. */
function surface(colour, layers) {
  const noises = layers.map(([grain], i) => noise(11 + i * 977, SIZE / grain));
  return new Raster(SIZE, SIZE, (x, y) =>
    shade(
      colour,
      layers.reduce((light, [grain, depth], i) => light + (noises[i](x / grain, y / grain) - 0.5) * depth, 1),
    ),
  );
}

export const stone = surface(0x2e2b28, [[32, 0.25], [8, 0.22], [4, 0.16], [1, 0.16]]); // prettier-ignore
export const leather = surface(0x33221a, [[2, 0.3], [1, 0.2]]); // prettier-ignore
