import type { ApplyOptions, Change, Command, Offer, Refusal, Result, Verb } from '../model/index.js';
import { same } from '../model/reading/item.js';
import { deny, orRefusal } from '../model/refusal.js';
import type { Channel } from './channel.js';
import { foresee } from './foresight.js';
import { readPermitted } from './permission.js';
import {
  type Hello,
  idOf,
  idsOf,
  logErrors,
  parse,
  type Request,
  type ServerMessage,
  type Terms,
  type Update,
} from './protocol.js';
import { Reception } from './reception.js';
import { Replica } from './replica.js';

/** A channel of messages in place of text. With a request comes what the mirror expects it to change. */
export interface Link {
  send(message: Hello | Request, changes?: readonly Change[]): void;
  /** The handler gets nothing for a message that is not the kit's, and an error for one that cannot be read. */
  listen(handler: (message?: ServerMessage | Error) => void): () => void;
}

export const toLink = (channel: Channel): Link => ({
  send: (message) => channel.send(JSON.stringify(message)),
  listen: (handler) => channel.listen((text) => handler(parse(text))),
});

interface Pending {
  readonly request: Request;
  /** The caller's own object, by which the elements know a late refusal. */
  readonly given: Command;
  /** The items that it changed when it was given, or that wait for a verb. */
  readonly marked: Set<string>;
  /** What it changes now, after the latest replay. */
  changes: readonly Change[];
}

const notAllowed = (): Refusal => orRefusal(() => deny(''));

const NO_ANSWER: Refusal = { ok: false, reason: 'denied', message: 'The game did not answer.' };
/** What a request takes beside its command, at most. */
const ENVELOPE_LENGTH = 128;
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * The store is always the authority's last word with the pending commands on top:
 *
 *     update:  take back the pending  ->  write the rows  ->  replay those still unanswered
 */
export class MirrorStore extends Replica {
  private readonly reception = new Reception();
  private pending: Pending[] = [];
  private unsent: Pending[] = [];
  private link?: Link;
  private stopListening?: () => void;
  private terms?: Terms;
  private lastSeq = 0;
  /** Commands wait while the link is in doubt: a transport might keep them, and deliver them once refused. */
  private isInDoubt = false;
  private hasHeardNoise = false;
  private timer?: ReturnType<typeof setTimeout>;

  /** `onOpen` is called with the first state, or with the reason why there is none. */
  constructor(
    link: Link,
    private readonly times: { timeout: number; heartbeat?: number },
    private readonly onOpen: (mirror: MirrorStore, error?: unknown) => void,
  ) {
    super({ undoDepth: 0 });
    this.plugIn(link);
    this.restartTimer();
  }

  override isPending(id: string): boolean {
    return this.pending.some(({ marked }) => marked.has(id));
  }

  override get actor(): string | undefined {
    return this.terms?.actor;
  }

  /** A secret verb's plan would need what a mirror must not see. */
  override defineVerb(name: string, verb: Verb): () => void {
    return super.defineVerb(name, verb?.secret ? { ...verb, plan: undefined } : verb);
  }

  override offers(...[gesture, fields, options]: Parameters<Replica['offers']>): Offer[] {
    if (this.isConsulted) return super.offers(gesture, fields, options);
    return super.offers(gesture, fields).filter(({ command }) => this.terms!.verbs?.includes(command.verb));
  }

  override check(given: Command, options?: ApplyOptions): Result {
    // What a verb asks is not bound by what a player may do.
    if (this.isConsulted) return super.check(given, options);
    return orRefusal(() => {
      const command = this.admit(given);
      return foresee(this, this.nextOptions(options), (next) => super.check(command, next)).result;
    });
  }

  override apply(given: Command, options?: ApplyOptions): Result {
    if (this.isConsulted) return super.apply(given, options);
    return orRefusal(() => {
      const command = this.admit(given);
      const next = this.nextOptions(options);
      let foreseen!: ReturnType<typeof foresee>;
      const { notices } = this.quietly(() => {
        foreseen = foresee(this, next, (refereed) => super.apply(command, refereed));
      });
      const { result, awaited } = foreseen;
      if (result.ok) {
        const { changes } = result;
        const request: Request = { type: 'command', seq: ++this.lastSeq, ids: next.idPrefix!, command };
        const entry = { request, given, changes, marked: new Set([...changes.map(idOf), ...awaited]) };
        if (this.pending.push(entry) === 1) this.restartTimer();
        this.unsent.push(entry);
        this.publish(result, command);
        this.tellPending([entry]);
      }
      for (const notice of notices) this.notify(notice);
      // The link may be good again.
      if (result.ok && this.isInDoubt && !this.reception.asked && !this.pending[1])
        this.sayHello({ ping: true });
      this.sendUnsent();
      return result;
    });
  }

  override undo(): Result {
    return notAllowed();
  }

  override redo(): Result {
    return notAllowed();
  }

  override load(): Result {
    return notAllowed();
  }

  override detach(): Refusal {
    return notAllowed();
  }

  override attach(): Refusal {
    return notAllowed();
  }

  reconnect(channel: Channel): void {
    this.plugIn(toLink(channel));
  }

  close(): void {
    this.stopListening?.();
    this.link = this.stopListening = undefined;
    this.settle();
  }

  private plugIn(link: Link): void {
    this.stopListening?.();
    this.link = link;
    this.stopListening = link.listen((message) => this.link === link && this.receive(message));
    this.askForState();
  }

  private admit(given: Command): Command {
    const { maxLength } = this.terms!;
    const command = readPermitted(given, this.terms!);
    if (!this.link) deny('The connection is closed.');
    if (JSON.stringify(command).length + ENVELOPE_LENGTH > maxLength) deny('That is too much at once.');
    return command;
  }

  /** Without `force` and `actor`, which are for the owner of a store. */
  private nextOptions(options?: ApplyOptions): ApplyOptions {
    return {
      rule: options?.rule,
      referee: options?.referee,
      idPrefix: idsOf(this.terms!.prefix, this.lastSeq + 1),
    };
  }

  private sayHello(kind?: Pick<Hello, 'invited' | 'ping'>): void {
    const hello = this.reception.hello(kind);
    logErrors(() => this.link?.send(hello));
  }

  private askForState(): void {
    this.isInDoubt = this.reception.last > 0;
    if (this.terms && !this.pending.length) this.restartTimer(true);
    this.sayHello();
  }

  /** A queue keeps the order when a listener, or an answer that comes at once, leads to more commands. */
  private sendUnsent(): void {
    for (let entry; !this.isInDoubt && (entry = this.unsent.shift());) {
      const { request, changes } = entry;
      const after = this.pending[this.pending.indexOf(entry) - 1]?.request.seq;
      logErrors(() => this.link?.send({ ...request, after }, changes));
    }
  }

  private receive(message?: ServerMessage | Error): void {
    if (message instanceof Error) return this.report(message);
    if (!message) return void (this.hasHeardNoise = true);
    if (message.type === 'ready') return this.sayHello({ invited: true });
    const isState = message.type === 'state';
    if (isState ? !message.terms : message.type !== 'changes') return;
    const { terms, reception } = this;
    // An authority that has forgotten this mirror cannot say what has landed, so nothing is sent again.
    const isStranger = isState && message.terms!.prefix !== terms?.prefix;
    const verdict = reception.judge(message, isStranger);
    if (verdict === 'ask') this.askForState();
    if (verdict !== 'take' || !(terms || isState)) return;
    try {
      this.settle(reception.complete(message), isStranger);
      if (!terms) this.onOpen(this);
    } catch (error) {
      this.report(error);
    }
  }

  /** With no update, it only gives up. */
  private settle(given?: Update, givesUp = true): void {
    const { pending, isInDoubt, terms } = this;
    const update = given ?? { type: 'changes' };
    const { ack = 0, refused = [] } = update;
    const answered = pending.filter(({ request }) => givesUp || request.seq <= ack);
    const rest = pending.slice(answered.length);
    const tellChanges = this.asOneStep(() => {
      if (!givesUp && isAsExpected(update, answered)) return;
      this.write(
        pending.flatMap(({ changes }) => changes),
        true,
      );
      this.writeRows(update);
      for (const entry of rest) {
        // One that fails now stays pending: only the authority refuses. The rules have had their say.
        const { command, ids } = entry.request;
        const result = super.apply(command, { force: true, idPrefix: ids, referee: { waits: true } });
        entry.changes = result.ok ? result.changes : [];
      }
    });
    this.pending = rest;
    this.terms = update.terms ?? this.terms;
    this.unsent = update.terms ? [...rest] : givesUp ? [] : this.unsent;
    if (given && this.reception.take(given)) this.isInDoubt = false;
    // The commands that have waited get their full time.
    if (answered.length || !rest.length || isInDoubt !== this.isInDoubt) this.restartTimer();

    tellChanges();
    // Another server may list other verbs.
    if (terms && !same([terms.verbs, terms.actor], [this.terms!.verbs, this.actor])) this.rulesChanged();
    this.tellPending(answered);
    for (const { request, given } of answered) {
      const { seq, ...refusal } = refused.find(({ seq }) => seq === request.seq) ?? { ...NO_ANSWER, seq: 0 };
      if (seq || givesUp) this.notify({ kind: 'refused', command: given, refusal });
    }
    this.sendUnsent();
  }

  private tellPending(entries: readonly Pending[]): void {
    const ids = [...new Set(entries.flatMap(({ marked }) => [...marked]))];
    if (ids.length) this.notify({ kind: 'pending', ids });
  }

  /** It measures silence: each answer starts it again. Without a heartbeat it runs only while one is due. */
  private restartTimer(isDue = !this.terms || this.pending.length > 0 || this.reception.asked > 0): void {
    clearTimeout(this.timer);
    const wait = isDue ? this.times.timeout : this.times.heartbeat;
    if (this.link && wait) this.timer = setTimeout(() => this.timeOut(isDue), Math.min(wait, LONGEST_TIMER));
  }

  private timeOut(wasDue: boolean): void {
    if (!this.terms) {
      const cause = this.hasHeardNoise
        ? ' The channel gave something that is not JSON as text or bytes.'
        : '';
      return this.report(new Error(`The authority sent no state in ${this.times.timeout} ms.${cause}`));
    }
    this.reception.asked = 0;
    this.isInDoubt ||= wasDue && this.reception.last > 0;
    this.settle();
    this.sayHello({ ping: true });
  }

  /** Before the first state, an error ends the attempt. */
  private report(error: unknown): void {
    if (this.terms) return console.error(error);
    this.close();
    this.onOpen(this, error);
  }
}

/** Whether an update only confirms one command as it was foreseen, which spares replaying the rest. */
function isAsExpected(
  { type, types, containers, items = [], removed = [] }: Update,
  answered: Pending[],
): boolean {
  const changes = answered[0]?.changes;
  return (
    type === 'changes' &&
    !types &&
    !containers &&
    answered.length === 1 &&
    changes!.every((change) => change.kind === 'item') &&
    same(
      [items, removed],
      [changes!.flatMap(({ after }) => after ?? []), changes!.filter(({ after }) => !after).map(idOf)],
    )
  );
}
