import type { ApplyOptions, Command, Doing, Offer, Refusal, Result, Verb } from '../model/index.js';
import { same } from '../model/reading/item.js';
import { freeze } from '../model/reading/read.js';
import { deny, orRefusal } from '../model/refusal.js';
import type { Channel } from './channel.js';
import { type Link, toLink } from './link.js';
import { MirroredVerb } from './mirrored-verb.js';
import {
  matchesPrediction,
  type PendingCommand,
  toPendingCommand,
  unpredictedUses,
} from './pending-command.js';
import { checkForOlderServer, readPermitted } from './permission.js';
import { predict, type Prediction } from './prediction.js';
import {
  type Hello,
  idsOf,
  logErrors,
  type Request,
  type ServerMessage,
  type Terms,
  type Update,
} from './protocol.js';
import { ReadonlyContainers } from './readonly-containers.js';
import { Replica } from './replica.js';
import { UpdateSequencer } from './update-sequencer.js';

const NO_ANSWER: Refusal = { ok: false, reason: 'denied', message: 'The game did not answer.' };
/** The most characters that a request adds around its command. */
const ENVELOPE_LENGTH = 128;
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * The store is always the server's latest state with the pending commands applied on top:
 *
 *     update:  revert the pending commands  ->  write the rows  ->  replay those still unanswered
 */
export class MirrorStore extends Replica {
  private readonly sequencer = new UpdateSequencer();
  private readonly readonlyContainers = new ReadonlyContainers(this);
  private readonly timedVerb = new MirroredVerb();
  private pending: PendingCommand[] = [];
  private unsent: PendingCommand[] = [];
  private link?: Link;
  private stopListening?: () => void;
  private terms?: Terms;
  private lastSeq = 0;
  /**
   * While this is set, commands are not sent. A broken transport might buffer them, and deliver them after the
   * mirror has rolled them back.
   */
  private isLinkSuspect = false;
  private gotUnreadableMessage = false;
  private silenceTimeout?: ReturnType<typeof setTimeout>;

  /** `onOpen` is called with the first state, or with the reason why there is none. */
  constructor(
    link: Link,
    private readonly times: { timeout: number; heartbeat?: number },
    private readonly onOpen: (mirror: MirrorStore, error?: unknown) => void,
  ) {
    super();
    this.useLink(link);
    this.restartTimer();
  }

  override isPending(id: string): boolean {
    return this.pending.some(({ pendingIds }) => pendingIds.has(id));
  }

  override get actor(): string | undefined {
    return this.terms?.actor;
  }

  /** A mirror knows only what its own player is doing. */
  override doing(actor = this.actor): Doing | undefined {
    const { current } = this.timedVerb;
    if (!current || actor !== this.actor) return undefined;
    const { command, label, ms, end } = current;
    return freeze({ command, label, ms, left: Math.min(ms, Math.max(0, end - this.now)), end });
  }

  /** A secret verb's plan would need what a mirror must not see. */
  override defineVerb(name: string, verb: Verb): () => void {
    return super.defineVerb(name, verb?.secret ? { ...verb, plan: undefined } : verb);
  }

  override offers(...[gesture, fields, options]: Parameters<Replica['offers']>): Offer[] {
    if (this.isInCallback) return super.offers(gesture, fields, options);
    return super
      .offers(gesture, fields)
      .filter(({ command }) => this.terms!.verbs?.includes(command.verb) && !this.namesReadonly(command));
  }

  /** @internal */
  override rulesForbid(command: Command): boolean {
    return this.namesReadonly(command) || super.rulesForbid(command);
  }

  override check(given: Command, options?: ApplyOptions): Result {
    // A check from inside a verb is not subject to the player's permissions.
    if (this.isInCallback) return super.check(given, options);
    return orRefusal(() => {
      const command = this.validate(given);
      return predict(this, this.readonlyContainers, this.nextOptions(options), (next) =>
        super.check(command, next),
      ).result;
    });
  }

  override apply(given: Command, options?: ApplyOptions): Result {
    if (this.isInCallback) return super.apply(given, options);
    return orRefusal(() => {
      const command = this.validate(given);
      const next = this.nextOptions(options);
      let prediction!: Prediction;
      const { notices } = this.withEventsDeferred(() => {
        prediction = predict(this, this.readonlyContainers, next, (hooked) => super.apply(command, hooked));
      });
      const { result } = prediction;
      if (result.ok) {
        const request: Request = { type: 'command', seq: ++this.lastSeq, ids: next.idPrefix!, command };
        const entry = toPendingCommand(request, given, { ...prediction, result }, this.now);
        if (this.pending.push(entry) === 1) this.restartTimer();
        this.unsent.push(entry);
        if (entry.starts || entry.stops) notices.push(...this.timedVerb.refresh(this.pending, this.actor));
        if (!result.started) this.publish(result, command);
        this.notifyPending([entry]);
      }
      for (const notice of notices) this.notify(notice);
      // Find out whether the link works again.
      if (result.ok && this.isLinkSuspect && !this.sequencer.awaitedFrom && !this.pending[1])
        this.sendHello({ ping: true });
      this.sendUnsent();
      return result;
    });
  }

  reconnect(channel: Channel): void {
    this.useLink(toLink(channel));
  }

  close(): void {
    this.stopListening?.();
    this.link = this.stopListening = undefined;
    this.reconcile();
  }

  private useLink(link: Link): void {
    this.stopListening?.();
    this.link = link;
    this.stopListening = link.listen((message) => this.link === link && this.receive(message));
    this.requestState();
  }

  private namesReadonly(command: Command): boolean {
    return !!orRefusal(() => this.readonlyContainers.checkNames(command));
  }

  private validate(given: Command): Command {
    const { maxLength, protocol } = this.terms!;
    const command = readPermitted(given, this.terms!);
    if (!protocol) checkForOlderServer(command);
    if (!this.link) deny('The connection is closed.');
    if (JSON.stringify(command).length + ENVELOPE_LENGTH > maxLength) deny('That is too much at once.');
    return command;
  }

  /**
   * The options for the next command. `force` and `actor` are dropped, since only the owner of a store may use
   * them.
   */
  private nextOptions(options?: ApplyOptions): ApplyOptions {
    return {
      rule: options?.rule,
      hooks: options?.hooks ?? options?.referee,
      idPrefix: idsOf(this.terms!.prefix, this.lastSeq + 1),
    };
  }

  private sendHello(kind?: Pick<Hello, 'invited' | 'ping'>): void {
    const hello = this.sequencer.hello(kind);
    logErrors(() => this.link?.send(hello));
  }

  private requestState(): void {
    this.isLinkSuspect = this.sequencer.last > 0;
    if (this.terms && !this.pending.length) this.restartTimer(true);
    this.sendHello();
  }

  /** A queue keeps the order when a listener, or an answer that comes at once, leads to more commands. */
  private sendUnsent(): void {
    for (let entry; !this.isLinkSuspect && (entry = this.unsent.shift());) {
      const { request, effects } = entry;
      const after = this.pending[this.pending.indexOf(entry) - 1]?.request.seq;
      logErrors(() => this.link?.send({ ...request, after }, effects.changes));
    }
  }

  private receive(message?: ServerMessage | Error): void {
    if (message instanceof Error) return this.report(message);
    if (!message) return void (this.gotUnreadableMessage = true);
    if (message.type === 'ready') return this.sendHello({ invited: true });
    const isState = message.type === 'state';
    if (isState ? !message.terms : message.type !== 'changes') return;
    const { terms, sequencer } = this;
    // A server that has forgotten this mirror cannot say which commands it has applied, so none is sent again.
    const isNewSession = isState && message.terms!.prefix !== terms?.prefix;
    const verdict = sequencer.classify(message, isNewSession);
    if (verdict === 'resync') this.requestState();
    if (verdict !== 'accept' || !(terms || isState)) return;
    try {
      this.reconcile(sequencer.withTypes(message), isNewSession);
      if (!terms) this.onOpen(this);
    } catch (error) {
      this.report(error);
    }
  }

  /**
   * Applies an update, and replays the commands that it does not answer. With `dropsPending`, all pending commands are
   * dropped instead.
   */
  private reconcile(given?: Update, dropsPending = true): void {
    const { pending, isLinkSuspect, terms } = this;
    const update = given ?? { type: 'changes' };
    const { ack = 0, refused = [], used = [] } = update;
    const answered = pending.filter(({ request }) => dropsPending || request.seq <= ack);
    const rest = pending.slice(answered.length);
    const hasClockChanged = this.clock.correct(update);
    const publishChanges = this.asOneStep(() => {
      if (!dropsPending && matchesPrediction(update, answered)) return;
      this.revert(pending.map(({ effects }) => effects));
      this.writeRows(update);
      for (const entry of rest) {
        // A command that fails now stays pending, since only the server can refuse it. The rules have already run
        // for it.
        const { command, ids } = entry.request;
        const result = super.apply(command, {
          force: true,
          idPrefix: ids,
          hooks: { allowsMissingPlan: true },
        });
        entry.effects = result.ok ? result : { changes: [] };
      }
    });
    this.pending = rest;
    this.terms = update.terms ?? this.terms;
    this.unsent = update.terms ? [...rest] : dropsPending ? [] : this.unsent;
    if (given && this.sequencer.accept(given)) this.isLinkSuspect = false;
    // Restart the timeout, so that the remaining commands get all of it.
    if (answered.length || !rest.length || isLinkSuspect !== this.isLinkSuspect) this.restartTimer();
    const readonly = update.readonly ?? (update.type === 'state' ? [] : undefined);
    const hasNewReadonly = readonly && this.readonlyContainers.set(readonly);
    // Another server numbers its own verbs, and a closed mirror hears of none.
    if (dropsPending && (given || !this.link)) this.timedVerb.forget();
    const finished = this.timedVerb.finishedBy(update);
    const verbNotices = [
      ...this.timedVerb.confirm(update, answered, this.now),
      ...this.timedVerb.refresh(rest, this.actor, given),
    ];

    publishChanges(unpredictedUses(used, answered), finished);
    if (hasClockChanged) this.notify({ kind: 'clock' });
    // Another server may list other verbs.
    if (terms && (hasNewReadonly || !same([terms.verbs, terms.actor], [this.terms!.verbs, this.actor])))
      this.rulesChanged();
    this.notifyPending(answered);
    for (const { request, given } of answered) {
      const { seq, ...refusal } = refused.find(({ seq }) => seq === request.seq) ?? { ...NO_ANSWER, seq: 0 };
      if (seq || dropsPending) this.notify({ kind: 'refused', command: given, refusal });
    }
    for (const notice of verbNotices) this.notify(notice);
    this.sendUnsent();
  }

  private notifyPending(entries: readonly PendingCommand[]): void {
    const ids = [...new Set(entries.flatMap(({ pendingIds }) => [...pendingIds]))];
    if (ids.length) this.notify({ kind: 'pending', ids });
  }

  /**
   * Restarts the timer that measures silence from the server. It waits for `timeout` if an answer is due, and
   * otherwise for `heartbeat`, if that is set.
   */
  private restartTimer(
    isDue = !this.terms || this.pending.length > 0 || this.sequencer.awaitedFrom > 0,
  ): void {
    clearTimeout(this.silenceTimeout);
    const wait = isDue ? this.times.timeout : this.times.heartbeat;
    if (this.link && wait)
      this.silenceTimeout = setTimeout(() => this.timeOut(isDue), Math.min(wait, LONGEST_TIMER));
  }

  private timeOut(wasDue: boolean): void {
    if (!this.terms) {
      const cause = this.gotUnreadableMessage
        ? ' The channel gave something that is not JSON as text or bytes.'
        : '';
      return this.report(new Error(`The authority sent no state in ${this.times.timeout} ms.${cause}`));
    }
    this.sequencer.awaitedFrom = 0;
    this.isLinkSuspect ||= wasDue && this.sequencer.last > 0;
    this.reconcile();
    this.sendHello({ ping: true });
  }

  /** Before the first state, an error ends the attempt. */
  private report(error: unknown): void {
    if (this.terms) return console.error(error);
    this.close();
    this.onOpen(this, error);
  }
}
