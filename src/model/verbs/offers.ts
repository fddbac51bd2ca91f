import { cached } from '../collections.js';
import type { VerbFields } from '../command-types.js';
import * as read from '../reading/read.js';
import { orRefusal } from '../refusal.js';
import type { CallbackGuard } from './guard.js';
import type { Offer, VerbGesture } from './verb-types.js';
import { type Context, pickFields, type RegisteredVerb, type Verbs } from './verbs.js';

/** Finds the verbs that a gesture could mean, with their labels. It runs no plan. */
export class Offers {
  private readonly offeredFor = new WeakMap<Offer, Context>();
  private readonly groupLabels = new WeakMap<RegisteredVerb, NonNullable<Offer['labelGroup']>>();

  constructor(
    private readonly verbs: Verbs,
    private readonly guard: CallbackGuard,
  ) {}

  list(gesture: VerbGesture, given: VerbFields & { verb?: string }, actor?: string): Offer[] {
    const offers: Offer[] = [];
    for (const entry of this.verbs.entries) {
      const { name, verb } = entry;
      if (!verb.on?.includes(gesture) || (given.verb ?? name) !== name) continue;
      orRefusal(() => {
        const fields = verb.defaults ? this.withDefaults(entry, given, actor) : given;
        const context = this.verbs.contextOf(name, fields, actor);
        // A command runs the first verb of its name whose `when` holds, whatever its `on` says. Offer only that
        // verb.
        if (!this.verbs.holds(entry, context) || this.verbs.choose(context, entry) !== entry) return;
        offers.push(this.offerOf(entry, context));
      });
    }
    return offers;
  }

  private offerOf(entry: RegisteredVerb, context: Context): Offer {
    const { verb } = entry;
    const offer = {
      command: { ...context.command },
      label: this.labelOf(entry, context),
      undoable: !!verb.undoable,
    };
    if (!verb.groupLabel) return offer;
    const labelGroup = cached(this.groupLabels, entry, () => (offers) => this.groupLabelOf(entry, offers));
    this.offeredFor.set(offer, context);
    // Not enumerable, so that an offer stays plain data, which can be cloned and sent.
    return Object.defineProperty(offer, 'labelGroup', { value: labelGroup });
  }

  private withDefaults(
    { name, verb, reporter }: RegisteredVerb,
    given: VerbFields,
    actor?: string,
  ): VerbFields {
    const context = this.verbs.contextOf(name, given, actor);
    const defaults = this.guard.call(reporter, actor, () => verb.defaults!(context));
    return defaults ? { ...defaults, ...pickFields(given) } : given;
  }

  labelOf(entry: RegisteredVerb, context: Context): string {
    const { label = entry.name } = entry.verb;
    return read.isText(label) ? label : this.callLabel(entry, context.actor, () => label(context));
  }

  private groupLabelOf(entry: RegisteredVerb, offers: readonly Offer[]): string {
    const contexts = offers.map((offer) => this.offeredFor.get(offer)!);
    return this.callLabel(entry, contexts[0]?.actor, () => entry.verb.groupLabel!(contexts));
  }

  private callLabel(
    { name, reporter }: RegisteredVerb,
    actor: string | undefined,
    label: () => unknown,
  ): string {
    const text = orRefusal(() => this.guard.call(reporter, actor, () => read.text(label(), 'Its label')));
    return read.isText(text) ? text : name;
  }
}
