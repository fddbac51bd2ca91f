import type { Channel } from '../../src/sync/index.js';

/** One direction of a wire. While `isHeld`, messages wait until the test delivers or drops them. */
class Lane {
  readonly log: string[] = [];
  readonly waiting: string[] = [];
  readonly handlers = new Set<(message: string) => void>();
  isHeld = false;

  send(message: string): void {
    this.log.push(message);
    this.waiting.push(message);
    if (!this.isHeld) this.deliver();
  }

  deliver(count = Infinity): void {
    for (; count > 0 && this.waiting.length; count--) {
      const message = this.waiting.shift()!;
      for (const handler of [...this.handlers]) handler(message);
    }
  }

  drop(): void {
    this.waiting.length = 0;
  }
}

const end = (outgoing: Lane, incoming: Lane): Channel => ({
  send: (message) => outgoing.send(message),
  listen(handler) {
    incoming.handlers.add(handler);
    return () => incoming.handlers.delete(handler);
  },
});

/** Two channels in memory. `up` runs to the server. */
export class Wire {
  readonly up = new Lane();
  readonly down = new Lane();
  readonly client = end(this.up, this.down);
  readonly server = end(this.down, this.up);

  hold(isHeld = true): this {
    this.up.isHeld = this.down.isHeld = isHeld;
    return this;
  }

  settle(): void {
    while (this.up.waiting.length || this.down.waiting.length) {
      this.up.deliver();
      this.down.deliver();
    }
  }
}
