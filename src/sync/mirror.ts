import type { ApplyOptions, Change, Command, Refusal, Result } from '../model/index.js';
import { same } from '../model/reading/item.js';
import { orRefusal } from '../model/refusal.js';
import type { Channel } from './channel.js';
import { deny, readPermitted } from './permission.js';
import {
  type Hello,
  idOf,
  idsOf,
  logErrors,
  parse,
  randomName,
  type Request,
  type ServerMessage,
  type Terms,
  type Update,
} from './protocol.js';
import { Replica } from './replica.js';

/** A channel of messages in place of text. With a request comes what the mirror expects it to change. */
export interface Link {
  send(message: Hello | Request, changes?: readonly Change[]): void;
  listen(handler: (message?: ServerMessage) => void): () => void;
}

export const toLink = (channel: Channel): Link => ({
  send: (message) => channel.send(JSON.stringify(message)),
  listen: (handler) => channel.listen((text) => handler(parse(text))),
});

interface Pending {
  readonly request: Request;
  /** The caller's own object, by which the elements know a late refusal. */
  readonly given: Command;
  /** The items that it changed when it was given. */
  readonly marked: Set<string>;
  /** What it changes now, after the latest replay. */
  changes: readonly Change[];
}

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
  private readonly client = randomName(4);
  private pending: Pending[] = [];
  private unsent: Pending[] = [];
  private link?: Link;
  private stopListening?: () => void;
  private terms?: Terms;
  private lastSeq = 0;
  private lastUpdate = 0;
  private timer?: ReturnType<typeof setTimeout>;

  /** `onOpen` is called with the first state, or with the reason why there is none. */
  constructor(
    link: Link,
    private readonly timeout: number,
    private readonly onOpen: (mirror: MirrorStore, error?: unknown) => void,
  ) {
    super({ undoDepth: 0 });
    this.attach(link);
    this.restartTimer();
  }

  override isPending(id: string): boolean {
    return this.pending.some(({ marked }) => marked.has(id));
  }

  override check(given: Command, options?: ApplyOptions): Result {
    return orRefusal(() => super.check(this.admit(given), this.nextOptions(options)));
  }

  override apply(given: Command, options?: ApplyOptions): Result {
    return orRefusal(() => {
      const command = this.admit(given);
      const next = this.nextOptions(options);
      let result!: Result;
      const { notices } = this.quietly(() => (result = super.apply(command, next)));
      if (result.ok) {
        const { changes } = result;
        const request: Request = { type: 'command', seq: ++this.lastSeq, ids: next.idPrefix!, command };
        const entry = { request, given, changes, marked: new Set(changes.map(idOf)) };
        if (this.pending.push(entry) === 1) this.restartTimer();
        this.unsent.push(entry);
        this.publish(result, command);
        this.tellPending([entry]);
      }
      for (const notice of notices) this.notify(notice);
      this.sendUnsent();
      return result;
    });
  }

  override undo(): Result {
    return orRefusal(deny);
  }

  override redo(): Result {
    return orRefusal(deny);
  }

  override load(): Result {
    return orRefusal(deny);
  }

  reconnect(channel: Channel): void {
    this.attach(toLink(channel));
  }

  close(): void {
    this.stopListening?.();
    this.link = this.stopListening = undefined;
    this.settle({ type: 'changes' }, true);
  }

  private attach(link: Link): void {
    this.stopListening?.();
    this.link = link;
    this.stopListening = link.listen((message) => this.link === link && this.receive(message));
    this.sayHello();
  }

  private admit(given: Command): Command {
    const { allow, maxLength } = this.terms!;
    const command = readPermitted(given, allow);
    if (!this.link) deny('The connection is closed.');
    if (JSON.stringify(command).length + ENVELOPE_LENGTH > maxLength) deny('That is too much at once.');
    return command;
  }

  /** Without `force`, which is for the owner of a store. */
  private nextOptions(options?: ApplyOptions): ApplyOptions {
    return { rule: options?.rule, idPrefix: idsOf(this.terms!.prefix, this.lastSeq + 1) };
  }

  private sayHello(invited?: boolean): void {
    logErrors(() => this.link?.send({ type: 'hello', client: this.client, invited }));
  }

  /** A queue keeps the order when a listener, or an answer that comes at once, leads to more commands. */
  private sendUnsent(): void {
    for (let entry; (entry = this.unsent.shift());) {
      const { request, changes } = entry;
      const after = this.pending[this.pending.indexOf(entry) - 1]?.request.seq;
      logErrors(() => this.link?.send({ ...request, after }, changes));
    }
  }

  private receive(message?: ServerMessage): void {
    if (message?.type === 'ready') return this.sayHello(true);
    const { terms, lastUpdate } = this;
    if (message?.type === 'state' ? !message.terms : message?.type !== 'changes' || !terms) return;
    // An authority that has forgotten this mirror cannot say what has landed, so nothing is sent again.
    const isStranger = (message!.terms ?? terms)!.prefix !== terms?.prefix;
    const { n = lastUpdate + 1, type } = message!;
    if (n <= lastUpdate && !isStranger) return;
    if (n > lastUpdate + 1 && type === 'changes') return this.sayHello();
    try {
      this.settle(message!, isStranger);
      if (!terms) this.onOpen(this);
    } catch (error) {
      if (terms) console.error(error);
      else this.fail(error);
    }
  }

  private settle(update: Update, givesUp: boolean): void {
    const { pending } = this;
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
        const result = super.apply(entry.request.command, { force: true, idPrefix: entry.request.ids });
        entry.changes = result.ok ? result.changes : [];
      }
    });
    this.pending = rest;
    this.lastUpdate = update.n ?? this.lastUpdate;
    this.terms = update.terms ?? this.terms;
    this.unsent = update.terms ? [...rest] : givesUp ? [] : this.unsent;
    if (answered.length || !rest.length) this.restartTimer();

    tellChanges();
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

  /** It measures silence: each answer starts it again, and it runs only while one is due. */
  private restartTimer(): void {
    clearTimeout(this.timer);
    if (!this.link || (this.terms && !this.pending.length)) return;
    this.timer = setTimeout(
      () => {
        if (!this.terms) return this.fail(new Error(`The authority sent no state in ${this.timeout} ms.`));
        this.settle({ type: 'changes' }, true);
        this.sayHello();
      },
      Math.min(this.timeout, LONGEST_TIMER),
    );
  }

  private fail(error: unknown): void {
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
