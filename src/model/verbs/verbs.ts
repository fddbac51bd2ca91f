import type { VerbCommand, VerbFields } from '../command-types.js';
import * as read from '../reading/read.js';
import { deny, invalid, refuse } from '../refusal.js';
import type { Store } from '../state/store.js';
import type { ItemData } from '../types.js';
import { type CallbackGuard, ErrorReporter } from './guard.js';
import type { VerbContextOf, VerbOf } from './verb-types.js';

export type Context = VerbContextOf<string, string, ItemData, unknown> & { readonly command: VerbCommand };

export interface RegisteredVerb {
  readonly name: string;
  readonly verb: VerbOf<Context>;
  readonly reporter: ErrorReporter;
}

const readVerb = read.fields<VerbOf<Context>>({
  label: read.expect((value) => read.isText(value) || typeof value === 'function', 'text or a function'),
  groupLabel: read.lenient('groupLabel', read.callback),
  on: read.listOf(read.oneOf('drop', 'use', 'transfer', 'menu', 'discard', 'cell')),
  ask: read.lenient('ask', read.callback),
  defaults: read.callback,
  when: read.callback,
  plan: read.callback,
  durationMs: read.lenient('durationMs', (value, path) =>
    typeof value === 'function' ? value : read.amount(value, path),
  ),
  undoable: read.flag,
  secret: read.flag,
});

/**
 * Copies the fields of a verb that are set. A lift does this for every verb and every item in sight, so each field
 * is named: a loop over their names is several times slower.
 */
export function pickFields(source: VerbFields, into: Record<string, unknown> = {}): VerbFields {
  const { id, quantity, target, container, x, y, rotation, args } = source;
  if (id !== undefined) into.id = id;
  if (quantity !== undefined) into.quantity = quantity;
  if (target !== undefined) into.target = target;
  if (container !== undefined) into.container = container;
  if (x !== undefined) into.x = x;
  if (y !== undefined) into.y = y;
  if (rotation !== undefined) into.rotation = rotation;
  if (args !== undefined) into.args = args;
  return into;
}

/** A store's verbs: what they are given, and which of them apply. */
export class Verbs {
  /** Copied on write, since a verb may define another verb while this list is being iterated. */
  entries: readonly RegisteredVerb[] = [];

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
    };
    this.entries = [...this.entries, entry];
    return () => void (this.entries = this.entries.filter((other) => other !== entry));
  }

  names(): string[] {
    return [...new Set(this.entries.map(({ name }) => name))];
  }

  /** The verb that a command runs, and what its functions get. It refuses if no verb of that name holds. */
  resolve(
    command: VerbCommand,
    actor: string | undefined,
    timer?: Context['timer'],
  ): [RegisteredVerb, Context] {
    const name = command.verb;
    if (!this.entries.some((entry) => entry.name === name)) invalid('There', `is no verb "${name}"`);
    const context = { ...this.contextOf(name, command, actor), ...(timer && { timer }) };
    return [this.choose(context) ?? deny('', command.id), context];
  }

  contextOf(verb: string, fields: VerbFields, actor: string | undefined): Context {
    const { store, inventory } = this;
    const { id, container, x, y, rotation, args } = fields;
    const item = id === undefined ? id : store.item(id);
    const target = fields.target === undefined ? undefined : store.item(fields.target);
    if (container !== undefined) store.grid(container);
    const quantity = fields.quantity ?? item?.quantity ?? 1;
    if (fields.quantity !== undefined) read.positive(quantity, 'command.quantity');
    if (item && quantity > item.quantity)
      refuse('invalid', `${store.definitionOf(item).type.name} has only ${item.quantity}.`, id);
    const command = read.freeze(pickFields(fields, { op: 'verb', verb })) as VerbCommand;
    return { verb, id, item, target, quantity, container, x, y, rotation, args, command, inventory, actor };
  }

  /** The first verb of this name whose `when` holds. `known` is one that is already known to hold. */
  choose(context: Context, known?: RegisteredVerb): RegisteredVerb | undefined {
    return this.entries.find(
      (entry) => entry === known || (entry.name === context.verb && this.holds(entry, context)),
    );
  }

  durationOf({ verb: { durationMs = 0 }, reporter }: RegisteredVerb, context: Context): number {
    if (typeof durationMs === 'number') return durationMs;
    return this.guard.call(reporter, context.actor, () => read.amount(durationMs(context), 'Its durationMs'));
  }

  holds({ verb: { when }, reporter }: RegisteredVerb, context: Context): boolean {
    if (!when) return true;
    const answer = this.guard.call(reporter, context.actor, () => when(context));
    if (!(answer instanceof Promise)) return !!answer;
    reporter.report('must answer at once, not with a promise');
    return reporter.refuse();
  }
}
