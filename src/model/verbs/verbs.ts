import type { Command, ExecutionHooks, VerbCommand, VerbFields } from '../command-types.js';
import { type BuiltIn, readCommand, run, stepsOf } from '../commands/index.js';
import { PLANNED_WORK } from '../limits.js';
import { warnOnce } from '../reading/near-miss.js';
import * as read from '../reading/read.js';
import { deny, invalid, orRefusal, Refused, refuse } from '../refusal.js';
import type { Store } from '../state/store.js';
import type { Transaction } from '../state/transaction.js';
import type { ItemData } from '../types.js';
import { type CallbackGuard, ErrorReporter } from './guard.js';
import type { Offer, VerbContextOf, VerbGesture, VerbOf } from './verb-types.js';

type Context = VerbContextOf<string, string, ItemData, unknown>;

interface RegisteredVerb {
  readonly name: string;
  readonly verb: VerbOf<Context>;
  readonly reporter: ErrorReporter;
  readonly labelGroup?: Offer['labelGroup'];
}

/** A game may already use this name for a field of its own, so a bad value only causes a warning. */
function groupLabel(value: unknown, path: string): unknown {
  if (typeof value === 'function') return value;
  warnOnce('groupLabel', 'form', `${path} is ignored, since it is not a function.`);
}

const readVerb = read.fields<VerbOf<Context>>({
  label: read.expect((value) => read.isText(value) || typeof value === 'function', 'text or a function'),
  groupLabel,
  on: read.listOf(read.oneOf('drop', 'use', 'transfer', 'menu')),
  defaults: read.callback,
  when: read.callback,
  plan: read.callback,
  undoable: read.flag,
  secret: read.flag,
});

const FIELDS = ['id', 'quantity', 'target', 'container', 'x', 'y', 'rotation', 'args'] as const;

function pickFields(source: VerbFields): VerbFields {
  const fields: Record<string, unknown> = {};
  for (const key of FIELDS) if (source[key] !== undefined) fields[key] = source[key];
  return fields;
}

/** A store's verbs: which of them apply, and what they do. */
export class Verbs {
  /** Copied on write, since a verb may define another verb while this list is being iterated. */
  private entries: readonly RegisteredVerb[] = [];
  private readonly offeredFor = new WeakMap<Offer, Context>();

  constructor(
    private readonly inventory: unknown,
    private readonly store: Store,
    private readonly guard: CallbackGuard,
  ) {}

  define(name: string, given: unknown): () => void {
    const verb = readVerb(given, `verbs.${read.id(name, "A verb's name")}`);
    const entry: RegisteredVerb = {
      name,
      verb,
      reporter: new ErrorReporter(`The verb "${name}"`),
      labelGroup: verb.groupLabel && ((offers) => this.groupLabelOf(entry, offers)),
    };
    this.entries = [...this.entries, entry];
    return () => void (this.entries = this.entries.filter((other) => other !== entry));
  }

  names(): string[] {
    return [...new Set(this.entries.map(({ name }) => name))];
  }

  offers(gesture: VerbGesture, given: VerbFields & { verb?: string }, actor?: string): Offer[] {
    const offers: Offer[] = [];
    for (const entry of this.entries) {
      const { name, verb } = entry;
      if (!verb.on?.includes(gesture) || (given.verb ?? name) !== name) continue;
      orRefusal(() => {
        const fields = verb.defaults ? this.withDefaults(entry, given, actor) : given;
        const context = this.contextOf(name, fields, actor);
        // A command runs the first verb of its name whose `when` holds, whatever its `on` says. Offer only that
        // verb.
        if (!this.holds(entry, context) || this.choose(context, entry) !== entry) return;
        offers.push(this.offerOf(entry, context));
      });
    }
    return offers;
  }

  private offerOf(entry: RegisteredVerb, context: Context): Offer {
    const { verb, labelGroup } = entry;
    const offer = {
      command: { ...context.command },
      label: this.labelOf(entry, context),
      undoable: !!verb.undoable,
    };
    if (!labelGroup) return offer;
    this.offeredFor.set(offer, context);
    // Not enumerable, so that an offer stays plain data, which can be cloned and sent.
    return Object.defineProperty(offer, 'labelGroup', { value: labelGroup });
  }

  /** Carries out one step of a command: a built-in one, or a verb with all that it plans. */
  perform(
    tx: Transaction,
    step: BuiltIn | VerbCommand,
    actor: string | undefined,
    hooks: ExecutionHooks | undefined,
    isBatched: boolean,
  ): void {
    if (step.op !== 'verb') return run(tx, step);
    let running: Command | undefined;
    const performVerb = (command: VerbCommand): void => {
      const name = command.verb;
      if (!this.entries.some((entry) => entry.name === name)) invalid('There', `is no verb "${name}"`);
      const context = this.contextOf(name, command, actor);
      const { verb, reporter } = this.choose(context) ?? deny('', command.id);
      hooks?.verb?.(verb, command, isBatched);
      if (!verb.plan && hooks?.allowsMissingPlan) return;
      const plan = verb.plan ?? invalid(`The verb "${name}"`, 'has no plan');
      this.guard.run(reporter, actor, () => {
        const commands = reporter.runOrRefuse('failed', () => plan(context));
        if (read.isText(commands)) deny(commands, command.id);
        const batch = reporter.runOrRefuse('must return a list of commands, or a text', () =>
          readCommand({ op: 'batch', commands }, 'plan'),
        );
        for (const inner of stepsOf(batch)) {
          tx.spend(PLANNED_WORK);
          running = inner;
          if (inner.op === 'verb') performVerb(inner);
          else run(tx, inner);
        }
      });
    };
    try {
      tx.attemptPart(() => performVerb(step));
    } catch (error) {
      if (!running || !hooks?.planRefused || !(error instanceof Refused)) throw error;
      throw new Refused(hooks.planRefused(error.refusal, running));
    }
  }

  private contextOf(verb: string, fields: VerbFields, actor: string | undefined): Context {
    const { store, inventory } = this;
    const { id, container, x, y, rotation, args } = fields;
    const item = id === undefined ? id : store.item(id);
    const target = fields.target === undefined ? undefined : store.item(fields.target);
    if (container !== undefined) store.grid(container);
    const quantity = fields.quantity ?? item?.quantity ?? 1;
    if (fields.quantity !== undefined) read.positive(quantity, 'command.quantity');
    if (item && quantity > item.quantity)
      refuse('invalid', `${store.definitionOf(item).type.name} has only ${item.quantity}.`, id);
    const command: VerbCommand = read.freeze({ op: 'verb', verb, ...pickFields(fields) });
    return { verb, id, item, target, quantity, container, x, y, rotation, args, command, inventory, actor };
  }

  private withDefaults(
    { name, verb, reporter }: RegisteredVerb,
    given: VerbFields,
    actor?: string,
  ): VerbFields {
    const context = this.contextOf(name, given, actor);
    const defaults = this.guard.call(reporter, actor, () => verb.defaults!(context));
    return defaults ? { ...defaults, ...pickFields(given) } : given;
  }

  /** The first verb of this name whose `when` holds. `known` is one that is already known to hold. */
  private choose(context: Context, known?: RegisteredVerb): RegisteredVerb | undefined {
    return this.entries.find(
      (entry) => entry === known || (entry.name === context.verb && this.holds(entry, context)),
    );
  }

  private holds({ verb: { when }, reporter }: RegisteredVerb, context: Context): boolean {
    if (!when) return true;
    const answer = this.guard.call(reporter, context.actor, () => when(context));
    if (!(answer instanceof Promise)) return !!answer;
    reporter.report('must answer at once, not with a promise');
    return reporter.refuse();
  }

  private labelOf(entry: RegisteredVerb, context: Context): string {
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
