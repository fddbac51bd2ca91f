// The bar of hints at the foot of a scene. It shows what works on the device in use, and asks the grids for
// their real keys and buttons: see `device`, `inventory-device` and `bindingsOf()` in docs/input.md.
//
// Link hints.css after page.css, load this script after page.js and before the scene's own, and then call:
//
//   const bar = showHintBar(grids, [
//     { action: ['up', 'down', 'left', 'right'], label: 'Point' },
//     { action: 'lift', label: 'Move', mouse: 'Drag', touch: 'Hold and drag' },
//     { action: 'turn', label: 'Turn', mouse: true, touch: 'Second finger' },
//     { action: 'transfer', label: 'Send', mouse: 'Shift + Click' },
//     { keys: ['I'], buttons: [9], label: 'Open or close', when: () => !isPaused },
//   ]);
//
// `grids` is one grid or a list. The one with the focus is asked, or else the first that is open. A hint has:
//   label          What it does.
//   action         One of the kit's actions, or a list of them. Each shows its first key or button.
//   keys, buttons  The scene's own key names and pad buttons. A mouse player sees these keys too.
//   mouse, touch   The words for that device. `mouse: true` shows the keys, and `mouse: false` hides them.
//   when           Hides the hint while it returns false. It is given `{ device, isCarrying }`.
// A hint with nothing for the device in use is left out. The bar redraws on a change of device, focus or
// carry, and when a panel opens or closes. Call `bar.update()` for anything else, or `bar.update(otherHints)`.
//
// While the kit asks a question, the bar shows how to answer it in place of the scene's hints.
//
// The bar adds the hint "Tab: Play with keys", and makes that key go straight to the first open grid. Pass
// `{ start: false }` as a third argument to leave both out, or `{ start: 'Other words' }`.
// A game that reads a pad itself, while no grid listens to it, passes `{ isPadInUse: () => … }` there.
//
// The page becomes as tall as the screen, and whatever does not fit scrolls above the bar, in `.above-hints`.
// Set the colours on `body`, with the `--hints-*` tokens at the top of hints.css.
(() => {
  const TAB_KEY_CODE = 9;
  const ARROWS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];
  const KEY_NAMES = {
    ArrowUp: 'Up',
    ArrowDown: 'Down',
    ArrowLeft: 'Left',
    ArrowRight: 'Right',
    Escape: 'Esc',
    Delete: 'Del',
    PageUp: 'Page Up',
    PageDown: 'Page Down',
    ContextMenu: 'Menu',
  };
  const D_PAD = [12, 13, 14, 15];
  /** The name and the shape of each button in the standard gamepad layout. */
  const BUTTONS = [
    ...['A', 'B', 'X', 'Y'].map((name) => [name, `pad-round pad-${name.toLowerCase()}`]),
    ...['LB', 'RB'].map((name) => [name, 'pad-bumper']),
    ...['LT', 'RT'].map((name) => [name, 'pad-trigger']),
    ...['Back', 'Start'].map((name) => [name, 'pad-pill']),
    ...['L3', 'R3'].map((name) => [name, 'pad-round pad-stick']),
    ...['up', 'down', 'left', 'right'].map((side) => [`D-pad ${side}`, 'pad-pill']),
  ];

  const questionHints = ({ quantity, choose }) => [
    {
      action: choose ? ['up', 'down'] : ['left', 'right'],
      label: quantity ? 'How many' : 'Choose',
      mouse: 'Click',
      touch: 'Tap',
    },
    { keys: ['Enter'], buttons: [0], label: 'Confirm' },
    { action: 'cancel', label: 'Cancel', mouse: true, touch: 'Tap outside' },
  ];

  function create(tag, className, text = '') {
    const element = document.createElement(tag);
    element.className = className;
    element.textContent = text;
    return element;
  }

  const keyCap = (key) =>
    create('kbd', 'hint-key', key.replace(/\w+/g, (part) => KEY_NAMES[part] ?? part).replace(/\b\+/g, ' + '));
  const padButton = ([name, shape]) => create('kbd', `hint-button ${shape}`, name);
  const hasAll = (inputs, group) => group.every((input) => inputs.includes(input));
  const without = (inputs, group) => inputs.filter((input) => !group.includes(input));

  const keyCaps = (keys) => (hasAll(keys, ARROWS) ? [...without(keys, ARROWS), 'Arrows'] : keys).map(keyCap);

  function padButtons(buttons) {
    if (hasAll(buttons, D_PAD))
      return [padButton(['D-pad', 'pad-pill']), ...padButtons(without(buttons, D_PAD))];
    return buttons.map((button) => padButton(BUTTONS[button] ?? [`${button}`, 'pad-round']));
  }

  /** The key caps, buttons or gesture text shown before a hint's label. */
  function promptsOf(hint, grid, device) {
    const bound = (kind) =>
      hint[kind] ?? [hint.action ?? []].flat().flatMap((action) => grid.bindingsOf(action)[kind].slice(0, 1));
    if (device === 'gamepad') return padButtons(bound('buttons'));
    if (device === 'keyboard') return keyCaps(bound('keys'));
    if (typeof hint[device] === 'string') return [create('span', 'hint-gesture', hint[device])];
    return device === 'mouse' && (hint.mouse ?? hint.keys) ? keyCaps(bound('keys')) : [];
  }

  // Wrap the scene in its scroller now, before its script has focused anything.
  const footer = document.querySelector('.bottom');
  const stage = document.querySelector('main');
  stage.parentNode.insertBefore(create('div', 'above-hints'), stage).appendChild(stage);
  for (const element of [document.documentElement, document.body]) element.classList.add('with-hints');
  // A swipe that misses an item must not trigger the browser's Back gesture.
  document.documentElement.style.overscrollBehaviorX = 'none';
  footer.classList.add('hint-footer');
  const bar = create('div', 'hint-bar');
  const plainHints = footer.querySelector('.hints');
  footer.insertBefore(bar, footer.firstChild);
  if (plainHints) footer.removeChild(plainHints);

  window.showHintBar = (gridOrGrids, firstHints, { start = 'Play with keys', isPadInUse } = {}) => {
    const grids = [gridOrGrids].flat();
    let hints = firstHints;
    let isCarrying = false;
    let question;
    let drawn = '';
    const focusedGrid = () => (document.activeElement?.bindingsOf ? document.activeElement : undefined);
    const openGrid = () => grids.find((grid) => !grid.closed);
    const isUnfocused = () => !document.activeElement || document.activeElement === document.body;
    const canStart = (device) =>
      !!start && !!openGrid() && (device === 'mouse' || (device === 'keyboard' && isUnfocused()));

    function update(otherHints = hints) {
      hints = otherHints;
      const grid = focusedGrid() ?? openGrid() ?? grids[0];
      const device = isPadInUse?.() ? 'gamepad' : grid.device;
      const starting = canStart(device) ? [{ keys: ['Tab'], label: start }] : [];
      const rows = (question ? questionHints(question) : [...hints, ...starting])
        .filter(({ when }) => when?.({ device, isCarrying }) ?? true)
        .map((hint) => [...promptsOf(hint, grid, device), create('span', 'hint-label', hint.label)])
        .filter((parts) => parts.length > 1);
      const content = [device, ...rows.flat().map((part) => part.textContent)].join('\n');
      if (content === drawn) return;
      drawn = content;
      // A question has fewer hints, and the page must not shift under it.
      bar.style.minHeight = question ? `${bar.offsetHeight}px` : '';
      bar.textContent = '';
      bar.setAttribute('data-device', device);
      document.body.classList[device === 'keyboard' || device === 'gamepad' ? 'add' : 'remove'](
        'with-cursor',
      );
      for (const parts of rows) {
        const row = bar.appendChild(create('div', 'hint-entry'));
        for (const part of parts) row.appendChild(part);
      }
    }

    // Deferred until the focus has moved and the scene has handled the same event.
    const updateSoon = () => setTimeout(() => update());
    for (const type of ['inventory-device', 'inventory-toggle', 'inventory-carry', 'focusin', 'focusout'])
      document.addEventListener(type, updateSoon);
    document.addEventListener('inventory-carry', ({ detail: { step } }) => {
      isCarrying = step === 'lift' || step === 'turn';
    });
    document.addEventListener('inventory-ask', async ({ detail }) => {
      question = detail.question;
      updateSoon();
      await detail.closed;
      if (question === detail.question) question = undefined;
      updateSoon();
    });
    document.addEventListener('keydown', (event) => {
      const isFree =
        event.keyCode === TAB_KEY_CODE && !event.shiftKey && !event.defaultPrevented && !isCarrying;
      if (!isFree || !canStart(grids[0].device) || !(isUnfocused() || focusedGrid())) return;
      event.preventDefault();
      const grid = focusedGrid() ?? openGrid();
      // Blur first, because a grid that the mouse has focused shows its cursor only on a new focus.
      document.activeElement?.blur?.();
      grid.focus();
    });
    update();
    return { update };
  };
})();
