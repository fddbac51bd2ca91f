// The half of random play that runs in the page. It only looks: all input comes from the test.
(() => {
  /** Rounding, and the edge of a tilted panel. */
  const TOLERANCE_PX = 1;

  const boxOf = (element) => element.getBoundingClientRect();
  const centreOf = ({ left, top, width, height }) => ({ x: left + width / 2, y: top + height / 2 });
  const contains = (box, { x, y }) => x > box.left && x < box.right && y > box.top && y < box.bottom;
  const describe = ({ left, top, right, bottom }) =>
    `(${[left, top, right, bottom].map(Math.round).join(', ')})`;
  const isShown = (element) => boxOf(element).width > 0 && getComputedStyle(element).visibility === 'visible';
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > TOLERANCE_PX &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > TOLERANCE_PX;
  const isWithin = (box, outer) =>
    Math.min(
      box.left - outer.left,
      box.top - outer.top,
      outer.right - box.right,
      outer.bottom - box.bottom,
    ) >= -TOLERANCE_PX;

  const VIEWS = 'game-inventory, inventory-list, inventory-wheel';
  /** Every grid, list and wheel, with those of opened bags, which are in shadow roots. */
  const gridsIn = (root) =>
    [...root.querySelectorAll(VIEWS)].flatMap((grid) => [grid, ...gridsIn(grid.shadowRoot)]);
  const partsOf = (grid, selector) => [...grid.shadowRoot.querySelectorAll(selector)].filter(isShown);
  const partOf = (grid, name) => grid.shadowRoot.querySelector(`[part~=${name}]`);
  const openGrids = () => gridsIn(document).filter((grid) => !grid.closed && isShown(partOf(grid, 'panel')));
  const viewsOf = (grid) =>
    partsOf(grid, ':is([part~=grid], [part~=list], [part~=ring]) [part~=item]').filter(({ item }) => item);

  /** A list draws only the rows on screen, and the player may have filtered others out. */
  function shows(grid, item) {
    if (!partOf(grid, 'list')) return viewsOf(grid).some((view) => view.item.id === item.id);
    const isFiltered = grid.search || (grid.filter && !grid.filter(item, grid.inventory.typeOf(item)));
    return isFiltered || grid.items.some(({ id }) => id === item.id);
  }

  window.watchScene = ({ width, height, scrolls, buttons, reaches, sprites, store }) => {
    const inventory = store ?? document.querySelector(VIEWS).inventory;
    // Not `innerWidth`, which on a phone grows with a page that is too wide.
    const screen = { left: 0, top: 0, right: width, bottom: height };
    const allItems = () => [...inventory.items(), ...inventory.unplaced];

    let items = allItems();
    const changes = [];
    inventory.subscribe((_, command) =>
      changes.push({ command, before: items, after: (items = allItems()) }),
    );
    // A stray click or Enter must not leave the scene.
    document.addEventListener('click', (event) => event.target.closest('a') && event.preventDefault(), true);

    function lostItems() {
      const [grids, open] = [gridsIn(document), openGrids()];
      const isReachable = (item) => {
        const showing = open.filter(({ containerId }) => containerId === item.container);
        if (showing.length) return showing.some((grid) => shows(grid, item));
        if (grids.some((grid) => grid.closed && grid.containerId === item.container)) return true;
        const bag = inventory.item(item.container);
        return bag ? isReachable(bag) : reaches(item);
      };
      return [...inventory.items().filter((item) => !isReachable(item)), ...inventory.unplaced].map(
        ({ id, type, container }) => `The ${type} "${id}" in "${container}" cannot be seen or reached`,
      );
    }

    function strayPanels() {
      const scroller = document.querySelector('.above-hints') ?? document.documentElement;
      const top = document.querySelector('.above-hints') ? boxOf(scroller).top : 0;
      const page = scrolls
        ? {
            ...screen,
            top: Math.min(0, top - scroller.scrollTop),
            bottom: top - scroller.scrollTop + scroller.scrollHeight,
          }
        : screen;
      const strays = (grid, selector, bounds) =>
        partsOf(grid, selector)
          .filter((element) => !isWithin(boxOf(element), bounds))
          .map(
            (element) =>
              `The ${element.part[0]} of "${grid.containerId}" leaves the screen: ${describe(boxOf(element))}`,
          );
      const { scrollWidth, scrollHeight, clientHeight } = scroller;
      const isTooWide = Math.max(scrollWidth, document.documentElement.scrollWidth) > width;
      const isTooTall = !scrolls && scrollHeight > clientHeight + TOLERANCE_PX;
      return [
        ...(isTooWide || isTooTall
          ? [`The scene needs ${scrollWidth} × ${scrollHeight}, and has ${width} × ${clientHeight}`]
          : []),
        ...openGrids().flatMap((grid) => [
          ...strays(grid, '[part~=panel]', page),
          ...strays(grid, '[part~=details], [part~=question], [part~=tooltip]', screen),
        ]),
      ];
    }

    function hiddenHints() {
      const hints = [...document.querySelectorAll('.hint-entry, .hints .hint')];
      if (!hints.length) return ['There are no hints'];
      // The player chooses where a movable window lies, and a page that scrolls passes under the bar.
      const fixedPanels = scrolls ? [] : openGrids().filter(({ movable }) => !movable);
      const isInSight = (hint) =>
        isShown(hint) &&
        isWithin(boxOf(hint), screen) &&
        !fixedPanels.some((grid) => overlap(boxOf(hint), boxOf(partOf(grid, 'panel'))));
      return hints
        .filter((hint) => !isInSight(hint))
        .map((hint) => `The hint "${hint.textContent}" is out of sight`);
    }

    /** What a player could aim at, each with a name for the list of steps. */
    function targets() {
      const found = { items: [], cells: [], edges: [], entries: [], answers: [], buttons: [], headers: [] };
      const add = (list, name, point, bounds = screen) =>
        contains(screen, point) && contains(bounds, point) && list.push({ name, ...point });
      const addElements = (list, elements) =>
        elements.forEach((element) => add(list, `"${element.textContent.trim()}"`, centreOf(boxOf(element))));

      for (const grid of openGrids()) {
        const { id, columns, rows } = inventory.container(grid.containerId);
        const [cells, scroller, panel] = ['grid', 'scroller', 'panel'].map((name) =>
          boxOf(partOf(grid, name) ?? partOf(grid, 'panel')),
        );
        addElements(found.buttons, partsOf(grid, '[part~=heading]'));
        if (partOf(grid, 'list')) add(found.cells, `the list ${id}`, centreOf(scroller));
        for (const view of viewsOf(grid)) {
          const { type } = view.item;
          add(found.items, `${type} in ${id}`, { type, ...centreOf(boxOf(view)) }, scroller);
        }
        for (let cell = 0; partOf(grid, 'grid') && cell < columns * rows; cell++) {
          const [column, row] = [cell % columns, Math.floor(cell / columns)];
          const x = cells.left + ((column + 0.5) * cells.width) / columns;
          const y = cells.top + ((row + 0.5) * cells.height) / rows;
          add(found.cells, `${id} ${column},${row}`, { x, y }, scroller);
        }
        const middle = centreOf(panel);
        for (const side of [
          { x: panel.left - 6 },
          { x: panel.right + 6 },
          { y: panel.top - 6 },
          { y: panel.bottom + 6 },
        ])
          add(found.edges, `just outside ${id}`, { ...middle, ...side });
        addElements(found.entries, partsOf(grid, '[part~=details] [part~=button]'));
        addElements(found.answers, partsOf(grid, '[part~=question] [part~=button], [role=slider]'));
        addElements(found.buttons, partsOf(grid, '[part~=header] [part~=button]'));
        if (grid.movable) addElements(found.headers, partsOf(grid, '[part~=header] [part~=label]'));
      }
      for (const sprite of sprites()) add(found.items, sprite.name, sprite);
      if (buttons) addElements(found.buttons, [...document.querySelectorAll(buttons)].filter(isShown));
      return found;
    }

    return {
      targets,
      /** The store's changes since the last call. */
      takeChanges: () => changes.splice(0),
      /** The laws of the screen that are broken in the next frame. */
      async faults() {
        await new Promise(requestAnimationFrame);
        return [...lostItems(), ...strayPanels(), ...hiddenHints()];
      },
    };
  };
})();
