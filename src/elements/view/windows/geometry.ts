// Where a window's box should go. All lengths are pixels of the screen.
import { isInside, type Box, type Point } from '../../../player/points.js';

/** How far one window of a cascade lies from the next: enough to show a header. */
const CASCADE_PX = 36;
const CASCADE_STEPS = 8;
/** A corner of a window counts as seen when this much of it is. */
const CORNER_PX = 16;

const shifted = ({ left, top, right, bottom }: Box, { x, y }: Point): Box => ({
  left: left + x,
  top: top + y,
  right: right + x,
  bottom: bottom + y,
});

/** The shift nearest to `wanted` that leaves a box inside the room. If it is too large, its top left is. */
export const shiftInto = (room: Box, box: Box, wanted: Point): Point => ({
  x: Math.max(room.left - box.left, Math.min(wanted.x, room.right - box.right)),
  y: Math.max(room.top - box.top, Math.min(wanted.y, room.bottom - box.bottom)),
});

/** The two corners of the header come first. */
const cornersOf = ({ left, top, right, bottom }: Box): Point[] =>
  [top + CORNER_PX, bottom - CORNER_PX].flatMap((y) =>
    [left + CORNER_PX, right - CORNER_PX].map((x) => ({ x, y })),
  );

/**
 * The shift nearest to `wanted` at which a new window hides none of `others` wholly, as far as the room allows.
 * `others` has the lowest first. With `sparesHeaders`, it also tries to cover none of their headers.
 */
export function cascade(room: Box, box: Box, wanted: Point, others: Box[], sparesHeaders: boolean): Point {
  const harmOf = (shift: Point): number =>
    others.reduce((harm, other, index) => {
      const above = [shifted(box, shift), ...others.slice(index + 1)];
      const seen = cornersOf(other).map((corner) => !above.some((each) => isInside(each, corner)));
      if (!seen.includes(true)) return harm + others.length + 1;
      return harm + +(sparesHeaders && !(seen[0] && seen[1]));
    }, 0);

  const start = shiftInto(room, box, wanted);
  let [best, leastHarm] = [start, harmOf(start)];
  for (const down of [1, -1]) {
    for (let step = 1; step <= CASCADE_STEPS && leastHarm; step++) {
      for (const across of [1, -1]) {
        const distance = step * CASCADE_PX;
        const shift = shiftInto(room, box, { x: start.x + across * distance, y: start.y + down * distance });
        const harm = harmOf(shift);
        if (harm < leastHarm) [best, leastHarm] = [shift, harm];
      }
    }
  }
  return best;
}
