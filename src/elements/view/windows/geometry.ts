// Geometry for placing windows. All lengths are screen pixels.
import { isInside, type Box, type Point } from '../../../player/points.js';

/** The offset between cascaded windows, which is enough to show a header. */
const CASCADE_PX = 36;
const CASCADE_STEPS = 8;
/** A window's corner counts as visible when the point this far inside it is uncovered. */
const CORNER_PX = 16;

const shifted = ({ left, top, right, bottom }: Box, { x, y }: Point): Box => ({
  left: left + x,
  top: top + y,
  right: right + x,
  bottom: bottom + y,
});

/**
 * The shift nearest to `wanted` that keeps a box inside `room`. A box that is too large keeps its top left
 * inside.
 */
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
 * The shift nearest to `wanted` at which a new window covers none of `others` completely, as far as `room`
 * allows. `others` is ordered from the lowest window up. With `sparesHeaders`, it also avoids their headers.
 */
export function cascade(room: Box, box: Box, wanted: Point, others: Box[], sparesHeaders: boolean): Point {
  const penaltyOf = (shift: Point): number =>
    others.reduce((penalty, other, index) => {
      const above = [shifted(box, shift), ...others.slice(index + 1)];
      const seen = cornersOf(other).map((corner) => !above.some((each) => isInside(each, corner)));
      if (!seen.includes(true)) return penalty + others.length + 1;
      return penalty + +(sparesHeaders && !(seen[0] && seen[1]));
    }, 0);

  const start = shiftInto(room, box, wanted);
  let [best, leastPenalty] = [start, penaltyOf(start)];
  for (const down of [1, -1]) {
    for (let step = 1; step <= CASCADE_STEPS && leastPenalty; step++) {
      for (const across of [1, -1]) {
        const distance = step * CASCADE_PX;
        const shift = shiftInto(room, box, { x: start.x + across * distance, y: start.y + down * distance });
        const penalty = penaltyOf(shift);
        if (penalty < leastPenalty) [best, leastPenalty] = [shift, penalty];
      }
    }
  }
  return best;
}
