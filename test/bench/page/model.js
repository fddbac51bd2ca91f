/* global GameInventoryKit, GridStack */
// Runs in the page: work for the model alone, with nothing drawn.
const COLUMNS = 40;

let boxes;
let store;

function emptyBag({ columns, rows, shapes }) {
  const catalog = Object.fromEntries(shapes.map((shape, index) => [`p${index}`, { shape }]));
  return new GameInventoryKit.Inventory({ catalog, containers: { bag: { columns, rows } } });
}

const areaOf = (shape) => shape.join().split('#').length - 1;

/** Each gives the order of a bag's pieces, and a way to add one. */
const METHODS = {
  arrange: {
    order: (shapes) => [...shapes.keys()],
    add: (inventory, type) => inventory.apply({ op: 'add', type, container: 'bag', arrange: true }).ok,
  },
  largestFirst: {
    order: (shapes) => [...shapes.keys()].sort((a, b) => areaOf(shapes[b]) - areaOf(shapes[a])),
    // The turn that covers the earliest cell. That packs more than trying one turn everywhere before the next.
    add(inventory, type) {
      const firstCell = ({ x, rotation }) => {
        const shape = inventory.shapeOf({ type, rotation });
        return x + [...Array(shape.columns).keys()].find((column) => shape.has(column, 0));
      };
      const [place] = [0, 90, 180, 270]
        .flatMap((rotation) => inventory.container('bag').findPlaces(type, rotation).slice(0, 1))
        .sort((a, b) => a.y - b.y || firstCell(a) - firstCell(b));
      return !!place && inventory.apply({ op: 'add', type, container: 'bag', ...place }).ok;
    },
  },
};

/** Whether all pieces went in, and the milliseconds of each add. */
function fillBag(bag, method) {
  const { order, add } = METHODS[method];
  const inventory = emptyBag(bag);
  const times = [];
  const isPacked = order(bag.shapes).every((index) => {
    const start = performance.now();
    const isAdded = add(inventory, `p${index}`);
    times.push(performance.now() - start);
    return isAdded;
  });
  return { isPacked, times };
}

window.bench = {
  setBoxes: (sizes) => void (boxes = sizes),

  gridstack() {
    store = new GridStack.Engine({ column: COLUMNS, mode: 'float' }).batchUpdate();
    const nodes = boxes.map(([w, h]) => store.addNode({ w, h, autoPosition: true }));
    return nodes.map(({ x, y }) => `${x},${y}`);
  },

  kit(times) {
    const sizes = [1, 2, 3].flatMap((columns) => [1, 2, 3].map((rows) => [columns, rows]));
    const catalog = Object.fromEntries(sizes.map((size) => [size.join('x'), { size, rotatable: false }]));
    const containers = { stash: { columns: COLUMNS, rows: Math.ceil((boxes.length * 9) / COLUMNS) } };
    const commands = boxes.map((size) => ({ op: 'add', type: size.join('x'), container: 'stash' }));
    while (times--) {
      store = new GameInventoryKit.Inventory({ catalog, containers });
      for (const command of commands) if (!store.apply(command).ok) throw new Error('A box was refused.');
    }
  },

  kitPlaces: () => boxes.map((_, index) => store.item(`#${index + 1}`)).map(({ x, y }) => `${x},${y}`),
  dropStore: () => void (store = undefined),

  /** A command does the same work on every try, so its fastest try is its cost with the machine's noise gone. */
  pack(bags, method, tries) {
    const runs = Array.from({ length: tries }, () => bags.map((bag) => fillBag(bag, method)));
    const times = runs.map((run) => run.flatMap((result) => result.times));
    return {
      packed: runs[0].filter(({ isPacked }) => isPacked).length,
      worst: times[0].reduce((worst, _, at) => Math.max(worst, Math.min(...times.map((run) => run[at]))), 0),
    };
  },
};
