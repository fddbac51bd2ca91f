import { fingerprint, type Hello, randomName, type TypeRow, type Update } from './protocol.js';

/** More updates than can be under way at once. */
const HELLO_STRIDE = 1e6;

/**
 * What a mirror has received, and so what to make of the next update. Hellos and updates share one rising count:
 *
 *     got 7, then 9   ->  hello from 1,000,009  ->  10, 11 were under way: dropped
 *                                                   1,000,010 is the state
 *                                                   1,000,011 without it: the state was lost, so ask again
 */
export class Reception {
  /** The number of the latest update that was taken. The game behind `connectEngine` numbers none. */
  last = 0;
  /** The `from` of the hello whose state is due, or 0. */
  asked = 0;
  private readonly client = randomName(4);
  private highest = -HELLO_STRIDE;
  /** The authority's types, whatever the game has defined over them. */
  private types = new Map<string, TypeRow>();
  private catalogPrint?: string;

  private get catalog(): string {
    return (this.catalogPrint ??= fingerprint([...this.types.values()]));
  }

  /** With no `kind`, a state is due from now on. */
  hello(kind?: Pick<Hello, 'invited' | 'ping'>): Hello {
    const from = (this.highest += HELLO_STRIDE);
    if (!kind) this.asked = from;
    return { type: 'hello', client: this.client, from, catalog: this.catalog, ...kind };
  }

  /** `isStranger` is for a state from an authority that does not know this mirror. */
  judge({ type, n = this.last + 1, catalog, types }: Update, isStranger: boolean): 'take' | 'ask' | 'drop' {
    const { last } = this;
    if (n > this.highest) this.highest = n;
    if (n <= last && !isStranger) return 'drop';
    // A server of 0.1.0 names no catalog, and counts from 1 whatever the hello says.
    const isUsable =
      type === 'state' ? !catalog || (n > last && (types || catalog === this.catalog)) : n === last + 1;
    return isUsable ? 'take' : n > this.asked ? 'ask' : 'drop';
  }

  /** With the types that a state has left out. */
  complete(update: Update): Update {
    return update.catalog && !update.types ? { ...update, types: [...this.types.values()] } : update;
  }

  /** Notes a complete update as taken. Returns whether no state is due any more. */
  take({ type, n, catalog, types }: Update): boolean {
    this.last = n ?? this.last;
    if (type === 'state') this.types = new Map();
    if (type === 'state' || types) this.catalogPrint = catalog;
    for (const each of types ?? []) this.types.set(each.id, each);
    if (this.last > this.asked || (type === 'state' && !catalog)) this.asked = 0;
    return !this.asked;
  }
}
