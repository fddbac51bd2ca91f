import type { Command, Refusal, VerbCommand, VerbFields } from '../command-types.js';
import type { Timer, TimerId } from '../time/types.js';
import type { DynamicId, Item, Overrides, Rotation } from '../types.js';

/**
 * What a player does that a verb can give a meaning to. `discard` is throwing an item away, and `cell` is the menu
 * of an empty cell.
 */
export type VerbGesture = 'drop' | 'use' | 'transfer' | 'menu' | 'discard' | 'cell';

/** What a verb asks the player first. It has exactly one of `confirm`, `quantity` and `choose`. */
export interface VerbQuestion {
  /** A question such as "Destroy it?". Yes sends the command as it is. */
  readonly confirm?: string;
  /** The answer becomes the command's `quantity`. `initial` is `min` by default. */
  readonly quantity?: { readonly min: number; readonly max: number; readonly initial?: number };
  /** The `args` of the choice that is picked become the command's. */
  readonly choose?: readonly { readonly label: string; readonly args?: unknown }[];
  /** The words above a quantity or a list of choices, such as "Which colour?". */
  readonly text?: string;
}

/** A question that has been checked, and whose range has been filled in and cut to the size of the stack. */
export interface AskedQuestion extends VerbQuestion {
  readonly quantity?: { readonly min: number; readonly max: number; readonly initial: number };
}

/**
 * The way from an offer to its verb's question. Both functions see the store as it is when they are called.
 * @internal
 */
export interface Asking {
  ask(): AskedQuestion | Refusal | undefined;
  /** The offer again, with an answer among its fields. */
  answer(fields: VerbFields): Offer | Refusal;
}

/** A verb command's fields, with its items looked up. `I` is the store. */
export type VerbContextOf<T extends string, C extends string, D, I> = {
  readonly verb: string;
  readonly id: string | undefined;
  readonly item: Item<T, C, D> | undefined;
  readonly target: Item<T, C, D> | undefined;
  /** As given, or else the whole stack, or 1 with no item. */
  readonly quantity: number;
  readonly container: C | DynamicId | undefined;
  readonly x: number | undefined;
  readonly y: number | undefined;
  readonly rotation: Rotation | undefined;
  /** Untrusted input from the player. Validate it before use. */
  readonly args: unknown;
  /**
   * The command as it was given, which tells a `quantity` that was left out from one that was not. The store always
   * sets it.
   */
  readonly command?: VerbCommand<C>;
  readonly inventory: I;
  readonly actor: string | undefined;
  /** The timer that has ended, if a timer gave this verb. No player can set it. */
  readonly timer?: Timer & TimerId;
};

/** A verb whose functions get an `S`. */
export interface VerbOf<S, Planned = Command> {
  /** What the preview, the menu and speech call it. Default: the verb's name. */
  label?: string | { get(context: S): string }['get'];
  /** The label for several marked items that all give this verb, such as one with their total price. */
  groupLabel?(contexts: readonly S[]): string;
  /** The gestures that trigger it. Default: none. */
  on?: readonly VerbGesture[];
  /** Fields for `offers` to add where the gesture gave none, such as the shop that a menu's Sell goes to. */
  defaults?(context: S): VerbFields | undefined;
  /** Whether the verb applies. Default: always. */
  when?(context: S): unknown;
  /** What to ask the player when one of their gestures gives the verb. `apply` never asks. */
  ask?(context: S & { readonly gesture: VerbGesture }): VerbQuestion | undefined | null | false;
  /** Returns the commands to run as one step, or a reason to refuse. A mirror may omit it and wait for its server. */
  plan?(context: S): readonly Planned[] | string;
  /** How long it takes. `apply` then only starts it, and it runs when that time has passed on the store's clock. */
  durationMs?: number | { get(context: S): number }['get'];
  /** A player may undo it. */
  undoable?: boolean;
  /**
   * The player must not know its outcome in advance. A mirror does not predict it, and a served player cannot
   * batch it.
   */
  secret?: boolean;
}

/** A verb that an actor has started, and that has not yet run. */
export interface Doing<C extends string = string> {
  /** What will run at the end. */
  readonly command: VerbCommand<C>;
  readonly label: string;
  /** The whole duration. */
  readonly ms: number;
  readonly left: number;
  /** When it will run, on the store's clock. */
  readonly end: number;
}

/** A verb that a gesture could mean. */
export interface Offer<C extends string = string> {
  readonly command: VerbCommand<C>;
  readonly label: string;
  readonly undoable: boolean;
  /**
   * The verb's label for a group of its own offers. They all have the same function.
   * @internal
   */
  readonly labelGroup?: (offers: readonly Offer[]) => string;
  /**
   * Present if the verb has an `ask`.
   * @internal
   */
  readonly asking?: Asking;
}

/** Something that a grid draws like an item, though the store does not hold it. It is never saved or sent. */
export interface Projection<T extends string = string> {
  readonly type: T | DynamicId;
  readonly x: number;
  readonly y: number;
  /** May be 0, or more than `maxStack`. */
  readonly quantity?: number;
  readonly overrides?: Overrides;
  /** The verb that a gesture on it triggers, with `args`. */
  readonly verb?: string;
  readonly args?: unknown;
  /** How many times its verb could be given at once. A gesture that gives it several times adds `times` to `args`. */
  readonly maxTimes?: number;
  /** The id of a real item. Using the projection uses that item. */
  readonly standsFor?: string;
}
