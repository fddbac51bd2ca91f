// All that joins the kit to Phaser: a `View` for one container that lies somewhere on the game's canvas.
// `rack` says where: its `frame`, and `rectOf(cell)`, both in the game's own pixels.
window.viewOfRack = (inventory, canvas, rack, members) => {
  const STEPS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] };
  const container = () => inventory.container(rack.container);
  const { columns, rows } = container();
  const cells = Array.from({ length: columns * rows }, (_, index) => ({
    x: index % columns,
    y: Math.floor(index / columns),
  }));

  /** Phaser scales the canvas to fit the page, and the kit measures in the window's pixels. */
  function toWindow({ x, y, width, height }) {
    const box = canvas.getBoundingClientRect();
    const scale = box.width / canvas.width;
    return new DOMRect(box.left + x * scale, box.top + y * scale, width * scale, height * scale);
  }

  function toGame(clientX, clientY) {
    const box = canvas.getBoundingClientRect();
    const scale = canvas.width / box.width;
    return { x: (clientX - box.left) * scale, y: (clientY - box.top) * scale };
  }

  return {
    container: rack.container,
    cells,
    itemAt: ({ x, y }) => container().itemAt(x, y),
    keyOf: ({ x, y }) => ({ x, y }),
    cellOf: (key) => key,
    step(key, direction) {
      if (!STEPS[direction]) return /first|up/.test(direction) ? cells[0] : cells[cells.length - 1];
      const [across, down] = STEPS[direction];
      return cells.find(({ x, y }) => x === key.x + across && y === key.y + down);
    },

    element: canvas,
    keyAt(clientX, clientY) {
      const { x, y } = toGame(clientX, clientY);
      return cells.find((cell) => rack.rectOf(cell).contains(x, y));
    },
    boxOf: (key) => toWindow(rack.rectOf(key)),
    bounds: () => toWindow(rack.frame),
    ...members,
  };
};
