import type { Inventory } from '../model/index.js';
import { cached } from '../model/state/shape.js';
import { type Answer, MIRROR_MARK, randomName } from './protocol.js';

const MAX_CLIENTS = 1000;

/** What a store remembers of a mirror between connections, so that no command lands twice. */
export interface Client {
  readonly name: string;
  readonly prefix: string;
  ack: number;
  updates: number;
  /** The latest refusals, in case their answers were lost. */
  readonly refused: Answer[];
  /** The connection that last said hello. An older one may still deliver, and is not heard. */
  connection?: object;
}

const stores = new WeakMap<Inventory, Map<string, Client>>();

/**
 * Finds a client or starts one. Beyond the limit, the one that said hello longest ago is forgotten. So is the
 * `previous` one of the same connection, or a player could crowd out the others by changing names.
 */
export function recall(inventory: Inventory, name: string, previous?: Client): Client {
  const clients = cached(stores as Map<Inventory, Map<string, Client>>, inventory, () => new Map());
  // Random, since ids outlive the process in saves and move between rooms.
  const client = clients.get(name) ?? {
    name,
    prefix: MIRROR_MARK + randomName(2),
    ack: 0,
    updates: 0,
    refused: [],
  };
  for (const old of [name, previous?.name ?? name]) clients.delete(old);
  clients.set(name, client);
  if (clients.size > MAX_CLIENTS) clients.delete(clients.keys().next().value!);
  return client;
}
