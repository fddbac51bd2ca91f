// A row of tabs for every device: a click, the arrows on a tab, the digits anywhere, and a pad's Start button.
// `onTurn` is given the chosen tab's id. A pad goes round the tabs, and `skipsStep(isLast)` may take a press from it.
window.addTabs = (tabs, panel, { onTurn, skipsStep }) => {
  // Gameface may have no `key`.
  const [END, HOME, LEFT, UP, RIGHT, DOWN, DIGIT_1] = [35, 36, 37, 38, 39, 40, 49];
  const START_BUTTON = 9;
  let current = 0;

  function turnTo(index) {
    const hadFocus = tabs.includes(document.activeElement);
    current = (index + tabs.length) % tabs.length;
    tabs.forEach((tab, each) => {
      tab.setAttribute('aria-selected', each === current);
      tab.setAttribute('tabindex', each === current ? 0 : -1);
    });
    if (hadFocus) tabs[current].focus();
    onTurn(tabs[current].id);
  }

  tabs.forEach((tab, index) => {
    tab.addEventListener('click', () => turnTo(index));
    tab.addEventListener('keydown', (event) => {
      const goal = { [LEFT]: index - 1, [RIGHT]: index + 1, [HOME]: 0, [END]: -1 }[event.keyCode];
      if (event.keyCode === DOWN) panel.focus();
      else if (goal !== undefined) turnTo(goal);
      else return;
      event.preventDefault();
    });
  });
  // The kit lets an arrow through only at the edge of a grid.
  panel.addEventListener(
    'keydown',
    ({ keyCode, shiftKey }) => keyCode === UP && !shiftKey && tabs[current].focus(),
  );
  // These two also work with an item in hand, when the cursor cannot leave the grids.
  document.addEventListener('keydown', ({ keyCode, ctrlKey, altKey, metaKey }) => {
    if (tabs[keyCode - DIGIT_1] && !ctrlKey && !altKey && !metaKey) turnTo(keyCode - DIGIT_1);
  });

  let [isPolling, wasDown] = [false, false];
  function poll() {
    const pads = Array.from(navigator.getGamepads?.() ?? []).filter(Boolean);
    const isDown = pads.some(({ buttons }) => buttons[START_BUTTON]?.pressed);
    if (isDown && !wasDown && !skipsStep(current === tabs.length - 1)) turnTo(current + 1);
    [isPolling, wasDown] = [pads.length > 0, isDown];
    if (isPolling) requestAnimationFrame(poll);
  }
  window.addEventListener('gamepadconnected', () => isPolling || poll());
  turnTo(0);
};
