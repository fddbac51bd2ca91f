import { html, type TemplateResult } from 'lit';
import type { AtlasImage } from '../../model/index.js';
import { pictureOf, urlOf } from '../images.js';
import { styled } from './styled.js';

/** The share of an item's box that its art may fill. */
const FILL = 0.88;

const percent = (share: number): string => `${100 * (share || 0)}%`;

/**
 * An image, fitted and centred in a box of the given proportions, and turned with it. Absent when the
 * image is missing or broken. `redraw` is called once a late answer changes the result.
 */
export function art(
  image: string | AtlasImage | undefined,
  redraw: () => void,
  { columns, rows }: { columns: number; rows: number },
  rotation = 0,
): TemplateResult | undefined {
  if (!image) return;
  const picture = pictureOf(image);
  const inAtlas = typeof image !== 'string';
  if (picture.state === 'broken') return;
  if (picture.state === 'loading') {
    void picture.ready.then(() => (inAtlas || picture.state === 'broken') && redraw());
  }
  let [width, height] = rotation % 180 ? [rows * FILL, columns * FILL] : [columns * FILL, rows * FILL];
  let style = `background-image:url("${urlOf(image)}");`;
  if (inAtlas) {
    const sheet = picture.element;
    const scale = Math.min(width / image.width, height / image.height);
    [width, height] = [image.width * scale, image.height * scale];
    const offset = (at: number, slack: number): string => percent(slack && at / slack);
    style +=
      `background-size:${percent(sheet.width / image.width)} ${percent(sheet.height / image.height)};` +
      `background-position:${offset(image.x, sheet.width - image.width)} ` +
      `${offset(image.y, sheet.height - image.height)};`;
  }
  style +=
    `left:${percent((1 - width / columns) / 2)};top:${percent((1 - height / rows) / 2)};` +
    `width:${percent(width / columns)};height:${percent(height / rows)};` +
    (rotation ? `transform:rotate(${rotation}deg)` : '');
  return html`<div part="art" class="art" ${styled(style)}></div>`;
}
