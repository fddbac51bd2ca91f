import { html, type TemplateResult } from 'lit';
import type { AtlasImage } from '../../model/index.js';
import { pictureOf, urlOf } from '../images.js';
import { heightOf, widthOf } from './cell-lengths.js';
import { styled } from './styled.js';

/** The share of an item's box that its art may fill. */
const FILL = 0.88;

const percent = (share: number): string => `${100 * (share || 0)}%`;

/**
 * The background style that shows one atlas frame, for a box with the proportions that the frame has in the
 * sheet.
 */
function cutOut(image: AtlasImage, sheet: HTMLImageElement): string {
  const [width, height] = image.rotated ? [image.height, image.width] : [image.width, image.height];
  const offset = (at: number, slack: number): string => percent(slack && at / slack);
  return (
    `background-size:${percent(sheet.width / width)} ${percent(sheet.height / height)};` +
    `background-position:${offset(image.x, sheet.width - width)} ${offset(image.y, sheet.height - height)};`
  );
}

type Image = string | AtlasImage | undefined;
type CellSize = { columns: number; rows: number };

/** The background that shows an image. Absent when the image is missing or broken. */
function backgroundOf(image: Image, redraw: () => void): string | undefined {
  if (!image) return;
  const picture = pictureOf(image);
  const inAtlas = typeof image !== 'string';
  if (picture.state === 'broken') return;
  if (picture.state === 'loading') {
    void picture.ready.then(() => (inAtlas || picture.state === 'broken') && redraw());
  }
  return `background-image:url("${urlOf(image)}");${inAtlas ? cutOut(image, picture.element) : ''}`;
}

/** An atlas frame as it lies in the sheet, in pixels. `x` and `y` lead from its source's centre to its own. */
function frameOf({ width, height, rotated, trim = { x: 0, y: 0, width, height } }: AtlasImage) {
  const [x, y] = [trim.x + (width - trim.width) / 2, trim.y + (height - trim.height) / 2];
  return rotated
    ? { source: trim, width: height, height: width, x: -y, y: x, turn: -90 }
    : { source: trim, width, height, x, y, turn: 0 };
}

/** Turns an image, and moves a trimmed atlas frame to its place in the untrimmed source. */
function transformOf(image: Image, rotation: number): string {
  const frame = typeof image === 'object' ? frameOf(image) : undefined;
  const turn = rotation + (frame?.turn ?? 0);
  const shift =
    frame?.x || frame?.y
      ? ` translate(${percent(frame.x / frame.width)},${percent(frame.y / frame.height)})`
      : '';
  return turn || shift ? `transform:rotate(${turn}deg)${shift}` : '';
}

/**
 * The style of an item's image, for a parent that centres its children. It is sized in cells, so that
 * parent's margin and border have no effect. `redraw` is called if loading the image changes the result.
 */
export function artStyle(image: Image, redraw: () => void, size: CellSize, rotation = 0): string | undefined {
  const background = backgroundOf(image, redraw);
  if (!background) return;
  const ofWidth = (share: number): string => widthOf(size.columns, FILL * share);
  const ofHeight = (share: number): string => heightOf(size.rows, FILL * share);
  const [wide, high] = rotation % 180 ? [ofHeight, ofWidth] : [ofWidth, ofHeight];
  let box = `width:${wide(1)};height:${high(1)};`;
  if (typeof image === 'object') {
    // Only CSS knows which side of the room limits the frame. Gameface has no min(), so the maximums say it.
    const { source, width, height } = frameOf(image);
    box =
      `width:${wide(width / source.width)};max-width:${high(width / source.height)};` +
      `height:${wide(height / source.width)};max-height:${high(height / source.height)};`;
  }
  return background + box + transformOf(image, rotation);
}

/** An image that is fitted and centred in a positioned parent of the given proportions. */
export function art(
  image: Image,
  redraw: () => void,
  { columns, rows }: CellSize,
): TemplateResult | undefined {
  const background = backgroundOf(image, redraw);
  if (!background) return;
  let [wide, high] = [FILL, FILL];
  if (typeof image === 'object') {
    const { source, width, height } = frameOf(image);
    const scale = FILL * Math.min(columns / source.width, rows / source.height);
    [wide, high] = [(width * scale) / columns, (height * scale) / rows];
  }
  return artBox(
    `${background}left:${percent((1 - wide) / 2)};top:${percent((1 - high) / 2)};` +
      `width:${percent(wide)};height:${percent(high)};${transformOf(image, 0)}`,
  );
}

export const artBox = (style: string | undefined): TemplateResult | undefined =>
  style ? html`<div part="art" class="art" ${styled(style)}></div>` : undefined;
