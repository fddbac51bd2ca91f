import { html, type TemplateResult } from 'lit';
import type { AtlasImage } from '../../model/index.js';
import { pictureOf, urlOf } from '../images.js';
import { cells, styled } from './styled.js';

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

/** A box's size, its centre's offset from the item's centre, and its rotation. Lengths are in cells. */
interface ArtBox {
  width: number;
  height: number;
  x: number;
  y: number;
  turn: number;
}

/** Fits the frame's untrimmed source into `room`, and returns where the trimmed frame lies in it. */
function placeFrame(image: AtlasImage, room: ArtBox): ArtBox {
  const { width, height, rotated, trim = { x: 0, y: 0, width, height } } = image;
  const scale = Math.min(room.width / trim.width, room.height / trim.height);
  let x = (trim.x + (width - trim.width) / 2) * scale;
  let y = (trim.y + (height - trim.height) / 2) * scale;
  for (let turned = 0; turned < room.turn; turned += 90) [x, y] = [-y, x];
  return rotated
    ? { width: height * scale, height: width * scale, x, y, turn: room.turn - 90 }
    : { width: width * scale, height: height * scale, x, y, turn: room.turn };
}

type Image = string | AtlasImage | undefined;
type CellSize = { columns: number; rows: number };

/** Fits an image into a box of so many cells, and turns it. Absent when the image is missing or broken. */
function fit(
  image: Image,
  redraw: () => void,
  { columns, rows }: CellSize,
  rotation: number,
): (ArtBox & { background: string }) | undefined {
  if (!image) return;
  const picture = pictureOf(image);
  const inAtlas = typeof image !== 'string';
  if (picture.state === 'broken') return;
  if (picture.state === 'loading') {
    void picture.ready.then(() => (inAtlas || picture.state === 'broken') && redraw());
  }
  const [across, down] = rotation % 180 ? [rows, columns] : [columns, rows];
  const room = { width: across * FILL, height: down * FILL, x: 0, y: 0, turn: rotation };
  return {
    ...(inAtlas ? placeFrame(image, room) : room),
    background: `background-image:url("${urlOf(image)}");${inAtlas ? cutOut(image, picture.element) : ''}`,
  };
}

const turned = (turn: number): string => (turn ? `transform:rotate(${turn}deg)` : '');

/**
 * The style of an item's image, for a parent that centres its children. It is sized in cells, so that
 * parent's margin and border have no effect. `redraw` is called if loading the image changes the result.
 */
export function artStyle(image: Image, redraw: () => void, size: CellSize, rotation = 0): string | undefined {
  const fitted = fit(image, redraw, size, rotation);
  if (!fitted) return;
  const { background, width, height, x, y, turn } = fitted;
  // A margin on one side moves a centred box by half of it.
  const shift = x || y ? `margin-left:${cells(2 * x)};margin-top:${cells(2 * y)};` : '';
  return `${background}width:${cells(width)};height:${cells(height)};${shift}${turned(turn)}`;
}

/** An image that is fitted and centred in a positioned parent of the given proportions. */
export function art(
  image: Image,
  redraw: () => void,
  size: CellSize,
  rotation = 0,
): TemplateResult | undefined {
  const fitted = fit(image, redraw, size, rotation);
  if (!fitted) return;
  const { background, width, height, x, y, turn } = fitted;
  const { columns, rows } = size;
  const style =
    `${background}left:${percent(0.5 + (x - width / 2) / columns)};top:${percent(0.5 + (y - height / 2) / rows)};` +
    `width:${percent(width / columns)};height:${percent(height / rows)};${turned(turn)}`;
  return html`<div part="art" class="art" ${styled(style)}></div>`;
}
