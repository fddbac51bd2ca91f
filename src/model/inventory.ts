import type { AlwaysSet } from './always-set.js';
import { toChanges, toEdits } from './state/changes.js';
import type {
  Action,
  ApplyOptions,
  Change,
  Command,
  Notice,
  Refusal,
  Rule,
  StoreResult,
  StoreSuccess,
  Success,
  VerbFields,
} from './command-types.js';
import { readCommand, stepsOf } from './commands/index.js';
import { Execution, type Extensions } from './execution.js';
import { type HistoryOp, UndoHistory } from './history.js';
import { type ReactionContextOf, Reactions } from './reactions.js';
import type { JsonSource } from './reading/decode.js';
import { redefine } from './placing/define.js';
import { MAX_PREFIX_LENGTH, MAX_WORK, UNDO_DEPTH } from './limits.js';
import { type Callbacks, EventQueue, register } from './listeners.js';
import { nearMisses, withoutWarnings } from './reading/near-miss.js';
import { readOverrides } from './reading/overrides.js';
import * as read from './reading/read.js';
import { limit, orRefusal, orThrow } from './refusal.js';
import { Rules } from './rules.js';
import { type LoadOptions, readLoadOptions } from './saving/load-options.js';
import { attach, detach } from './saving/rooms.js';
import { loadSave, readSpecs, type Specs, toSave, unplacedItems } from './saving/save.js';
import { TypeDeclarations } from './state/declarations.js';
import { type Edit, invert, type Shaped, Store } from './state/store.js';
import { Transaction } from './state/transaction.js';
import { timerAt } from './time/arithmetic.js';
import { TimerEnder } from './time/ending.js';
import { replacing, sharedTimers, toTimerEdits } from './time/mirroring.js';
import { ProgressReaders } from './time/progress.js';
import { rowIdOf } from './time/timer-table.js';
import type { Progress, SharedTimer, Timer, TimerChange } from './time/types.js';
import type {
  Container,
  ContainerSpec,
  DynamicId,
  Item,
  ItemData,
  ItemType,
  ItemTypeSpec,
  Overrides,
  Rotation,
  Save,
  SaveOptions,
  Shape,
  Size,
} from './types.js';
import { CallbackGuard } from './verbs/guard.js';
import { Offers } from './verbs/offers.js';
import { Projectors } from './verbs/projectors.js';
import { TimedVerbs } from './verbs/timed-verbs.js';
import type { Doing, Offer, Projection, VerbContextOf, VerbGesture, VerbOf } from './verbs/verb-types.js';
import { Verbs } from './verbs/verbs.js';
import { toSuccess } from './success.js';
import { createView } from './view.js';

export interface InventoryOptions<T extends string = string, C extends string = string> {
  catalog?: Readonly<Record<T, ItemTypeSpec>>;
  containers?: Readonly<Record<C, ContainerSpec>>;
  /** How many steps `undo` can go back. Default: 1,000. With 0, no history is kept. */
  undoDepth?: number;
  /** Replaces `#` in the ids that this store generates. Give each store its own prefix, and their ids never clash. */
  idPrefix?: string;
}

/** A longer `advance` is a jump, of which watchers are told. */
const LONGEST_TICK = 1000;

/** `finish` runs a verb whose time is up. */
type ExecutionMode = 'apply' | 'check' | 'finish';

const checkStoreOptions = nearMisses(['catalog', 'containers', 'undoDepth', 'idPrefix']);
const checkApplyOptions = nearMisses(['force', 'rule', 'idPrefix', 'actor']);

/**
 * Called with each successful result and the command behind it. There is no command for a load, a catalog change,
 * or changes that a mirror gets from its server. A timer's end has its verb, or else a `stop-timer`.
 */
export type Listener<T extends string = string, C extends string = string, D = ItemData> = (
  result: StoreSuccess<T, C, D>,
  command?: Action<T, C, D>,
) => void;

/**
 * What a verb's `when`, `plan` and `label` get. They must not change the store, and must give the same answer for
 * equal stores.
 */
export type VerbContext<T extends string = string, C extends string = string, D = ItemData> = VerbContextOf<
  T,
  C,
  D,
  Inventory<T, C, D>
>;

/** A command of the game's own. */
export type Verb<T extends string = string, C extends string = string, D = ItemData> = VerbOf<
  AlwaysSet<VerbContext<T, C, D>, 'command'>,
  Command<T, C, D>
>;

/** What a reaction gets. It must not change the store itself. */
export type ReactionContext<
  T extends string = string,
  C extends string = string,
  D = ItemData,
> = ReactionContextOf<T, C, D, Inventory<T, C, D>>;

/** Runs after each plain command. Returns nothing, commands to add to the same transaction, or a reason to refuse. */
export type Reaction<T extends string = string, C extends string = string, D = ItemData> = (
  context: ReactionContext<T, C, D>,
) => readonly Command<T, C, D>[] | string | undefined | void;

/**
 * The store of every container and item. It changes only through commands, each of which lands whole or not
 * at all. `T` is the catalog's type names, `C` the container ids, and `D` the items' `data`.
 */
export class Inventory<T extends string = string, C extends string = string, D = ItemData> {
  // Games extend this class, so a new private member needs a name that no subclass is likely to have.
  private readonly store = new Store();
  private readonly declarations = new TypeDeclarations();
  private readonly declaredContainers: Specs;
  private readonly undoHistory: UndoHistory;
  private readonly listeners: Callbacks<Listener> = new Set();
  private readonly watchers: Callbacks<(notice: Notice) => void> = new Set();
  private readonly typeListeners: Callbacks<(type: string) => void> = new Set();
  private readonly listenerQueue = new EventQueue();
  private readonly guard = new CallbackGuard();
  private readonly verbList = new Verbs(this, this.store, this.guard);
  private readonly offerList = new Offers(this.verbList, this.guard);
  private readonly executionExtensions: Extensions = {
    verbs: this.verbList,
    offers: this.offerList,
    reactions: new Reactions(this, this.guard),
    guard: this.guard,
  };
  private readonly projectors = new Projectors(this.store, this.guard);
  private readonly progressReaders = new ProgressReaders(this.store.clock, this.guard);
  private readonly advanceListeners: Callbacks<(ms: number) => void> = new Set();
  private readonly rules = new Rules(this.guard);
  private readonly timedVerbs = new TimedVerbs(
    this.store,
    (command, options) => this.execute(command, options, 'finish') as StoreResult,
    (notice) => this.notify(notice),
  );
  private published = 0;

  /** @throws TypeError for a bad catalog or container, naming the field. */
  constructor(options: InventoryOptions<T, C> = {}) {
    const { catalog = {}, containers = {}, undoDepth = UNDO_DEPTH, idPrefix = '#' } = options;
    const { store, declarations } = this;
    checkStoreOptions(options, 'options');
    this.undoHistory = orThrow(() => new UndoHistory(store, read.count(undoDepth, 'undoDepth')));
    store.timers.host = new TimerEnder(store, this.executionExtensions, (edits, command, result) => {
      this.undoHistory.interrupt();
      this.publishCommand(edits, command, result, {});
    });
    this.declaredContainers = orThrow(() => {
      store.idPrefix = read.id(idPrefix, 'idPrefix');
      limit('idPrefix', idPrefix.length, MAX_PREFIX_LENGTH, 'characters');
      const types = read.entries(read.object(catalog, 'catalog')).filter(([id]) => id !== '$schema');
      for (const definition of declarations.addAll(types))
        store.definitions.set(definition.type.id, definition);
      return readSpecs(containers, 'containers');
    });
    store.write(read.entries(this.declaredContainers).map(([id, to]) => ({ table: 'containers', id, to })));
  }

  // Vue does not wrap an object with its own tag in a reactive proxy.
  get [Symbol.toStringTag](): string {
    return 'Inventory';
  }

  item(id: string): Item<T, C, D> | undefined {
    // A page with no types may pass an id as a number.
    return this.store.items.get(String(id)) as Item<T, C, D> | undefined;
  }

  /** Every placed item: by container id, then position, each bag before its contents. */
  items(): Item<T, C, D>[] {
    return this.store.all() as Item<T, C, D>[];
  }

  /** The items that share an edge with this one, by position. */
  neighbours(id: string): Item<T, C, D>[] {
    const item = this.store.items.get(id);
    return (item ? this.store.neighbours(item) : []) as Item<T, C, D>[];
  }

  /** Items that the catalog no longer knows or fits, by id. `move` claims one, and `remove` gives it up. */
  get unplaced(): Item<string, string, D>[] {
    return unplacedItems(this.store) as Item<string, string, D>[];
  }

  /** A live view of a top-level container or a bag. */
  container(id: string extends C ? never : C): Container<T, C, D>;
  container(id: C | DynamicId): Container<T, C, D> | undefined;
  container(id: string): unknown {
    const grid = this.store.grids.get(id);
    return grid && (grid.view ??= createView(this.store, id, grid));
  }

  /** The top-level containers, by id. */
  containers(): Container<T, C, D>[] {
    return this.store.ids('containers').map((id) => this.container(id as DynamicId)!);
  }

  type(id: T | DynamicId): ItemType | undefined {
    return this.store.definitions.get(id)?.type;
  }

  types(): ItemType[] {
    return Array.from(this.store.definitions.values(), ({ type }) => type);
  }

  /**
   * An item's type with its overrides: the same object for as long as neither changes.
   * @throws TypeError for an unknown type or a bad override.
   */
  typeOf(item: { type: T | DynamicId; overrides?: Overrides }): ItemType {
    return orThrow(() => this.store.definitionOf(withReadOverrides(item)).type);
  }

  /**
   * The cells that an item fills: turned, resized, and one cell in a `slots` container.
   * @throws TypeError for an unknown type.
   */
  shapeOf(
    item: { type: T | DynamicId; rotation?: Rotation; size?: Size; overrides?: Overrides },
    container?: C | DynamicId,
  ): Shape {
    return orThrow(() => this.store.shapeOf(withReadOverrides(item), this.store.grids.get(container!)));
  }

  /** Whether a change to this item is still waiting for the server's confirmation. Always false except on a mirror. */
  isPending(id: string): boolean;
  isPending(): boolean {
    return false;
  }

  /** The actor that is used when a call names none. Only a mirror has one. */
  get actor(): string | undefined {
    return undefined;
  }

  /** Carries out a command, whole or not at all. Never throws. */
  apply(command: Command<T, C, D>, options?: ApplyOptions<T, C, D>): StoreResult<T, C, D> {
    return this.execute(command, options as ApplyOptions, 'apply');
  }

  /** What `apply` would return. Changes nothing. */
  check(command: Command<T, C, D>, options?: ApplyOptions<T, C, D>): StoreResult<T, C, D> {
    return this.execute(command, options as ApplyOptions, 'check');
  }

  /**
   * Whether the rules refuse a command even if it changes nothing. The command is not run, so this is cheap.
   * @internal
   */
  rulesForbid(command: Command): boolean {
    return !!orRefusal(() => this.rules.judge(command, read.NOTHING, { actor: this.actorOf() }));
  }

  /**
   * Counts the results so far. It is ahead of the result that a listener is handling if an earlier listener has
   * changed the store again.
   */
  get revision(): number {
    return this.published;
  }

  get canUndo(): boolean {
    return this.undoHistory.can('undo');
  }

  get canRedo(): boolean {
    return this.undoHistory.can('redo');
  }

  /** Takes back the last command that changed something, if the rules agree. */
  undo(options?: ApplyOptions<T, C, D>): StoreResult<T, C, D> {
    return this.undoRedo('undo', options as ApplyOptions);
  }

  redo(options?: ApplyOptions<T, C, D>): StoreResult<T, C, D> {
    return this.undoRedo('redo', options as ApplyOptions);
  }

  /** Clears the undo and redo history. */
  clearHistory(): void {
    this.undoHistory.clear();
  }

  /** The store's own clock, in milliseconds. It starts at 0, and only `advance` and `runClock` move it. */
  get now(): number {
    return this.store.clock.now;
  }

  /** Whether the clock follows real time. */
  get isClockRunning(): boolean {
    return this.store.clock.isRunning;
  }

  /**
   * Moves the clock, and ends the timers that fall due. Returns 0, or the milliseconds that remain if it has stopped
   * at the limit on its work.
   * @throws TypeError for a bad `ms`, or when it is called from a rule, a verb or a reaction.
   */
  advance(ms: number): number {
    const rest = orThrow(() => {
      this.checkWritable();
      return this.store.clock.advance(read.amount(ms, 'The ms of advance'));
    });
    this.listenerQueue.deliver(this.advanceListeners, ms - rest);
    if (ms > LONGEST_TICK) this.notify({ kind: 'clock' });
    return rest;
  }

  /** Makes the clock follow real time, until the function that it returns is called. */
  runClock(): () => void {
    let isRunning = false;
    const setRunning = (runs: boolean): void => {
      if (runs === isRunning) return;
      orThrow(() => this.checkWritable());
      this.store.clock.setRunning((isRunning = runs));
      this.notify({ kind: 'clock' });
    };
    setRunning(true);
    return () => setRunning(false);
  }

  /**
   * Reports every `advance`, also the short ones of a game loop, which cause no notice.
   * @internal
   */
  onAdvance(listener: (ms: number) => void): () => void {
    return register(this.advanceListeners, listener);
  }

  /**
   * Whether `advance` is ending timers, after which it will call the listeners of `onAdvance`.
   * @internal
   */
  get isAdvancing(): boolean {
    return this.store.clock.isAdvancing;
  }

  /** A timer of an item or a container, as it stands now. */
  timer(owner: string, key: string): Timer | undefined {
    const row = this.store.timers.get(rowIdOf({ owner: String(owner), key }));
    return row && timerAt(row, this.now);
  }

  /** @internal */
  timersOf(owner: string): readonly SharedTimer[] {
    return sharedTimers(this.store, owner);
  }

  /**
   * Makes every view draw a timer on the items for which `read` returns one. Returns its cleanup.
   * @throws TypeError if `read` is not a function.
   */
  addProgress(
    read: (item: Item<T, C, D>) => Partial<Progress> | undefined | null | false | void,
  ): () => void {
    return this.withNotices(orThrow(() => this.progressReaders.add(read as never)));
  }

  /** What to draw on an item now: at most one progress of each style. It never throws. */
  progressOf(item: Item<T, C, D>): readonly Progress[] {
    return this.progressReaders.read(item as Item, this.actor);
  }

  /** @internal */
  get hasProgress(): boolean {
    return this.progressReaders.exist;
  }

  /** Adds a rule that may refuse any command, undo or redo. Returns its cleanup. */
  addRule(rule: Rule<T, C, D>): () => void {
    return this.withNotices(this.rules.add(rule as Rule));
  }

  /** Adds a reaction, which may add commands to any command, or refuse it. Returns its cleanup. */
  addReaction(reaction: Reaction<T, C, D>): () => void {
    return this.withNotices(this.executionExtensions.reactions.add(reaction as never));
  }

  /**
   * Adds a command of the game's own. Returns its cleanup.
   * @throws TypeError for a bad verb, naming the field.
   */
  defineVerb(name: string, verb: Verb<T, C, D>): () => void {
    return this.withNotices(orThrow(() => this.verbList.define(name, verb)));
  }

  /** The verb that an actor has started and that has not yet run. Default: `inventory.actor`. */
  doing(actor?: string): Doing<C> | undefined {
    return this.timedVerbs.doing({ actor: this.actorOf({ actor }) }) as Doing<C> | undefined;
  }

  /** The names of the verbs, each once. */
  verbs(): string[] {
    return this.verbList.names();
  }

  /** The verbs that a gesture could mean, in order of definition. It runs no plan, and never throws. */
  offers(
    gesture: VerbGesture,
    fields?: VerbFields<C> & { verb?: string },
    options?: { actor?: string },
  ): Offer<C>[] {
    return this.offerList.list(gesture, fields ?? {}, this.actorOf(options)) as Offer<C>[];
  }

  /**
   * Adds projections to a container: things that its grids draw like items, but that are not in the store. Returns
   * its cleanup.
   * @throws TypeError for a bad argument.
   */
  project(
    container: C | DynamicId,
    read: (inventory: Inventory<T, C, D>) => readonly Projection<T>[],
  ): () => void {
    return this.withNotices(orThrow(() => this.projectors.add(container, read)));
  }

  /** What is projected into a container now. It never throws: a bad projection is logged and left out. */
  projections(container: C | DynamicId): readonly Projection<T>[] {
    return this.projectors.read(container, this) as readonly Projection<T>[];
  }

  /** Tells the watchers that a rule, a verb or a projection may now answer differently. */
  rulesChanged(): void {
    this.notify({ kind: 'rules' });
  }

  /** Listens for each result that lands. Returns its cleanup. */
  subscribe(listener: Listener<T, C, D>): () => void {
    return register(this.listeners, listener as unknown as Listener);
  }

  /** Listens for notices: events that change no item. Returns its cleanup. */
  watch(listener: (notice: Notice) => void): () => void {
    return register(this.watchers, listener);
  }

  /**
   * Adds a type, or replaces one. Items that no longer fit go to `unplaced`.
   * @throws TypeError for a bad type, naming the field.
   */
  defineType(id: string, type: ItemTypeSpec): void {
    orThrow(() => {
      this.checkWritable();
      const definitions = this.declarations.declare(id, type);
      const tx = new Transaction(this.store);
      if (redefine(tx, definitions)) this.clearHistory();
      const edits = tx.finish();
      for (const [listener] of this.typeListeners) for (const { type } of definitions) listener(type.id);
      if (edits.length) this.publishEdits(edits);
      for (const definition of definitions) this.notify({ kind: 'catalog', type: definition.type.id });
    });
  }

  /**
   * Reports each type as soon as it is defined, before any listener hears of the items that it has changed.
   * The listener must only take note, since the store is in the middle of `defineType`.
   * @internal
   */
  onTypeDefined(listener: (type: string) => void): () => void {
    return register(this.typeListeners, listener);
  }

  toJSON(): Save {
    return toSave(this.store, this.declaredContainers);
  }

  /**
   * A save of some top-level containers, with their bags and unplaced items.
   * @throws TypeError if `only` names what is no top-level container.
   */
  save(options?: SaveOptions): Save {
    return orThrow(() => toSave(this.store, this.declaredContainers, options));
  }

  /** Replaces the state with a save, and clears the history. Never throws; a refusal changes nothing. */
  load(save: JsonSource, options?: LoadOptions): StoreResult<T, C, D> {
    return this.loadOrUnload(
      'load',
      (tx, given) => void loadSave(tx, save, this.declaredContainers, given),
      options,
    );
  }

  /** Removes top-level containers whole, and clears the history. Never throws. */
  detach(containers: readonly string[]): (StoreSuccess<T, C, D> & { readonly save: Save }) | Refusal {
    return this.loadOrUnload('detach', (tx) => ({ save: detach(tx, containers) }));
  }

  /** Adds a save to what is here, and clears the history. `renamed` has new ids by old ones. Never throws. */
  attach(
    save: JsonSource,
    options?: Pick<LoadOptions, 'elapsed'>,
  ): (StoreSuccess<T, C, D> & { readonly renamed: Readonly<Record<string, string>> }) | Refusal {
    return this.loadOrUnload(
      'attach',
      (tx, { elapsed = 0 }) => ({ renamed: attach(tx, save, elapsed) }),
      options,
    );
  }

  /**
   * For a mirror: writes the server's changes without checking them or running rules, clears the history, and
   * publishes the net changes. The last change to an item wins. With `inverted`, it reverts the changes instead.
   * The caller must make sure that the resulting state is valid.
   */
  protected write(
    changes: readonly Change[],
    inverted = false,
    timerChanges: readonly unknown[] = [],
  ): StoreSuccess<T, C, D> {
    const edits = [
      ...orThrow(() => toEdits(this.store, changes, inverted)),
      ...toTimerEdits(this.store, timerChanges as TimerChange[], inverted),
    ];
    this.store.write(edits);
    this.clearHistory();
    return this.publishEdits(edits);
  }

  /**
   * For a mirror: replaces an owner's timers with the server's, unchecked.
   * @internal
   */
  protected setTimers(owner: string, timers: readonly SharedTimer[]): void {
    this.write([], false, replacing(this.store, owner, timers));
  }

  /**
   * For a mirror: from now on `read` gives the time, and no timer ends by itself.
   * @internal
   */
  protected followClock(read: () => number): void {
    this.store.clock.follow(read);
  }

  /**
   * The items that redefining these types could displace, each bag before its contents.
   * @internal
   */
  protected itemsAffectedBy(types: readonly string[]): Item[] {
    return this.store.withContents(this.store.ofTypes(this.declarations.withDescendants(types)));
  }

  /** Every result reaches the listeners through here, so that a mirror can override it to defer results. */
  protected publish(result: Success, command?: Action): void {
    this.published++;
    this.listenerQueue.deliver(this.listeners, result, command);
  }

  protected notify(notice: Notice): void {
    this.listenerQueue.deliver(this.watchers, notice);
  }

  /**
   * Whether a verb or a projection is running. A `check` made from there is not subject to a player's permissions.
   * @internal
   */
  protected get isInCallback(): boolean {
    return this.guard.isBusy;
  }

  private withNotices(remove: () => void): () => void {
    this.rulesChanged();
    return () => {
      remove();
      this.rulesChanged();
    };
  }

  private actorOf(options?: { actor?: string }): string | undefined {
    return options?.actor ?? this.guard.actor ?? this.actor;
  }

  /** Runs a load, an attach or a detach. These skip the rules and clear the history. */
  private loadOrUnload<More extends object>(
    kind: 'load' | 'attach' | 'detach',
    work: (tx: Transaction, options: LoadOptions) => More | undefined,
    options?: unknown,
  ): (StoreSuccess<T, C, D> & More) | Refusal {
    return this.atOneTime(true, () => {
      // `saves.forEach(attach)` and the like pass a second argument that is not meant as options.
      const given = read.isObject(options) ? readLoadOptions(options, 'options') : {};
      const tx = new Transaction(this.store);
      let more: More | undefined;
      const edits = tx.attempt(() => (more = work(tx, given)));
      this.clearHistory();
      const result = toSuccess(toChanges(edits, kind === 'detach'), more, undefined, edits);
      // The clock is in the past while the save catches up, which no listener should see.
      return this.listenerQueue.deferring(() => {
        this.publishEdits(edits, undefined, result);
        if (kind === 'load') this.timedVerbs.cancelAll();
        if (kind === 'detach') this.timedVerbs.cancelOrphans();
        if (given.elapsed) this.store.clock.replay(given.elapsed);
        return result as StoreSuccess<T, C, D> & More;
      });
    });
  }

  /** Runs `work` with `now` constant. If it `writes`, the timers that are due end first. */
  private atOneTime<V>(writes: boolean, work: () => V): V | Refusal {
    const { clock } = this.store;
    // A refusal is caught inside the hold, since each `finally` that it passes throws it again, which is slow.
    return clock.hold(() =>
      orRefusal(() => {
        if (writes) {
          this.checkWritable();
          clock.catchUp();
        }
        return work();
      }),
    );
  }

  private execute(
    input: unknown,
    given: ApplyOptions | undefined,
    mode: ExecutionMode,
  ): StoreResult<T, C, D> {
    return this.atOneTime(mode !== 'check', () => {
      const { store, rules, timedVerbs } = this;
      const options = this.readOptions(given);
      // Only a server sets the `work` hook. Typos in a client's command should not fill the server's log.
      const command = options.hooks?.work ? withoutWarnings(() => readCommand(input)) : readCommand(input);
      const tx = new Transaction(store, options, MAX_WORK);
      const hasRules = rules.exist || options.rule;
      const isBatch = command.op === 'batch';
      const steps = stepsOf(command);
      const stepwise = isBatch && steps.some(({ op }) => op === 'verb');
      const execution = new Execution(this.executionExtensions, tx, options, isBatch);
      const edits = tx.draft(() => {
        for (const step of steps) {
          options.hooks?.step?.(step);
          const perform = () => execution.perform(step);
          const part = stepwise && hasRules ? tx.attemptPart(perform) : void perform();
          if (part) tx.withReverted(part, () => rules.judge(step, toChanges(part, true), options));
        }
      });
      const { actor } = options;
      const result = toSuccess(
        toChanges(edits, true),
        { leftover: tx.leftover, actor },
        execution.steps,
        edits,
      );
      const timed = mode !== 'finish' && execution.timed;
      if (mode === 'check' || timed || hasRules) {
        store.write(invert(edits));
        if (timed) timedVerbs.checkIdle(options);
        rules.judge(command, result.changes, options, stepwise);
        if (timed && mode === 'apply') timedVerbs.start(timed, options);
        if (timed) return toSuccess(read.NOTHING, { started: true, actor }) as StoreSuccess<T, C, D>;
        if (mode === 'check') return result as StoreSuccess<T, C, D>;
        store.write(edits);
      }
      this.undoHistory.record(edits, tx.dependsOnClock);
      return this.publishCommand(edits, command, result, options);
    });
  }

  /** Publishes a command that has landed, and cancels its actor's verb if one of its steps was a `stop-verb`. */
  private publishCommand(
    edits: readonly Edit[],
    command: Command,
    result: Success | undefined,
    options: ApplyOptions,
  ): StoreSuccess<T, C, D> {
    const stops = this.timedVerbs.doing(options) && result?.steps?.some(({ op }) => op === 'stop-verb');
    if (!stops) return this.publishEdits(edits, command, result);
    // The result must be queued before a watcher, told of the stop, can change the store again.
    return this.listenerQueue.deferring(() => {
      this.timedVerbs.stop(options);
      return this.publishEdits(edits, command, result);
    });
  }

  private undoRedo(op: HistoryOp, given?: ApplyOptions): StoreResult<T, C, D> {
    return this.atOneTime(true, () => {
      const options = this.readOptions(given);
      const edits = this.undoHistory.next(op);
      const result = toSuccess(toChanges(edits, op === 'redo'), { actor: options.actor }, undefined, edits);
      this.rules.judge({ op }, result.changes, options);
      this.undoHistory.take(op, edits);
      return this.publishEdits(edits, { op }, result);
    });
  }

  private readOptions(given: ApplyOptions | undefined): ApplyOptions {
    checkApplyOptions(given, 'options');
    return { ...given, actor: this.actorOf(given), hooks: given?.referee ?? given?.hooks };
  }

  private checkWritable(): void {
    this.guard.forbidWriting();
    this.rules.forbidWriting();
    this.listenerQueue.checkLength();
  }

  private publishEdits(
    edits: readonly Edit[],
    command?: Action,
    result: Success = toSuccess(toChanges(edits), {}, undefined, edits),
  ): StoreSuccess<T, C, D> {
    for (const { table, from, to } of edits) if (table === 'items') this.store.forgetListings(from, to);
    this.publish(result, command);
    return result as StoreSuccess<T, C, D>;
  }
}

/** Validates the overrides of an item that the caller has described, which may not have come from a store. */
const withReadOverrides = (item: Shaped): Shaped =>
  item.overrides ? { ...item, overrides: readOverrides(item.overrides, 'overrides') } : item;
