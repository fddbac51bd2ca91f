// The player's side of the scene.
(() => {
  const { connect } = GameInventoryKit;
  const { world, catalogs } = window;
  const LAG_MS = 1000;
  const whileFree = ({ isCarrying }) => !isCarrying;
  const whileCarrying = ({ isCarrying }) => isCarrying;
  const HINTS = [
    { action: ['up', 'down', 'left', 'right'], label: 'Point' },
    { action: 'lift', label: 'Move', mouse: 'Drag', touch: 'Hold and drag', when: whileFree },
    { action: 'lift', label: 'Put down', when: whileCarrying },
    { action: 'turn', label: 'Turn', mouse: true, touch: 'Second finger' },
    { action: 'menu', label: 'Details and actions', mouse: 'Click', touch: 'Tap', when: whileFree },
    { action: 'use', label: 'Use or equip', mouse: 'Right click', when: whileFree },
    { action: 'transfer', label: 'Send', mouse: 'Shift + Click', when: whileFree },
    { action: 'next', label: 'Other panel' },
    { action: 'cancel', label: 'Put back', mouse: true, when: whileCarrying },
  ];
  const byId = (id) => document.getElementById(id);
  const say = (text) => (byId('status').textContent = text);
  const isServed = document.body.hasAttribute('data-served');

  let player = world.players.find((name) => location.hash === `#${name}`);
  let mirror;
  let channel;
  let lag = 0;
  const otherPlayer = () => world.players.find((name) => name !== player);

  /** Delays what the player sends, in order, to simulate a slow network. */
  function withLag({ send, listen }) {
    let sent = Promise.resolve();
    return {
      listen,
      send(message) {
        const due = lag && new Promise((resolve) => setTimeout(resolve, lag));
        sent = sent.then(() => due).then(() => send(message));
      },
    };
  }

  function show(connected) {
    mirror = connected;
    player = mirror.actor;
    byId('pack').container = player;
    byId('pack').inventory = byId('chest').inventory = mirror;
    byId('other').textContent = isServed ? `Open the ${otherPlayer()}’s tab` : `Play the ${otherPlayer()}`;
    const drawLid = () =>
      (byId('lid').textContent = `${mirror.container('chest') ? 'Close' : 'Open'} the chest`);
    mirror.subscribe(drawLid);
    drawLid();
  }

  let localWorld;
  let leaveSeat;
  async function playAlone(name) {
    const handlers = [];
    const end = (side) => ({
      send: (message) => handlers[1 - side]?.(message),
      listen(handler) {
        handlers[side] = handler;
        return () => (handlers[side] = undefined);
      },
    });
    mirror?.close();
    leaveSeat?.();
    localWorld ??= world.create(GameInventoryKit, catalogs.fantasy);
    leaveSeat = world.seat(GameInventoryKit, localWorld, end(0), name);
    channel = withLag(end(1));
    show(await connect(channel));
    say('This page is playing the server too. For a real one and two tabs: npm run demo:multiplayer');
  }

  byId('other').addEventListener('click', () =>
    isServed ? window.open(`#${otherPlayer()}`, '_blank', 'noopener') : playAlone(otherPlayer()),
  );
  byId('lid').addEventListener(
    'click',
    () => mirror && channel.send(mirror.container('chest') ? 'close' : 'open'),
  );
  byId('lag').addEventListener('click', () => {
    lag = lag ? 0 : LAG_MS;
    byId('lag').textContent = lag ? 'Lag: 1 second' : 'Lag: none';
  });

  window.showHintBar([byId('pack'), byId('chest')], HINTS);
  const wrap = (plain) => (channel = withLag(plain));
  if (isServed) window.dial({ path: '/', players: world.players, onMirror: show, wrap });
  else playAlone(player ?? world.players[0]);
})();
