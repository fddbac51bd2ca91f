/* global GameInventoryKit */
// Runs in the page. Twenty items on cooldown, whose numbers change at different moments.
const COUNT = 20;
const CELL = 48;
const lengthOf = (index) => 20_000 + 1370 * index;
const stage = document.querySelector('#stage');
stage.style.setProperty('--inventory-cell-size', `${CELL}px`);

/** What runs on each frame, given the milliseconds since the last. */
let eachFrame;
let grid;

function kit(drive) {
  const inventory = new GameInventoryKit.Inventory({
    catalog: { potion: {} },
    containers: { bar: { columns: COUNT, rows: 1 } },
  });
  for (let index = 0; index < COUNT; index++) {
    inventory.apply({ op: 'add', id: `item${index}`, type: 'potion', container: 'bar' });
    inventory.apply({ op: 'start-timer', owner: `item${index}`, key: 'cooldown', ms: lengthOf(index) });
  }
  inventory.addProgress((item) => inventory.timer(item.id, 'cooldown'));
  grid = stage.appendChild(Object.assign(document.createElement('game-inventory'), { inventory }));
  drive(inventory);
}

/** Plain boxes, with a conic gradient that script rewrites on every frame. */
function script() {
  const boxes = Array.from({ length: COUNT }, (_, index) => {
    const box = stage.appendChild(document.createElement('div'));
    box.style.cssText = `position:absolute;left:${index * CELL}px;width:46px;color:#fff;font:bold 17px/46px system-ui;text-align:center`;
    return box;
  });
  let now = 0;
  eachFrame = (ms) => {
    now += ms;
    for (const [index, box] of boxes.entries()) {
      const gone = `${(100 * now) / lengthOf(index)}%`;
      box.style.background = `conic-gradient(#252c39 ${gone}, #0b0d11 ${gone})`;
      const seconds = `${Math.ceil((lengthOf(index) - now) / 1000)}`;
      if (box.textContent !== seconds) box.textContent = seconds;
    }
  };
}

const SCENES = {
  empty() {},
  clock: () => kit((inventory) => inventory.runClock()),
  loop: () => kit((inventory) => (eachFrame = (ms) => inventory.advance(ms))),
  closed: () => kit((inventory) => (inventory.runClock(), grid.hide())),
  script,
};

let lastFrame;

window.bench = {
  start: (scene) => SCENES[scene](),
  async frames(count) {
    for (let frame = 0; frame < count; frame++) {
      const time = await new Promise((done) => requestAnimationFrame(done));
      eachFrame?.(time - (lastFrame ?? time));
      lastFrame = time;
    }
  },
  /** How many items have a sweep that is moving. */
  moving: () =>
    [...(grid?.shadowRoot.querySelectorAll('[item-id]') ?? [])].filter(({ shadowRoot }) =>
      shadowRoot.getAnimations().some(({ playbackRate }) => playbackRate > 0),
    ).length,
};
