import type { Change, Command, Inventory } from '../model/index.js';
import { isMirror } from './is-mirror.js';
import { isWithin } from './places.js';

/** What a trade keeps in the `data` of each offer. */
export interface OfferData {
  /** Whether the owner of this offer has accepted the trade as it now stands. */
  readonly accepted: boolean;
  /** Rises with every change to either offer. Both offers have the same one. */
  readonly revision: number;
}

/** `declined` exists only inside a transaction, where it tells the trade's reaction what the verb has decided. */
type Notes = Partial<OfferData> & { readonly declined?: true };

/** The two offers of a trade, and the acceptances and the revision that their `data` holds. */
export class TradeTable {
  constructor(
    private readonly inventory: Inventory,
    readonly offers: readonly string[],
  ) {}

  /** The offers that are in the store. One is missing while its owner is away. */
  get present(): string[] {
    return this.offers.filter((id) => this.inventory.container(id));
  }

  notesOf(offer: string): Notes {
    return this.inventory.container(offer)?.data ?? {};
  }

  get revision(): number {
    return Math.max(...this.offers.map((id) => Number(this.notesOf(id).revision) || 0));
  }

  /** Whether the offers agree on the revision. They may not when one has just arrived from a save. */
  get isInStep(): boolean {
    return this.present.every((id) => this.notesOf(id).revision === this.revision);
  }

  get isAgreed(): boolean {
    return this.isInStep && this.offers.every((id) => this.notesOf(id).accepted === true);
  }

  /** The offer that an item, a bag or a container is part of. */
  offerAround(id: string | undefined): string | undefined {
    return this.offers.find((offer) => isWithin(this.inventory, id, [offer]));
  }

  /** The offers whose goods a change touches. */
  offersTouchedBy({ before, after }: Change): string[] {
    return [before, after].flatMap((item) => (item && this.offerAround(item.container)) ?? []);
  }

  note(offer: string, notes: Notes): Command {
    const { declined: _, ...kept } = this.notesOf(offer);
    return { op: 'update-container', container: offer, data: { ...kept, ...notes } };
  }

  /** The commands that clear both acceptances and raise the revision. */
  reopen(): Command[] {
    // A mirror must not guess the server's next number. If its own change were refused, that number could belong
    // to goods that its player has never seen. A half is a number that no server has.
    return this.reset(Math.floor(this.revision) + (isMirror(this.inventory) ? 0.5 : 1));
  }

  /** The commands for when an offer has come or gone. A table that has never been used stays at revision 0. */
  setUp(): Command[] {
    const isUnused = this.present.every((id) => {
      const { revision, accepted } = this.notesOf(id);
      return !revision && !accepted && !this.inventory.container(id)!.items.length;
    });
    return isUnused ? this.reset(0) : this.reopen();
  }

  reset(revision: number): Command[] {
    return this.present.map((id) => this.note(id, { accepted: false, revision }));
  }
}
