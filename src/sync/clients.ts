import { type CommandRefusal, MIRROR_MARK, randomName } from './protocol.js';

/**
 * How many clients are remembered beyond the store's peak number of connections, so that all can reconnect at
 * once.
 */
const SPARE_CLIENTS = 1000;

/** What a store remembers of a mirror between connections, so that no command lands twice. */
export interface Client {
  readonly name: string;
  readonly prefix: string;
  ack: number;
  updates: number;
  /** The `from` of the newest hello that was answered. */
  from: number;
  /** The latest refusals, in case their answers were lost. */
  readonly refused: CommandRefusal[];
  /** The connection that sent that hello. Messages that still arrive on an older connection are ignored. */
  connection?: object;
}

/** The clients that a store remembers, as a least-recently-used cache. */
export class Clients {
  private readonly byName = new Map<string, Client>();
  private most = 0;

  /**
   * Finds a client or creates one. When there are too many, the one that has been disconnected longest is dropped.
   * The `previous` client of the same connection is dropped too, or a player could evict the others by changing
   * names.
   */
  findOrCreate(name: string, connections: number, previous?: Client): Client {
    const { byName } = this;
    // Random, since ids outlive the process in saves and move between rooms.
    const client = byName.get(name) ?? {
      name,
      prefix: MIRROR_MARK + randomName(2),
      ack: 0,
      updates: 0,
      from: 0,
      refused: [],
    };
    if (previous) byName.delete(previous.name);
    byName.set(name, client);
    this.touch(client);
    this.most = Math.max(this.most, connections + SPARE_CLIENTS);
    while (byName.size > this.most) {
      const oldest = byName.values().next().value!;
      if (oldest.connection) this.touch(oldest);
      else byName.delete(oldest.name);
    }
    return client;
  }

  touch(client: Client): void {
    if (this.byName.delete(client.name)) this.byName.set(client.name, client);
  }
}
