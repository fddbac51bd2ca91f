// A player's connection, which keeps one mirror as it moves from room to room. The page and the tests both
// use it.
import { BAD_LOGIN, FURNACE, LOGGED_IN_ELSEWHERE, offerOf, SHOP, tradeBetween } from './terms.js';

const RETRY_MS = 300;

export class Traveller {
  /** `travelling`, `arrived`, `cut-off` (it is trying again), `elsewhere`, `refused` or `closed`. */
  state = 'closed';
  /** Whether the player has asked for a trade, and is still waiting for a partner. */
  isSeekingTrade = false;
  /** The name of the player with whom a trade is open. */
  partner;
  #removeTrade;
  #room;
  #tab = Math.random().toString(36).slice(2);
  #attempts = 0;
  #hangUp;
  #options;

  /**
   * `kit` has `connect` and the mechanics, and `Client` is Colyseus's. `silenceMs` must be longer than a lease.
   */
  constructor({ kit, Client, addresses, player, silenceMs = 8000, onChange }) {
    this.#options = { kit, Client, addresses, player, silenceMs, onChange };
  }

  go(place) {
    this.place = place;
    this.#become('travelling');
    this.#dial();
  }

  close() {
    this.#hangUp?.();
    this.#dropMirror('closed');
  }

  /** Asks the town for a partner. With false, it stops asking, or ends the trade. */
  seekTrade(isWanted) {
    if (this.state !== 'arrived' || !this.#room.connection.isOpen) return;
    this.#room.send('trade', isWanted);
    this.isSeekingTrade = isWanted && !this.partner;
    this.#options.onChange?.(this);
  }

  /** The server shows another player's offer for as long as a trade with them is open. */
  #followTrade() {
    const { kit, player, onChange } = this.#options;
    const prefix = offerOf('');
    const offer = this.mirror?.containers().find(({ id }) => id.startsWith(prefix) && id !== offerOf(player));
    const partner = offer?.id.slice(prefix.length);
    if (partner === this.partner) return;
    this.#removeTrade?.();
    this.#removeTrade = partner && kit.addTrade(this.mirror, tradeBetween(player, partner));
    this.partner = partner;
    if (partner) this.isSeekingTrade = false;
    onChange?.(this);
  }

  #become(state, reason) {
    Object.assign(this, { state, reason, isSeekingTrade: false });
    this.#options.onChange?.(this);
  }

  #dropMirror(state, reason) {
    this.mirror?.close();
    this.mirror = this.partner = this.#removeTrade = undefined;
    this.#become(state, reason);
  }

  async #dial() {
    const { kit, Client, addresses, player, silenceMs } = this.#options;
    let room;
    let timer;
    let isOver = false;
    this.#hangUp?.();
    const hangUp = (this.#hangUp = () => {
      isOver = true;
      clearTimeout(timer);
      if (room?.connection.isOpen) room.leave();
    });
    const fail = ({ code, message }) => {
      if (isOver) return;
      hangUp();
      if (code === BAD_LOGIN) return this.#dropMirror('refused', message);
      // Reconnecting would disconnect the newer login.
      if (code === LOGGED_IN_ELSEWHERE) return this.#dropMirror('elsewhere');
      this.#attempts++;
      timer = setTimeout(() => this.#dial(), RETRY_MS * (1 + Math.random()));
      this.#become('cut-off', message);
    };
    // Time out on silence, because a process that hangs does not close its sockets.
    const expectMore = () => {
      if (isOver) return;
      clearTimeout(timer);
      timer = setTimeout(() => fail({ message: 'The room is silent.' }), silenceMs);
    };

    try {
      expectMore();
      const client = new Client(addresses[this.#attempts % addresses.length]);
      room = await client.joinOrCreate(this.place, { player, tab: this.#tab });
      // Colyseus warns of each message that has no handler, which can happen to a room's last messages.
      room.onMessage('*', () => {});
      if (isOver) return void room.leave();
      this.#room = room;
      room.onLeave((code) => fail({ code, message: 'The room has closed.' }));
      room.onMessage('alive', expectMore);
      room.onMessage('welcome', (name) => (this.processName = name));
      const channel = {
        send: (text) => !isOver && room.connection.isOpen && room.send('inventory', text),
        // Keeps listening after leaving, because the room's last confirmations arrive then.
        listen: (handler) => room.onMessage('inventory', handler),
      };

      if (this.mirror) {
        this.mirror.reconnect(channel);
        await new Promise((resolve) => {
          const stop = channel.listen((text) => JSON.parse(text).type === 'state' && resolve(stop()));
        });
      } else {
        const mirror = await kit.connect(channel);
        if (isOver) return mirror.close();
        kit.addShop(mirror, SHOP);
        kit.addStation(mirror, FURNACE);
        mirror.subscribe(() => this.#followTrade());
        this.mirror = mirror;
      }
      if (!isOver) this.#become('arrived');
    } catch (error) {
      fail(error);
    }
  }
}
