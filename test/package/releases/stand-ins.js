// Globals for the released examples that lean on the reader's own values, on Gameface or on a server.
import { createStandInEngine } from 'game-inventory-kit/gameface';
import { Inventory } from 'game-inventory-kit/model';
import { serve, webSocketChannel } from 'game-inventory-kit/sync';

const grid = { columns: 4, rows: 4 };
const inventory = new Inventory({
  catalog: { coin: { maxStack: 99 }, herb: {}, sage: {} },
  containers: { backpack: grid, stash: grid, shop: grid, 'alice-pack': grid },
});
inventory.apply({ op: 'add', type: 'herb', container: 'backpack' });

/** One end of a connection in memory. */
class Socket extends EventTarget {
  readyState = 1;

  constructor(peer) {
    super();
    this.peer = peer ?? new Socket(this);
  }

  send(data) {
    queueMicrotask(() => this.peer.dispatchEvent(new MessageEvent('message', { data })));
  }
}

class ServedSocket extends Socket {
  constructor() {
    super();
    serve(inventory, webSocketChannel(this.peer), { containers: ['backpack'] });
  }
}

const engine = createStandInEngine();
engine.on('inventory:hello', () =>
  engine.trigger('inventory:state', { types: [], containers: [{ id: 'bag', ...grid }], items: [] }),
);

const socket = new Socket();
Object.assign(globalThis, {
  inventory,
  save: inventory.save(),
  toAlice: webSocketChannel(socket),
  toServer: webSocketChannel(socket.peer),
  WebSocket: ServedSocket,
  engine,
});
