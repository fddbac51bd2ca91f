import type { AtlasImage, JsonSource } from '../../model/index.js';
import * as read from '../../model/reading/read.js';
import { invalid, orRefusal, orThrow } from '../../model/refusal.js';
import { MAX_ROWS } from '../limits.js';
import { CatalogError, type CatalogProblem, giveUp } from '../problems.js';
import { repeatedKeys } from '../records.js';
import { parseJson, textOf } from '../text.js';

/** Images by frame name. */
export type Atlas = Readonly<Record<string, AtlasImage>>;

export interface AtlasOptions {
  /** Goes before the file name of the atlas's image, such as `'assets/'`. */
  readonly base?: string;
}

const readOptions = read.fields<AtlasOptions>({ base: read.text });

const EXPORT_AS_JSON = 'Export it from TexturePacker or Aseprite as JSON (Hash) or JSON (Array).';

function pixels(record: unknown, path: string, keys: readonly string[]): number[] {
  const source = read.object(record, path);
  return keys.map((key) => {
    const value = source[key];
    return read.amount(read.isText(value) && value.trim() ? +value : value, `${path}.${key}`);
  });
}

/** TexturePacker and Aseprite both give a rotated frame's upright size, and store it rotated clockwise. */
function readFrame(entry: unknown, src: string): AtlasImage {
  const { frame, rotated, spriteSourceSize: place, sourceSize: source } = read.object(entry, 'The frame');
  const [x, y, width, height] = pixels(frame, 'frame', ['x', 'y', 'w', 'h']) as [
    number,
    number,
    number,
    number,
  ];
  if (![true, false, 'true', 'false', 1, 0, null, undefined].includes(rotated as boolean))
    invalid('rotated', 'must be true or false');
  const image = { src, x, y, width, height, ...(!!rotated && rotated !== 'false' && { rotated: true }) };
  if (!place || !source) return image;
  const [left, top] = pixels(place, 'spriteSourceSize', ['x', 'y']) as [number, number];
  const [fullWidth, fullHeight] = pixels(source, 'sourceSize', ['w', 'h']) as [number, number];
  const isTrimmed = fullWidth > width || fullHeight > height;
  return isTrimmed ? { ...image, trim: { x: left, y: top, width: fullWidth, height: fullHeight } } : image;
}

function urlOf(image: unknown, base: string): string {
  if (!read.isText(image) || !image) giveUp(`The atlas names no image file in meta.image. ${EXPORT_AS_JSON}`);
  if (/^(https?|data|blob):/i.test(image)) return image;
  const path = image.replace(/\\/g, '/');
  // Older releases of Aseprite write the image's absolute path on the artist's disk.
  const file = /^([a-z]:)?\//i.test(path) ? path.slice(path.lastIndexOf('/') + 1) : path;
  return base + file.replace(/[%#?]/g, encodeURIComponent);
}

/** Each image of the atlas, with its frames. TexturePacker's export for Phaser may have several. */
function pagesOf(json: unknown): { image: unknown; frames: object }[] {
  const { textures, frames, meta } = read.isObject(json) ? json : ({} as Record<string, unknown>);
  const pages = Array.isArray(textures) ? textures : [{ image: read.isObject(meta) && meta.image, frames }];
  if (!pages.every((page) => read.isObject(page?.frames) || Array.isArray(page?.frames)))
    giveUp(`This is not an atlas: it has no "frames". ${EXPORT_AS_JSON}`);
  return pages;
}

/**
 * Reads the JSON of TexturePacker, as hash or array, or of Aseprite. Returns images by frame name.
 * @throws CatalogError, a TypeError that lists every problem with its frame.
 */
export function readAtlas(source: JsonSource, options: AtlasOptions = {}): Record<string, AtlasImage> {
  const { base = '' } = orThrow(() => readOptions(options, 'options'));
  const text = textOf(source);
  if (text && !/^\s*[[{]/.test(text)) giveUp(`The atlas is not JSON. ${EXPORT_AS_JSON}`);
  const pages = pagesOf(text ? parseJson(text) : source);
  if (pages.reduce((count, { frames }) => count + Object.keys(frames).length, 0) > MAX_ROWS)
    giveUp(`The atlas has more than ${MAX_ROWS.toLocaleString('en')} frames.`);
  const problems: CatalogProblem[] = text ? repeatedKeys(text) : [];
  const images = new Map<string, AtlasImage>();
  for (const { image, frames } of pages) {
    const src = urlOf(image, base);
    for (const [key, entry] of Object.entries(frames)) {
      // In a list, a frame without a name is named by its index.
      const id = Array.isArray(frames) ? `${entry?.filename ?? ''}` || key : key;
      const frame = orRefusal(() => readFrame(entry, src));
      if ('ok' in frame) problems.push({ id, cause: frame.message });
      else if (images.has(id)) problems.push({ id, cause: 'Two frames have this name.' });
      else images.set(id, frame);
    }
  }
  if (problems.length) throw new CatalogError(problems);
  return Object.fromEntries(images);
}
