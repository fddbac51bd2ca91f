import type { Action, AskedQuestion, Change, Command, Item, Refusal } from '../model/index.js';
import type { Carry } from './carry.js';
import type { InputDevice, PlayerAction } from './controls.js';
import type { Panel } from './panel.js';
import type { Point } from './points.js';

/** `keep` means that something is still in hand after a `put`: the rest of a stack, or a displaced item. */
export type CarryStep = 'lift' | 'keep' | 'aim' | 'turn' | 'put' | 'cancel';

export interface CarryEvent {
  readonly kind: 'carried';
  readonly step: CarryStep;
  readonly carry: Carry;
  /** The store has refused the drop itself. */
  readonly isRefused?: boolean;
}

export interface AppliedEvent {
  readonly kind: 'landed';
  readonly changes: readonly Change[];
  readonly command: Action;
  /** The item that the command's `id` named, as it was before the command. */
  readonly item?: Item;
  /** The items that were used, also inside a verb, as they were before. */
  readonly used: readonly Item[];
  /** The item to flash and to announce: the named one as it is now, or else the stack or copy that was made. */
  readonly outcome?: Item;
  /** The label of the verb, if it is one. */
  readonly label?: string;
  /** The label of the panel that shows the outcome. */
  readonly home: string;
  /** What speech calls the outcome's place, if its view has a name for that. */
  readonly position?: string;
}

/** A question that the player is about to be asked, with the means to answer it. */
export interface AskDetail {
  readonly question: AskedQuestion;
  /** The command as it would be sent with the initial answer. For several marked items, it is a batch. */
  readonly command: Command;
  /** The item that the question is about. Absent for a verb of an empty cell. */
  readonly item?: Item;
  /**
   * Answers with true, a quantity, or the index of a choice. Returns false if the question has closed already.
   * @throws TypeError for a value that is no answer to this question.
   */
  answer(value: boolean | number): boolean;
  cancel(): void;
  /** The verb's label for an answer, such as "Buy for 12", and why that answer would be refused. */
  preview(value: boolean | number): { readonly label: string; readonly refusal?: string } | undefined;
  /** Resolves when the question has been answered, cancelled or withdrawn. */
  readonly closed: Promise<void>;
}

/** What has just happened on a panel. A view draws the state, and turns these into DOM events and speech. */
export type PlayerEvent =
  | AppliedEvent
  | { readonly kind: 'changed'; readonly changes: readonly Change[] }
  | { readonly kind: 'refused'; readonly refusal: Refusal; readonly command?: Command }
  | CarryEvent
  | { readonly kind: 'dropped'; readonly item: Item; readonly quantity: number; readonly point?: Point }
  | { readonly kind: 'asked'; readonly detail: AskDetail; readonly leaveToGame: () => void }
  /** The player gives an action with the cursor on `item`, and the game may take it over. */
  | {
      readonly kind: 'action';
      readonly action: PlayerAction;
      readonly item?: Item;
      readonly leaveToGame: () => void;
    }
  | { readonly kind: 'selected'; readonly item: Item }
  /** The cursor has come to a place. */
  | { readonly kind: 'pointed'; readonly key: unknown; readonly isCarrying: boolean }
  /** The cursor has come from another panel, and the focus may follow. */
  | { readonly kind: 'crossed'; readonly from: Panel }
  /** The element is asked to mark these, since the player has marked or unmarked `item`. */
  | { readonly kind: 'marked'; readonly ids: readonly string[]; readonly item?: Item }
  | { readonly kind: 'slot'; readonly slot: number; readonly cell: Point }
  | { readonly kind: 'said'; readonly text: string }
  | { readonly kind: 'open-bag'; readonly item: Item; readonly byCursor: boolean }
  | { readonly kind: 'device'; readonly device: InputDevice }
  | { readonly kind: 'close' };
