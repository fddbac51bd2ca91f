// Tests the tests' own hands, on plain boxes that owe nothing to the kit.
import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { pointIn } from '../support/aim.js';
import { click, keys, middle, moveTo, press, release, until, wheel } from '../support/player.js';

const [COLUMNS, ROWS] = [5, 4];

async function board(wrapperStyle = '') {
  const boxes = Array.from({ length: COLUMNS * ROWS }, (_, index) => {
    const [x, y] = [index % COLUMNS, Math.floor(index / COLUMNS)];
    return `<div id="${x},${y}" style="position:absolute;left:${x * 30}px;top:${y * 30}px;width:30px;height:30px"></div>`;
  });
  const root = await fixture<HTMLElement>(
    `<div style="margin:120px 200px;width:150px"><div style="${wrapperStyle}"></div></div>`,
  );
  const wrapper = root.firstElementChild!;
  const shadow = wrapper.attachShadow({ mode: 'open' });
  shadow.innerHTML = `<div tabindex="0" style="position:relative;width:150px;height:120px">${boxes.join('')}</div>`;
  const cells = shadow.firstElementChild as HTMLElement;
  const record = (type, read) => {
    const seen: unknown[] = [];
    cells.addEventListener(type, (event) => seen.push(read(event)));
    return seen;
  };
  return { root, wrapper, cells, record, at: (x, y) => pointIn(cells, COLUMNS, x, y) };
}

describe('the aim of the tests', () => {
  afterEach(() => document.documentElement.style.removeProperty('zoom'));

  const tilt = 'transform:perspective(300px) rotateY(35deg) rotateX(15deg)';
  for (const [style, pageZoom] of [
    ['', 1],
    ['', 1.25],
    ['zoom:0.8', 1],
    ['zoom:1.25;transform:scale(0.8)', 1.5],
    ['transform:rotate(130deg)', 1],
    ['transform:scale(-1,1.5)', 1],
    [tilt, 1],
    [`${tilt};zoom:1.25`, 1.25],
  ]) {
    it(`presses the cell that it names, under "${style}" in a page zoomed by ${pageZoom}`, async () => {
      document.documentElement.style.setProperty('zoom', `${pageZoom}`);
      const { cells, record, at } = await board(`${style}`);
      const pressed = record('mousedown', ({ target }) => target.id);
      for (const spot of [at(0.15, 0.15), at(4.85, 0.85), at(2.15, 3.85), middle(cells.children[8])])
        await click(spot);
      expect(pressed).to.eql(['0,0', '4,0', '2,3', '3,1']);
    });
  }

  it('names the same point for a cell that is covered or clipped', async () => {
    const { root, wrapper, at } = await board('zoom:1.25;transform:rotate(10deg)');
    const inSight = at(4.5, 3.5);
    root.insertAdjacentHTML('beforeend', '<div style="position:fixed;inset:0;z-index:1"></div>');
    const covered = at(4.5, 3.5);
    root.style.clipPath = 'inset(0 90% 90% 0)';
    root.lastElementChild!.remove();
    expect(document.elementFromPoint(...inSight)).not.to.equal(wrapper);
    expect([covered, at(4.5, 3.5)]).to.eql([inSight, inSight]);
  });
});

describe('the input of the tests', () => {
  it('lands on the very pixel, with the buttons that are held', async () => {
    const { record, at } = await board();
    const [x, y] = at(2, 2);
    await moveTo([x, y]);
    await press();
    const moves = record('mousemove', (event) => [event.clientX, event.clientY, event.buttons]);
    await moveTo([x + 7, y + 3]);
    await release();
    expect(moves[0]).to.eql([x + 7, y + 3, 1]);
  });

  it('goes on after a right click that the page leaves to the browser', async () => {
    const { record, at } = await board();
    await click(at(0.5, 0.5), 'right');
    const pressed = record('mousedown', ({ target }) => target.id);
    await click(at(2.5, 2.5));
    expect(pressed).to.eql(['2,2']);
  });

  it('turns the wheel both ways', async () => {
    const { record, at } = await board();
    const turns = record('wheel', (event) => (event.preventDefault(), Math.sign(event.deltaY)));
    await moveTo(at(2, 2));
    for (const [index, delta] of [120, -120].entries()) {
      await wheel(delta);
      await until(() => turns.length > index);
    }
    expect(turns).to.eql([1, -1]);
  });

  it('presses keys and chords, and repeats a key that is held', async () => {
    const { cells, record } = await board();
    const heard = record('keydown', (event) => {
      event.preventDefault();
      return [event.keyCode, event.shiftKey && 'shift', event.repeat && 'again'].filter(Boolean).join(' ');
    });
    cells.focus();
    await keys('Space ArrowLeft PageDown Shift+Digit1');
    for (const step of [{ down: 'r' }, { down: 'r' }, { up: 'r' }]) await sendKeys(step);
    expect(heard.slice(0, 7)).to.eql(['32', '37', '34', '16 shift', '49 shift', '82', '82 again']);
  });
});
