// Starts the Guild. Served by `npm run demo:multiplayer`, the page is one player's. Otherwise it runs the server
// too, and shows a screen for each player, who take turns with the keys and the pad.
(() => {
  const { guild } = window;
  const { connect, serve } = GameInventoryKit;
  const [P_KEY, START_BUTTON] = [80, 9];
  const isServed = document.body.hasAttribute('data-served');
  const first = document.querySelector('.screen');
  const screens = [first];
  const gridsOf = (screen) => Array.from(screen.querySelectorAll('game-inventory'));
  let playing = first;

  const isEmptyHanded = ({ isCarrying }) => !isCarrying;
  const HINTS = [
    { action: ['up', 'down', 'left', 'right'], label: 'Point' },
    { action: 'lift', label: 'Move, buy or sell', mouse: 'Drag', touch: 'Hold and drag' },
    { action: 'use', label: 'Use, equip or buy', mouse: 'Right click', when: isEmptyHanded },
    { action: 'transfer', label: 'Offer, or buy all', mouse: 'Shift + Click', when: isEmptyHanded },
    { action: 'menu', label: 'Actions', mouse: 'Click', touch: 'Tap', when: isEmptyHanded },
    { action: 'menu', label: 'In your offer: accept', when: isEmptyHanded },
    { action: 'drop', label: 'Destroy', mouse: 'Drag outside', touch: 'Drag outside', when: isEmptyHanded },
    { keys: ['1 – 6'], label: 'Action bar', when: isEmptyHanded },
    { action: ['previous', 'next'], label: 'Window' },
    { keys: ['P'], buttons: [START_BUTTON], label: 'Other player', when: () => !isServed },
    { action: 'cancel', label: 'Put back', mouse: true, when: ({ isCarrying }) => isCarrying },
  ];

  function seat(mirror, screen) {
    screen.classList.add(mirror.actor);
    screen.setAttribute('aria-label', guild.names[mirror.actor]);
    screen.querySelector('.switch').textContent = `Play ${guild.names[guild.partnerOf(mirror.actor)]}`;
    guild.show(mirror, screen);
  }

  /** Gives one screen the number keys and the pad. A phone shows only that one. */
  function play(chosen) {
    playing = chosen;
    for (const screen of screens) {
      screen.classList[screen === chosen ? 'remove' : 'add']('waiting');
      screen.querySelector('.bar').hotbar = screen === chosen;
      for (const grid of gridsOf(screen)) grid.gamepad = screen === chosen ? 'any' : null;
    }
  }

  function switchPlayer() {
    const pack = () => playing.querySelector('.pack');
    // No item is left in the hand of the player who now waits.
    pack().perform('cancel');
    document.activeElement?.blur?.();
    play(screens.find((screen) => screen !== playing));
    if (['keyboard', 'gamepad'].includes(pack().device)) pack().focus();
  }

  /** The two ends of a connection that never leaves the page. */
  function localChannels() {
    const handlers = [];
    return [0, 1].map((side) => ({
      send: (message) => handlers[1 - side]?.(message),
      listen(handler) {
        handlers[side] = handler;
        return () => (handlers[side] = undefined);
      },
    }));
  }

  async function hostBoth() {
    screens.push(first.parentNode.appendChild(first.cloneNode(true)));
    screens[1].classList.add('second');
    guild.server = guild.create(GameInventoryKit);
    for (const [index, screen] of screens.entries()) {
      const [near, far] = localChannels();
      serve(guild.server, far, guild.termsOf(guild.heroes[index]));
      seat(await connect(near), screen);
      for (const type of ['mousedown', 'focusin']) screen.addEventListener(type, () => play(screen), true);
      screen.querySelector('.switch').addEventListener('click', switchPlayer);
    }
    document.addEventListener('keydown', ({ keyCode, repeat, ctrlKey, altKey, metaKey }) => {
      if (keyCode === P_KEY && !repeat && !ctrlKey && !altKey && !metaKey) switchPlayer();
    });
    for (const grid of screens.flatMap(gridsOf)) {
      grid.buttons = { 'game:other-player': [START_BUTTON] };
      grid.addEventListener('inventory-action', (event) => {
        if (event.detail.action !== 'game:other-player') return;
        event.preventDefault();
        switchPlayer();
      });
    }
  }

  function begin() {
    play(first);
    window.showHintBar(screens.flatMap(gridsOf), HINTS);
  }

  if (!isServed) return void hostBoth().then(begin);
  first.classList.add('alone');
  window.dial({
    path: '/guild/',
    players: guild.heroes,
    onMirror(mirror) {
      seat(mirror, first);
      begin();
    },
  });
})();
