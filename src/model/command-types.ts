import type { AlwaysSet } from './always-set.js';
import type { TimerChange } from './time/types.js';
import type {
  CellSpec,
  ContainerSpec,
  DynamicId,
  Item,
  ItemData,
  Overrides,
  Rotation,
  ShapeSpec,
} from './types.js';

interface Position {
  x?: number;
  y?: number;
  rotation?: Rotation;
}

/** What a verb is given to act on. Each verb decides which of these it needs. */
export interface VerbFields<C extends string = string> extends Position {
  id?: string;
  quantity?: number;
  /** The id of a second item. */
  target?: string;
  container?: C | DynamicId;
  /** The game's own JSON. */
  args?: unknown;
}

/** Runs the first verb of this name whose `when` holds. */
export interface VerbCommand<C extends string = string> extends VerbFields<C> {
  op: 'verb';
  verb: string;
}

/** A request to change the store, as plain JSON. It lands whole or not at all. */
export type Command<T extends string = string, C extends string = string, D = ItemData> =
  | ({
      op: 'add';
      type: T | DynamicId;
      container: C | DynamicId;
      id?: string;
      quantity?: number;
      size?: readonly number[];
      data?: Readonly<Partial<D>>;
      overrides?: Overrides;
      equipped?: boolean;
      partial?: boolean;
      arrange?: boolean;
    } & Position)
  | ({ op: 'move'; id: string; container?: C | DynamicId; arrange?: boolean } & Position)
  | { op: 'swap'; id: string; container?: C | DynamicId; x: number; y: number; rotation?: Rotation }
  | ({ op: 'split'; id: string; quantity: number; newId?: string; container?: C | DynamicId } & Position)
  | { op: 'merge'; id: string; into: string; quantity?: number }
  | { op: 'remove'; id: string; quantity?: number }
  | { op: 'use'; id: string; container?: C | DynamicId }
  | { op: 'equip'; id: string; container?: C | DynamicId }
  | { op: 'unequip'; id: string; container?: C | DynamicId }
  | { op: 'update'; id: string; data?: Readonly<Partial<D>>; quantity?: number; overrides?: Overrides }
  | { op: 'resize-item'; id: string; size: readonly number[]; x?: number; y?: number }
  | { op: 'resize-container'; container: C | DynamicId; columns: number; rows: number }
  | ({ op: 'add-container'; container: string } & ContainerSpec)
  | {
      op: 'update-container';
      container: C | DynamicId;
      data?: ContainerSpec['data'] | null;
      label?: string | null;
      maxWeight?: number | null;
      accepts?: readonly string[] | null;
      shape?: ShapeSpec | null;
      cells?: readonly CellSpec[] | null;
    }
  | { op: 'remove-container'; container: C | DynamicId }
  | { op: 'sort'; container: C | DynamicId; by?: readonly string[] }
  | { op: 'take'; container: C | DynamicId; type: T | DynamicId | `#${string}`; quantity: number }
  | ({ op: 'transfer'; container: C | DynamicId; existing?: boolean } & (
      | { from: C | DynamicId; id?: undefined; quantity?: undefined }
      | { id: string; from?: undefined; quantity?: number }
    ))
  | {
      op: 'start-timer';
      owner: string;
      key: string;
      ms: number;
      /** For a timer that is already part of the way through. Default: `ms`. */
      left?: number;
      /** Default: 1. */
      speed?: number;
      verb?: string;
      args?: unknown;
    }
  | { op: 'stop-verb' }
  | { op: 'stop-timer'; owner: string; key: string }
  | { op: 'pace-timer'; owner: string; key: string; speed: number }
  | VerbCommand<C>
  | { op: 'batch'; commands: readonly Command<T, C, D>[] };

/** A command that is neither a batch nor a verb. */
export type PlainCommand<T extends string = string, C extends string = string, D = ItemData> = Exclude<
  Command<T, C, D>,
  { op: 'batch' | 'verb' }
>;

/** What led to a result: a command, `undo()` or `redo()`. */
export type Action<T extends string = string, C extends string = string, D = ItemData> =
  Command<T, C, D> | { op: 'undo' } | { op: 'redo' };

/** The net change of one item. `before` is undefined for an arrival, `after` for a removal. */
export interface ItemChange<T extends string = string, C extends string = string, D = ItemData> {
  readonly kind: 'item';
  readonly before: Item<T, C, D> | undefined;
  readonly after: Item<T, C, D> | undefined;
  /** Set when the removed item was unplaced. The catalog may not know its type. */
  readonly unplaced?: true;
}

/** A top-level container appeared (no `from`), went (no `to`) or was resized or updated. */
export interface ContainerChange {
  readonly kind: 'container';
  readonly id: string;
  readonly from: ContainerSpec | undefined;
  readonly to: ContainerSpec | undefined;
  readonly before?: undefined;
  readonly after?: undefined;
}

export type Change<T extends string = string, C extends string = string, D = ItemData> =
  ItemChange<T, C, D> | ContainerChange;

export type Reason =
  | 'occupied'
  | 'out-of-bounds'
  | 'no-space'
  | 'too-heavy'
  | 'not-accepted'
  | 'stack-full'
  | 'not-enough'
  | 'cycle'
  | 'locked'
  | 'denied'
  | 'unknown-item'
  | 'unknown-type'
  | 'unknown-container'
  | 'invalid';

/** A command that landed. */
export type Success<T extends string = string, C extends string = string, D = ItemData> = {
  readonly ok: true;
  readonly changes: readonly Change<T, C, D>[];
  /**
   * The plain commands that ran, in order, with those of plans and reactions. The store always sets it. It is not
   * enumerable, so a copy of a result lacks it.
   */
  readonly steps?: readonly PlainCommand<T, C, D>[];
  /**
   * What has happened to timers, if anything. They are kept out of `changes`, whose kinds a listener may rely on.
   * @internal
   */
  readonly timerChanges?: readonly TimerChange[];
  /** The units that a `transfer`, or an `add` with `partial`, left out. In a batch, their sum. */
  readonly leftover?: number;
  /** Set when a verb that takes time has only been started. Nothing has changed yet. */
  readonly started?: true;
  /** Who gave the command, if anyone was named. */
  readonly actor?: string;
};

/** A `Success` that comes from a store, and so has `steps`. */
export type StoreSuccess<T extends string = string, C extends string = string, D = ItemData> = AlwaysSet<
  Success<T, C, D>,
  'steps'
>;

/** A command that changed nothing, and why. */
export interface Refusal {
  readonly ok: false;
  readonly reason: Reason;
  /** For people, in English. */
  readonly message: string;
  /** The id of the item that it is about, where there is one. */
  readonly item?: string;
}

export type Result<T extends string = string, C extends string = string, D = ItemData> =
  Success<T, C, D> | Refusal;

/** A `Result` that comes from a store, and so has `steps` if it is a success. */
export type StoreResult<T extends string = string, C extends string = string, D = ItemData> =
  StoreSuccess<T, C, D> | Refusal;

/** Returns a reason to refuse the changes, or nothing to allow them. It sees the store as it was before them. */
export type Rule<T extends string = string, C extends string = string, D = ItemData> = (proposal: {
  readonly command: Action<T, C, D>;
  readonly changes: readonly Change<T, C, D>[];
  readonly actor?: string;
  /** Set for a batch that holds a verb: the rules have already passed each of its steps. */
  readonly stepwise?: true;
}) => string | undefined | void;

export interface ApplyOptions<T extends string = string, C extends string = string, D = ItemData> {
  /** For the owner of the store: skips the store's rules and `locked`. */
  force?: boolean;
  /** One more rule, for this call only. It judges before the store's own. */
  rule?: Rule<T, C, D>;
  /** Generated ids are this prefix and 1, 2, 3..., skipping those in use. Give each command its own. */
  idPrefix?: string;
  /** Who acts. Verbs and rules are told, and listeners find it on the result. Default: `inventory.actor`. */
  actor?: string;
  /**
   * The connection of a server that has sent the command. A verb that takes time belongs to it.
   * @internal
   */
  doer?: object;
  /** @internal */
  hooks?: ExecutionHooks;
  /**
   * The name under which `serve` of release 0.2.0 passes `hooks`. Ignoring it would turn that server's access
   * checks off.
   * @internal
   */
  referee?: ExecutionHooks;
}

/** A verb that takes time, with the command that will run at its end. */
export interface TimedVerb<C extends string = string> {
  readonly command: VerbCommand<C>;
  readonly label: string;
  readonly ms: number;
}

/** Lets a server or a mirror watch a command as it runs. A hook rejects the command by calling `refuse`. */
export interface ExecutionHooks {
  /**
   * Called before each step: the command itself, or each command of a batch. The store shows the earlier steps. It
   * is not called for the commands of a verb's plan.
   */
  step?(command: Command): void;
  /**
   * Called before any verb's plan runs, nested ones too. `isBatched` says whether the outermost command is a
   * batch.
   */
  verb?(verb: { secret?: boolean; plan?: unknown }, command: VerbCommand, isBatched: boolean): void;
  /** Can replace the refusal of a command that a plan or a reaction has added. The step has been rolled back by then. */
  planRefused?(refusal: Refusal, command: Command): Refusal;
  /** Called when a verb that takes time is started. */
  verbStarted?(verb: TimedVerb): void;
  /** Called when that verb has run, or with nothing when it was cancelled. */
  verbEnded?(result: Result | undefined): void;
  /** Called after each plain command, also of a plan or a reaction, with its own changes and before its reactions. */
  ran?(command: PlainCommand, changes: readonly Change[], isByReaction: boolean): void;
  /** Called whenever work is counted, with the command's total so far. */
  work?(total: number): void;
  /** Lets a verb that has no plan succeed with no changes, as a mirror needs while it waits for its server. */
  allowsMissingPlan?: boolean;
}

/** An event that changes no item. Only a mirror sends `pending`. `refused` is for a command that had seemed to succeed. */
export type Notice =
  | { readonly kind: 'rules' }
  /** The clock has started or stopped following real time, or has jumped. */
  | { readonly kind: 'clock' }
  /** A verb that takes time has started or, with an `outcome`, has ended. */
  | {
      readonly kind: 'doing';
      readonly actor?: string;
      readonly outcome?: 'finished' | 'refused' | 'cancelled';
    }
  | { readonly kind: 'catalog'; readonly type: string }
  | { readonly kind: 'pending'; readonly ids: readonly string[] }
  | { readonly kind: 'refused'; readonly command: Command; readonly refusal: Refusal };
