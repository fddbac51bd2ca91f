// Where things are for the pointer. Under CSS zoom, some engines give rectangles in other pixels than the
// pointer's, and a test that trusted them would share the kit's mistake and pass. Hit testing has the last word.

export type Spot = [number, number];

const reportedRect = (element): DOMRect =>
  (window as any).realBrowser?.rectOf(element) ?? element.getBoundingClientRect();

const centreOf = ({ left, top, width, height }: DOMRect, scale = 1): Spot => [
  Math.round((left + width / 2) * scale),
  Math.round((top + height / 2) * scale),
];

/** Lends `use` a box that is there only meanwhile. */
function withBox<T>(parent: Element, style: string, use: (box: HTMLElement) => T): T {
  const box = parent.appendChild(document.createElement('div'));
  box.style.cssText = style;
  try {
    return use(box);
  } finally {
    box.remove();
  }
}

/** True where a zoomed box is not hit at the place that its rectangle names. */
const rectsLackZoom = withBox(
  document.documentElement,
  'position:fixed;left:50px;top:50px;width:10px;height:10px;zoom:2',
  (box) => document.elementFromPoint(...centreOf(reportedRect(box))) !== box,
);

function stylesAround(element): any[] {
  const parent = element.assignedSlot ?? element.parentElement ?? element.getRootNode().host;
  return [getComputedStyle(element), ...(parent ? stylesAround(parent) : [])];
}

const zoomOf = (element) => stylesAround(element).reduce((all, { zoom }) => all * (parseFloat(zoom) || 1), 1);

function isTurned({ transform, rotate, scale }) {
  const { a, b, c, d, is2D } = new DOMMatrix(transform);
  return !is2D || b !== 0 || c !== 0 || a !== d || a < 0 || [rotate, scale].some((it) => it && it !== 'none');
}

/** An element's box, in the pointer's pixels. */
export function rectOf(element): DOMRect {
  const { left, top, width, height } = reportedRect(element);
  const scale = rectsLackZoom ? zoomOf(element) : 1;
  return new DOMRect(left * scale, top * scale, width * scale, height * scale);
}

export const middle = (element): Spot => centreOf(rectOf(element));

/** The point `x` cells across and `y` down in a positioned box of square cells. It may be covered or out of sight. */
export function pointIn(cells, columns: number, x: number, y: number): Spot {
  const zoom = zoomOf(cells);
  if (zoom === 1 && !stylesAround(cells).some(isTurned)) {
    // Nothing can mislead here, and a test that counts the grid's mutations must not see a pin.
    const { left, top, width } = reportedRect(cells);
    return [Math.round(left + (x * width) / columns), Math.round(top + (y * width) / columns)];
  }
  // The engine itself carries a pin through every transform. Margins in percent are of the width, both ways.
  const [across, down] = [x, y].map((at) => `calc(${(100 * at) / columns}% - 2px)`);
  const style = `position:absolute;left:0;top:0;width:4px;height:4px;margin:${down} 0 0 ${across}`;
  return withBox(cells, `${style};pointer-events:auto`, (pin) => {
    const candidates = [1, zoom].map((scale) => centreOf(reportedRect(pin), scale));
    const hit = candidates.find((spot) =>
      cells
        .getRootNode()
        .elementsFromPoint?.(...spot)
        .includes(pin),
    );
    return hit ?? middle(pin);
  });
}
