// A script cannot produce real input, so these checks wait for a person.
(() => {
  const { add, byId } = window.selfTest;

  /** Each passes when the kit has acted on it. */
  const TASKS = [
    ['Drag an item with the mouse', 'mouse', 'inventory-carry', ({ step }) => step === 'put'],
    ['Right click the herb', 'mouse', 'inventory-use'],
    ['Click an item', 'mouse', 'inventory-select'],
    ['Click the grid, and lift with arrows and Space', 'key', 'inventory-carry'],
    ['Hold an item with a finger', 'touch', 'inventory-carry'],
    ['Move it, and let go', 'touch', 'inventory-carry', ({ step }) => step === 'put'],
    ['Lift an item with A on a gamepad', 'pad', 'inventory-carry'],
  ];

  const NOTES = [
    ['A key’s keyCode and key', 'keydown', ({ keyCode, key }) => `${keyCode}, ${key}`],
    ['Fingers in touches on touchend', 'touchend', ({ touches }) => touches.length],
    ['A turn of the wheel', 'wheel', ({ deltaY, deltaMode }) => `deltaY ${deltaY}, deltaMode ${deltaMode}`],
  ];

  const scrollOf = () => byId('grid').shadowRoot.querySelector('[part~="scroller"]').scrollTop;

  const isPadDown = () =>
    Array.from(navigator.getGamepads ? navigator.getGamepads() : []).some(
      (pad) => pad && pad.buttons[0].pressed,
    );

  window.selfTest.awaitInput = (addRow) => {
    let lastDevice, scrollAtPress;
    for (const [type, device] of Object.entries({ mousedown: 'mouse', keydown: 'key', touchstart: 'touch' }))
      window.addEventListener(type, () => (lastDevice = device), true);
    for (const [claim, device, type, test] of TASKS) {
      const report = addRow(claim);
      byId('grid').addEventListener(type, ({ detail }) => {
        if (device === (isPadDown() ? 'pad' : lastDevice) && (!test || test(detail))) report('pass');
      });
    }
    const reportScroll = addRow('Drag the scrollbar');
    window.addEventListener('mousedown', () => (scrollAtPress = scrollOf()), true);
    window.addEventListener('mouseup', () => scrollOf() !== scrollAtPress && reportScroll('pass'), true);
    for (const [claim, type, describe] of NOTES) {
      const report = addRow(claim);
      window.addEventListener(type, (event) => report('note', describe(event)), true);
    }
    const report = addRow('With the game’s text-to-speech on, the grid’s moves are spoken');
    const answers = add(byId('input'), 'div', 'row');
    for (const answer of ['yes', 'no'])
      add(answers, 'button', 'button', `Spoken: ${answer}`).addEventListener('click', () =>
        report('note', answer),
      );
  };
})();
