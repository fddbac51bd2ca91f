import type { AtlasImage, Inventory } from '../model/index.js';
import { redrawAll } from './shared/redraw.js';

/** The delays before each retry of a failed image. After the last, only `preloadImages` tries again. */
const RETRY_MS = [1000, 5000, 30_000];

/** @internal */
export interface Picture {
  /** Kept, so that the browser keeps the decoded image. */
  readonly element: HTMLImageElement;
  readonly ready: Promise<void>;
  state: 'loading' | 'loaded' | 'broken';
}

const pictures = new Map<string, Picture>();

/** An image's URL as a URL parser reads it, without tabs and line breaks. */
const sourceOf = (image: string | AtlasImage): string =>
  `${typeof image === 'string' ? image : image.src}`.replace(/[\t\n\r]/g, '');

/**
 * Escaped to stand between the quotes of a CSS `url("…")`.
 * @internal
 */
export const urlOf = (image: string | AtlasImage): string =>
  sourceOf(image).replace(/["\\]/g, '\\$&').replace(/\f/g, '%0C');

function load(url: string, tries = 0): Picture {
  const element = document.createElement('img');
  const ready = new Promise<void>((resolve) => {
    element.addEventListener('load', () => {
      const hadFailed = pictures.get(url)?.state === 'broken';
      picture.state = 'loaded';
      pictures.set(url, picture);
      if (hadFailed) redrawAll();
      resolve();
    });
    element.addEventListener('error', () => {
      picture.state = 'broken';
      const pause = !url.startsWith('data:') && RETRY_MS[tries];
      if (pause) setTimeout(() => pictures.get(url)?.state === 'broken' && load(url, tries + 1), pause);
      resolve();
    });
  });
  const picture: Picture = { element, ready, state: 'loading' };
  element.src = url;
  return picture;
}

/**
 * Art is drawn as a background, which reports no errors, so each URL is also loaded once here.
 * @internal
 */
export function pictureOf(image: string | AtlasImage): Picture {
  const url = sourceOf(image);
  if (!pictures.has(url)) pictures.set(url, load(url));
  return pictures.get(url) as Picture;
}

/**
 * Loads the images of a store's catalog, or a list of images, so that nothing pops in on first open. Those
 * that have failed before are tried again. Resolves with the URLs that failed.
 */
export async function preloadImages(source: Inventory | readonly (string | AtlasImage)[]): Promise<string[]> {
  const images = 'types' in source ? source.types().flatMap(({ image }) => image || []) : source;
  const urls = [...new Set(images.map(sourceOf))];
  const isBroken = (url: string): boolean => pictureOf(url).state === 'broken';
  await Promise.all(urls.map((url) => (isBroken(url) ? load(url, RETRY_MS.length) : pictureOf(url)).ready));
  return urls.filter(isBroken);
}
