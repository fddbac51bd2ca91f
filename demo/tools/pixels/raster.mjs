// A small picture made of pixels, and its PNG.
import { crc32, deflateSync } from 'node:zlib';

export const seeded = (seed) => () => (seed = (seed * 16807) % 2147483647) / 2147483647;

/** A colour is `0xrrggbb`. */
const channels = (colour) => [colour >> 16, (colour >> 8) & 255, colour & 255];
const fromChannels = (list) => list.reduce((all, one) => (all << 8) | Math.min(255, Math.round(one)), 0);
export const shade = (colour, light) => fromChannels(channels(colour).map((one) => one * light));
export const mix = (from, to, share) =>
  fromChannels(channels(from).map((one, i) => one + (channels(to)[i] - one) * share));

/** Smooth noise from 0 to 1, which repeats after `period`. */
export function noise(seed, period = 64) {
  const knots = Array.from({ length: period * period }, seeded(seed));
  const knot = (x, y) => knots[(y % period) * period + (x % period)];
  const between = (from, to, t) => from + (to - from) * t * t * (3 - 2 * t);
  return (x, y) => {
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const along = (row) => between(knot(left, row), knot(left + 1, row), x - left);
    return between(along(top), along(top + 1), y - top);
  };
}

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data]);
  const bytes = Buffer.alloc(body.length + 8);
  bytes.writeUInt32BE(data.length);
  body.copy(bytes, 4);
  bytes.writeUInt32BE(crc32(body), body.length + 4);
  return bytes;
}

export class Raster {
  /** `colourAt(x, y)` gives a pixel, or nothing where the picture is clear. */
  constructor(width, height, colourAt = () => undefined) {
    Object.assign(this, { width, height });
    this.rows = Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => colourAt(x, y)),
    );
  }

  at(x, y) {
    return this.rows[y]?.[x];
  }

  set(x, y, colour) {
    if (colour !== undefined && this.rows[y] && x >= 0 && x < this.width) this.rows[y][x] = colour;
  }

  stamp(picture, left, top) {
    picture.rows.forEach((row, y) => row.forEach((colour, x) => this.set(left + x, top + y, colour)));
    return this;
  }

  map(change) {
    return new Raster(this.width, this.height, (x, y) => this.at(x, y) && change(this.at(x, y), x, y));
  }

  /** With a dark line around it, in the hue of what the line touches. */
  outlined() {
    return new Raster(this.width, this.height, (x, y) => {
      const near = this.at(x, y - 1) ?? this.at(x - 1, y) ?? this.at(x + 1, y) ?? this.at(x, y + 1);
      return this.at(x, y) ?? (near && shade(near, 0.3));
    });
  }

  png() {
    const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
    header.writeUInt32BE(this.width);
    header.writeUInt32BE(this.height, 4);
    const pixel = (colour) => (colour === undefined ? [0, 0, 0, 0] : [...channels(colour), 255]);
    const lines = this.rows.flatMap((row) => [0, ...row.flatMap(pixel)]);
    return Buffer.concat([
      Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
      chunk('IHDR', header),
      chunk('IDAT', deflateSync(Buffer.from(lines), { level: 9 })),
      chunk('IEND', Buffer.alloc(0)),
    ]);
  }
}
