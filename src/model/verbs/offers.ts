import { cached } from '../collections.js';
import type { VerbFields } from '../command-types.js';
import * as read from '../reading/read.js';
import { deny, orRefusal } from '../refusal.js';
import type { CallbackGuard } from './guard.js';
import { readQuestion } from './question.js';
import type { Asking, Offer, VerbGesture } from './verb-types.js';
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
      const offer = orRefusal(() => this.offerOf(entry, gesture, given, actor));
      if (offer && 'command' in offer) offers.push(offer);
    }
    return offers;
  }

  /** Undefined if the verb does not hold. */
  private offerOf(
    entry: RegisteredVerb,
    gesture: VerbGesture,
    given: VerbFields,
    actor?: string,
    asking = entry.verb.ask && this.askingOf(entry, gesture, given, actor),
  ): Offer | undefined {
    const { verb } = entry;
    const context = this.contextFor(entry, given, actor);
    // A command runs the first verb of its name whose `when` holds, whatever its `on` says. Offer only that verb.
    if (!this.verbs.holds(entry, context) || this.verbs.choose(context, entry) !== entry) return;
    const offer = {
      command: { ...context.command },
      label: this.labelOf(entry, context),
      undoable: !!verb.undoable,
    };
    // These are not enumerable, so that an offer stays plain data, which can be cloned and sent.
    if (asking) Object.defineProperty(offer, 'asking', { value: asking });
    if (!verb.groupLabel) return offer;
    const labelGroup = cached(this.groupLabels, entry, () => (offers) => this.groupLabelOf(entry, offers));
    this.offeredFor.set(offer, context);
    return Object.defineProperty(offer, 'labelGroup', { value: labelGroup });
  }

  private askingOf(entry: RegisteredVerb, gesture: VerbGesture, given: VerbFields, actor?: string): Asking {
    const { verb, reporter } = entry;
    // Every offer of one gesture asks about the fields that the gesture gave, whatever answer it stands for.
    const asking: Asking = {
      ask: () =>
        orRefusal(() => {
          const context = this.contextFor(entry, given, actor);
          if (!this.verbs.entries.includes(entry) || !this.verbs.holds(entry, context)) deny('', given.id);
          return this.guard.run(reporter, actor, () => {
            const asked = reporter.runOrRefuse('failed in its ask', () => verb.ask!({ ...context, gesture }));
            if (!asked) return;
            return reporter.runOrRefuse('asks a bad question', () =>
              readQuestion(asked, context.item?.quantity),
            );
          });
        }),
      answer: (fields) =>
        orRefusal(
          () => this.offerOf(entry, gesture, { ...given, ...fields }, actor, asking) ?? deny('', given.id),
        ),
    };
    return asking;
  }

  private contextFor(entry: RegisteredVerb, given: VerbFields, actor?: string): Context {
    const fields = entry.verb.defaults ? this.withDefaults(entry, given, actor) : given;
    return this.verbs.contextOf(entry.name, fields, actor);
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
