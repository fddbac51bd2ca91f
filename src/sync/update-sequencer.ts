import { fingerprint, type Hello, PROTOCOL, randomName, type TypeRow, type Update } from './protocol.js';

/** More than the number of updates that can be in flight at once. */
const HELLO_STRIDE = 1e6;

/**
 * Detects lost, repeated and reordered updates on a mirror. Hellos and updates share one rising sequence:
 *
 *     got 7, then 9   ->  hello from 1,000,009  ->  10, 11 were in flight: dropped
 *                                                   1,000,010 is the state
 *                                                   1,000,011 without it: the state was lost, so ask again
 */
export class UpdateSequencer {
  /** The number of the latest accepted update. Updates from `connectEngine` have no numbers. */
  last = 0;
  /** The `from` of the hello whose state is due, or 0. */
  awaitedFrom = 0;
  private readonly client = randomName(4);
  private highest = -HELLO_STRIDE;
  /** The types as the server sent them, unaffected by any `defineType` on the mirror. */
  private types = new Map<string, TypeRow>();
  private catalogHash?: string;

  private get catalog(): string {
    return (this.catalogHash ??= fingerprint([...this.types.values()]));
  }

  /** Makes a hello. One with no `kind` asks for a full state. */
  hello(kind?: Pick<Hello, 'invited' | 'ping'>): Hello {
    const from = (this.highest += HELLO_STRIDE);
    if (!kind) this.awaitedFrom = from;
    return { type: 'hello', client: this.client, protocol: PROTOCOL, from, catalog: this.catalog, ...kind };
  }

  /**
   * Decides whether to accept an update, ask for a full state, or drop the update. `isNewSession` is set for a state
   * from a server that does not know this mirror.
   */
  classify(
    { type, n = this.last + 1, catalog, types }: Update,
    isNewSession: boolean,
  ): 'accept' | 'resync' | 'drop' {
    const { last } = this;
    if (n > this.highest) this.highest = n;
    if (n <= last && !isNewSession) return 'drop';
    // A server of 0.1.0 names no catalog, and counts from 1 whatever the hello says.
    const isUsable =
      type === 'state' ? !catalog || (n > last && (types || catalog === this.catalog)) : n === last + 1;
    return isUsable ? 'accept' : n > this.awaitedFrom ? 'resync' : 'drop';
  }

  /** Adds the types to a state that left them out because the mirror already had them. */
  withTypes(update: Update): Update {
    return update.catalog && !update.types ? { ...update, types: [...this.types.values()] } : update;
  }

  /** Records an update as applied. Returns false while a requested state has yet to arrive. */
  accept({ type, n, catalog, types }: Update): boolean {
    this.last = n ?? this.last;
    if (type === 'state') this.types = new Map();
    if (type === 'state' || types) this.catalogHash = catalog;
    for (const each of types ?? []) this.types.set(each.id, each);
    if (this.last > this.awaitedFrom || (type === 'state' && !catalog)) this.awaitedFrom = 0;
    return !this.awaitedFrom;
  }
}
