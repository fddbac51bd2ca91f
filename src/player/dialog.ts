// A dialog is what the player must answer or cancel before going on: a verb's question, the amount of a split, or
// the menu of an empty cell. Every answer is a number: a quantity, the index of a choice, or YES or NO.
import type { AskedQuestion, Command, Refusal } from '../model/index.js';
import type { Panel } from './panel.js';
import type { DisplayItem } from './projections.js';

export const [NO, YES] = [0, 1];

/** What one answer would do. */
export interface Answer {
  readonly label: string;
  readonly command?: Command;
  /** Why the store would refuse it. */
  readonly refusal?: Refusal;
  /** Called after the dialog has closed. */
  accept(): void;
}

export interface DialogContent {
  readonly question: AskedQuestion;
  answerTo(value: number): Answer;
}

export interface DialogSpec {
  readonly kind: 'verb' | 'split' | 'cell';
  readonly panel: Panel;
  /** The place of the panel that it is drawn beside. Without it, that is the place of the first item. */
  readonly key?: unknown;
  /** The items that it is about. */
  readonly items: readonly DisplayItem[];
  /** False once something else that it depends on has gone, such as the panel that an item comes from. */
  readonly isStillAsked?: (isDrawn: boolean) => boolean;
  /** What it asks, as the store is now. Undefined when there is nothing left to ask. */
  content(): DialogContent | undefined;
}

export interface Dialog extends DialogContent {
  /** The same object for as long as the dialog is open. */
  readonly spec: DialogSpec;
  readonly panel: Panel;
  /** The answer that is picked so far, and what it would do. */
  readonly value: number;
  readonly answer: Answer;
  /** What each choice would do, if the question has choices. */
  readonly choices: readonly Answer[];
  /** False if the game has cancelled `inventory-ask`, to show a dialog of its own. */
  readonly isDrawn: boolean;
  readonly onClose: () => void;
}

/** The lowest and the highest answer. */
export function rangeOf({ quantity, choose }: AskedQuestion): { min: number; max: number } {
  return quantity ?? { min: 0, max: choose ? choose.length - 1 : YES };
}
