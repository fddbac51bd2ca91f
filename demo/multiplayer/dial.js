// Connects a page to server.mjs, and reconnects whenever the connection drops. It shows the state in #status.
// `onMirror` is called once. `wrap` may wrap the socket's channel before the mirror gets it.
window.dial = ({ path, players, onMirror, wrap = (channel) => channel }) => {
  const { connect, webSocketChannel } = GameInventoryKit;
  const RETRY_MS = 500;
  const say = (text) => (document.getElementById('status').textContent = text);
  let mirror;

  function open() {
    const player = mirror?.actor ?? players.find((name) => location.hash === `#${name}`);
    const socket = new WebSocket(`ws://${location.host}${path}${player ?? ''}`);
    socket.addEventListener('close', () => {
      say('The server is away. Trying again…');
      setTimeout(open, RETRY_MS);
    });
    socket.addEventListener('open', async () => {
      const channel = wrap(webSocketChannel(socket));
      if (mirror) mirror.reconnect(channel);
      else {
        mirror = await connect(channel).catch(() => socket.close());
        if (!mirror) return;
        // A reload then logs in as the same player.
        history.replaceState(null, '', `#${mirror.actor}`);
        onMirror(mirror);
      }
      say(`Connected as the ${mirror.actor}.`);
    });
  }
  open();
};
