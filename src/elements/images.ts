import type { AtlasImage, Inventory } from '../model/index.js';

/** @internal */
export interface Picture {
  /** Kept, so that the browser keeps the decoded image. */
  readonly element: HTMLImageElement;
  readonly ready: Promise<void>;
  state: 'loading' | 'loaded' | 'broken';
}

const pictures = new Map<string, Picture>();

/**
 * Also safe between the quotes of a CSS `url("…")`.
 * @internal
 */
export const urlOf = (image: string | AtlasImage): string =>
  `${typeof image === 'string' ? image : image.src}`.replace(/["\\\n\r\f]/g, encodeURIComponent);

/**
 * Art is drawn as a background, which reports no errors, so each URL is also loaded once here.
 * @internal
 */
export function pictureOf(image: string | AtlasImage): Picture {
  const url = urlOf(image);
  const known = pictures.get(url);
  if (known) return known;
  const element = document.createElement('img');
  const ready = new Promise<void>((resolve) => {
    for (const type of ['load', 'error']) {
      element.addEventListener(type, () => {
        picture.state = type === 'load' ? 'loaded' : 'broken';
        resolve();
      });
    }
  });
  const picture: Picture = { element, ready, state: 'loading' };
  pictures.set(url, picture);
  element.src = url;
  return picture;
}

/**
 * Loads the images of a store's catalog, or a list of images, so that nothing pops in on first open.
 * Resolves with the URLs that failed.
 */
export async function preloadImages(source: Inventory | readonly (string | AtlasImage)[]): Promise<string[]> {
  const images = 'types' in source ? source.types().flatMap(({ image }) => image || []) : source;
  const urls = [...new Set(images.map(urlOf))];
  await Promise.all(urls.map((url) => pictureOf(url).ready));
  return urls.filter((url) => pictureOf(url).state === 'broken');
}
