import {
  type Action,
  type Change,
  type Container,
  Inventory,
  type Item,
  type Notice,
  type PlainCommand,
  type Reaction,
  type Refusal,
  type Result,
  type Success,
} from '../model/index.js';
import { cached } from '../model/collections.js';
import { same } from '../model/reading/item.js';
import { deny, orRefusal } from '../model/refusal.js';
import { toSuccess } from '../model/success.js';
import type { SharedTimer } from '../model/time/types.js';
import { ClockEstimate } from './clock-estimate.js';
import { netChanges, netTimerEdits } from './net-changes.js';
import type { ContainerRow, TimerUpdate, Update } from './protocol.js';

/** What a result has changed. */
export type Effects = Pick<Success, 'changes' | 'timerChanges'>;

const combine = (effects: readonly Effects[]): Required<Effects> => ({
  changes: effects.flatMap(({ changes }) => changes),
  timerChanges: effects.flatMap(({ timerChanges = [] }) => timerChanges),
});

const notAllowed = (): Refusal => orRefusal(() => deny(''));

/** A store whose rows and clock come from a server. It can publish several writes to its listeners as one result. */
export class Replica extends Inventory {
  protected readonly clock = new ClockEstimate();
  private deferred?: { results: [Success, Action?][]; notices: Notice[] };
  /** The latest id that was asked for and not found. */
  private missing?: string;

  constructor() {
    super({ undoDepth: 0 });
    this.followClock(() => this.clock.now);
  }

  override get isClockRunning(): boolean {
    return this.clock.isRunning;
  }

  /** Only the server moves the clock. This does nothing, so that both sides can share their set-up code. */
  override advance(): number {
    return 0;
  }

  override runClock(): () => void {
    return () => {};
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

  override item(id: string): Item | undefined {
    return super.item(id) ?? this.noteMissing(id);
  }

  override container(id: string): Container | undefined;
  override container(id: never): Container;
  override container(id: string): Container | undefined {
    return super.container(id) ?? this.noteMissing(id);
  }

  private noteMissing(id: string): undefined {
    // Asking whether a known id is an item or a container is no miss.
    if (!super.item(id) && !super.container(id)) this.missing = id;
  }

  /**
   * A reaction that reads something out of sight may throw here, although it works on the server. It is then treated
   * like one whose command names that thing, so the mirror waits for the server.
   */
  override addReaction(reaction: Reaction): () => void {
    if (typeof reaction !== 'function') return super.addReaction(reaction);
    const guarded: Reaction = (context) => {
      this.missing = undefined;
      try {
        return reaction(context);
      } catch (error) {
        if (!this.missing) throw error;
        return [{ op: 'use', id: this.missing }];
      }
    };
    // Errors are reported under this name.
    return super.addReaction(Object.defineProperty(guarded, 'name', { value: reaction.name }));
  }

  /**
   * Runs `work`, and returns its results and notices without publishing them. If it throws, its changes are
   * reverted.
   */
  protected withEventsDeferred(work: () => void): { results: [Success, Action?][]; notices: Notice[] } {
    const outer = this.deferred;
    const deferred = (this.deferred = { results: [] as [Success, Action?][], notices: [] });
    try {
      work();
    } catch (error) {
      this.revert(deferred.results.map(([result]) => result));
      throw error;
    } finally {
      this.deferred = outer;
    }
    return deferred;
  }

  /** Runs `work`, and returns a function that tells the listeners its net changes, if there is anything to tell. */
  protected asOneStep(work: () => void): (steps: readonly PlainCommand[], command?: Action) => void {
    const { results, notices } = this.withEventsDeferred(work);
    const all = combine(results.map(([result]) => result));
    const changes = netChanges(all.changes);
    const timerEdits = netTimerEdits(all.timerChanges);
    return (steps, command) => {
      if (command || changes.length || steps.length || timerEdits.length)
        this.publish(toSuccess(changes, {}, steps, timerEdits), command);
      for (const notice of notices) this.notify(notice);
    };
  }

  protected revert(effects: readonly Effects[]): void {
    const { changes, timerChanges } = combine(effects);
    this.write(changes, true, timerChanges);
  }

  /** @throws TypeError for a bad row, naming it. */
  protected writeRows({
    type,
    types = [],
    containers = [],
    items = [],
    removed = [],
    timers = [],
  }: Update): void {
    const newTypes = types.filter((spec) => !same(spec, this.type(spec.id)));
    const rows = new Map<string, [item?: Item, container?: ContainerRow]>();
    if (type === 'state') for (const { id } of [...this.containers(), ...this.items()]) rows.set(id, []);
    for (const id of [...rows.keys(), ...removed]) if (this.timersOf(id).length) this.setTimers(id, []);
    if (newTypes.length) {
      // Take the affected items out while their types change. The server decides where they go, so `defineType`
      // must not make them unplaced.
      const lifted = this.itemsAffectedBy(newTypes.map(({ id }) => id));
      this.write(lifted.map((before) => ({ kind: 'item', before, after: undefined })));
      if (type !== 'state') for (const item of lifted) rows.set(item.id, [item]);
      for (const spec of newTypes) this.defineType(spec.id, spec);
    }
    for (const id of removed) rows.set(id, []);
    for (const container of containers) rows.set(container.id, [undefined, container]);
    for (const item of items) rows.set(item.id, [item]);

    const changes: Change[] = [];
    for (const [id, [after, to]] of rows) {
      if (after) {
        const [bag, home] = rows.get(after.container) ?? [undefined, this.container(after.container)];
        if (!home && !(bag && this.type(bag.type)?.container))
          throw new TypeError(`The item "${id}" lies in the unknown container "${after.container}".`);
      }
      const before = this.item(id);
      if (before ?? after) changes.push({ kind: 'item', before, after });
      changes.push({ kind: 'container', id, from: undefined, to });
    }
    this.write(changes);
    this.writeTimers(timers);
  }

  private writeTimers(updates: readonly TimerUpdate[]): void {
    const { now } = this;
    const byOwner = new Map<string, Map<string, SharedTimer>>();
    for (const { owner, key, ms, left = ms, speed = 1, end = now + left / speed } of updates) {
      const timers = cached(
        byOwner,
        owner,
        () => new Map(this.timersOf(owner).map((each) => [each.key, each])),
      );
      if (!ms) timers.delete(key);
      else if (this.item(owner) ?? this.container(owner)) timers.set(key, { key, ms, left, speed, end });
      else throw new TypeError(`The timer "${key}" belongs to "${owner}", which is no item or container.`);
    }
    for (const [owner, timers] of byOwner) this.setTimers(owner, [...timers.values()]);
  }

  protected override publish(result: Success, command?: Action): void {
    if (this.deferred) this.deferred.results.push([result, command]);
    else super.publish(result, command);
  }

  protected override notify(notice: Notice): void {
    if (this.deferred) this.deferred.notices.push(notice);
    else super.notify(notice);
  }
}
