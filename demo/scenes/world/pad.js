// Shares a pad between the game and the HUD. A grid hears a pad only while it has `gamepad`, so the game lends it.
window.sharePad = (meadow, grids, { onPickUp, onChange }) => {
  const [A, B, Y, START] = [0, 1, 3, 9];
  const pad = { isInUse: false };

  function setInUse(isInUse) {
    if (pad.isInUse === isInUse) return;
    pad.isInUse = isInUse;
    if (!isInUse) takeBack();
    onChange();
  }

  function lend() {
    meadow.isPadTaken = true;
    for (const grid of grids) grid.gamepad = 'any';
    for (const grid of grids) grid.show();
    grids[0].focus();
  }

  function takeBack() {
    if (!meadow.isPadTaken) return;
    meadow.isPadTaken = false;
    for (const grid of grids) grid.gamepad = undefined;
    // The cursor goes with the focus, and an item in hand is put back.
    document.activeElement.blur();
  }

  // The game keeps B and Y. B leaves the bags only once the grids have nothing left to cancel.
  for (const grid of grids) grid.buttons = { cancel: [], turn: [] };
  const isCancelled = () => grids.some((grid) => grid.perform('cancel'));
  meadow.input.gamepad.on('down', (_, { index }) => {
    setInUse(true);
    const isToggle = index === Y || index === START;
    if (meadow.isPadTaken) {
      if (isToggle || (index === B && !isCancelled())) takeBack();
    } else if (isToggle) lend();
    else if (index === A) onPickUp();
    onChange();
  });
  meadow.events.on('walk', () => {
    if (meadow.input.gamepad.getAll().some(({ leftStick }) => leftStick.length() > 0.5)) setInUse(true);
  });
  for (const type of ['keydown', 'pointerdown']) window.addEventListener(type, () => setInUse(false), true);
  return pad;
};
