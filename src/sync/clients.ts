import { type Answer, MIRROR_MARK, randomName } from './protocol.js';

/** Beyond the most players that a store has had at once, so that all of them may drop out and come back. */
const SPARE_CLIENTS = 1000;

/** What a store remembers of a mirror between connections, so that no command lands twice. */
export interface Client {
  readonly name: string;
  readonly prefix: string;
  ack: number;
  updates: number;
  /** That of the newest hello that was answered. */
  from: number;
  /** The latest refusals, in case their answers were lost. */
  readonly refused: Answer[];
  /** The connection of that hello. An older one may still deliver, and is not heard. */
  connection?: object;
}

/** A store's mirrors, the longest unheard of first. */
export class Clients {
  private readonly byName = new Map<string, Client>();
  private most = 0;

  /**
   * Finds a client or starts one. Beyond the limit, the one that has been away longest is forgotten. So is the
   * `previous` one of the same connection, or a player could crowd out the others by changing names.
   */
  recall(name: string, connections: number, previous?: Client): Client {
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
