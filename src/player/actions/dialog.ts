// Opens, steers, answers and withdraws the player's dialog, whatever it asks.
import { refusalText } from '../../i18n/item-facts.js';
import { text } from '../../i18n/strings.js';
import type { PlayerAction } from '../controls.js';
import type { PlayerController } from '../controller.js';
import {
  NO,
  rangeOf,
  YES,
  type Answer,
  type Dialog,
  type DialogContent,
  type DialogSpec,
} from '../dialog.js';
import type { AskDetail } from '../events.js';
import { answerText, openingText } from '../feedback/dialog-texts.js';
import { clamp } from '../points.js';

type Steps = Partial<Record<PlayerAction, number>>;

const QUANTITY_STEPS: Steps = {
  left: -1,
  right: 1,
  down: -1,
  up: 1,
  'page-down': -10,
  'page-up': 10,
  previous: -10,
  next: 10,
};
const CHOICE_STEPS: Steps = { left: -1, right: 1, up: -1, down: 1, previous: -1, next: 1 };

const say = (player: PlayerController, { panel }: Dialog, words: string): void =>
  player.emit(panel, { kind: 'said', text: words });

/** Without `wanted`, it picks the initial quantity, the first choice that would be accepted, or Yes. */
function withAnswers(
  content: DialogContent,
  wanted?: number,
): DialogContent & Pick<Dialog, 'value' | 'answer' | 'choices'> {
  const { question, answerTo } = content;
  const { min, max } = rangeOf(question);
  const choices = question.choose?.map((_, index) => answerTo(index)) ?? [];
  const initial = question.choose ? choices.findIndex(({ refusal }) => !refusal) : question.quantity?.initial;
  const value = clamp(wanted ?? initial ?? YES, min, max);
  return { question, answerTo, choices, value, answer: choices[value] ?? answerTo(value) };
}

export function openDialog(player: PlayerController, spec: DialogSpec): boolean {
  const { panel } = spec;
  const content = spec.content();
  if (!content) return false;
  closeDialog(player);
  let onClose!: () => void;
  const closed = new Promise<void>((resolve) => (onClose = resolve));
  const dialog: Dialog = { ...withAnswers(content), spec, panel, onClose, isDrawn: false };
  player.set({ dialog, hover: undefined, toast: undefined });
  let isDrawn = true;
  if (spec.kind !== 'cell') {
    const detail = detailOf(player, dialog, closed);
    player.emit(panel, { kind: 'asked', detail, leaveToGame: () => (isDrawn = false) });
  }
  // A listener may have answered at once.
  const now = player.state.dialog;
  if (isDrawn && now?.spec === spec) {
    player.set({ dialog: { ...now, isDrawn } });
    say(player, now, openingText(now));
  }
  return true;
}

/** What a game needs to show the question in a dialog of its own. Once it has closed, the functions do nothing. */
function detailOf(player: PlayerController, dialog: Dialog, closed: Promise<void>): AskDetail {
  const { spec, question, answer } = dialog;
  const isOpen = (): boolean => player.state.dialog?.spec === spec;
  return {
    question,
    command: answer.command!,
    item: spec.items[0],
    closed,
    answer: (value) => isOpen() && answerDialog(player, value),
    cancel: () => void (isOpen() && cancelDialog(player)),
    preview(value) {
      if (!isOpen()) return;
      const { label, refusal } = pickAnswer(player, checkAnswer(player.state.dialog!, value))!;
      return { label, refusal: refusal && refusalText(refusal) };
    },
  };
}

/** Turns a game's answer into a dialog's value. */
export function checkAnswer({ question }: Dialog, value: unknown): number {
  const { min, max } = rangeOf(question);
  if (question.confirm && typeof value === 'boolean') return value ? YES : NO;
  if (Number.isInteger(value) && value === clamp(value as number, min, max)) return value as number;
  const wanted = question.confirm ? 'true or false' : `a whole number from ${min} to ${max}`;
  throw new TypeError(
    `The answer must be ${wanted}, and not ${typeof value === 'string' ? `"${value}"` : String(value)}.`,
  );
}

/** Picks an answer without giving it, and returns what it would do. */
export function pickAnswer(player: PlayerController, wanted: number): Answer | undefined {
  const { dialog } = player.state;
  if (!dialog) return;
  const { min, max } = rangeOf(dialog.question);
  const value = clamp(wanted, min, max);
  const picked = { ...dialog, value, answer: dialog.choices[value] ?? dialog.answerTo(value) };
  player.set({ dialog: picked });
  if (dialog.isDrawn) say(player, picked, answerText(picked));
  return picked.answer;
}

export function closeDialog(player: PlayerController): void {
  const { dialog } = player.state;
  if (!dialog) return;
  player.set({ dialog: undefined });
  dialog.onClose();
}

export function cancelDialog(player: PlayerController): void {
  const { dialog, cursorShown, active } = player.state;
  if (!dialog) return;
  closeDialog(player);
  if (cursorShown && active)
    player.emit(active, { kind: 'pointed', key: player.cursorOf(active), isCarrying: false });
  else if (dialog.isDrawn) say(player, dialog, text('didCancel'));
}

/** The game's answer. It closes the dialog even if the store then refuses. False when there is no dialog. */
export function answerDialog(player: PlayerController, given: unknown): boolean {
  const { dialog } = player.state;
  if (!dialog) return false;
  const value = given === false ? undefined : checkAnswer(dialog, given);
  if (value === undefined || (dialog.question.confirm && value === NO)) cancelDialog(player);
  else {
    // The answer that was last shown is sent as it was, so that a price which has risen since is refused.
    const answer = value === dialog.value ? dialog.answer : (dialog.choices[value] ?? dialog.answerTo(value));
    closeDialog(player);
    answer.accept();
  }
  return true;
}

/** The player's answer. A quantity or a choice that would be refused leaves the dialog open, to pick another. */
export function confirmDialog(player: PlayerController, value = player.state.dialog?.value): void {
  const { dialog } = player.state;
  if (!dialog || value === undefined) return;
  const { refusal, command } = dialog.choices[value] ?? dialog.answer;
  if (!refusal || dialog.question.confirm) return void answerDialog(player, value);
  pickAnswer(player, value);
  player.emit(dialog.panel, { kind: 'refused', refusal, command });
}

/** Follows a change of the store or of the panels. The dialog is withdrawn if what it is about has gone. */
export function refreshDialog(player: PlayerController): void {
  const { dialog } = player.state;
  if (!dialog) return;
  const { spec, isDrawn, value } = dialog;
  const isThere = spec.items.every((item) => player.current(item)?.type === item.type);
  const content = isThere && spec.isStillAsked?.(isDrawn) !== false && spec.content();
  if (!content) withdrawDialog(player);
  // The game's own dialog still shows the range and the price that it was given.
  else if (isDrawn) player.set({ dialog: { ...dialog, ...withAnswers(content, value) } });
}

export function withdrawDialog(player: PlayerController): void {
  const { dialog } = player.state;
  closeDialog(player);
  if (dialog?.isDrawn && dialog.spec.kind !== 'cell') say(player, dialog, text('didCancel'));
}

/** While a dialog is open, no action does anything else. Returns false for one that means nothing in it. */
export function handleDialogAction(player: PlayerController, dialog: Dialog, action: PlayerAction): boolean {
  const { question, value, spec, isDrawn } = dialog;
  if (action === 'cancel' || (action === 'menu' && spec.kind === 'cell')) {
    cancelDialog(player);
    return isDrawn;
  }
  // The keys and the pad belong to the game's own dialog.
  if (!isDrawn) return false;
  const { min, max } = rangeOf(question);
  const step = (question.quantity ? QUANTITY_STEPS : CHOICE_STEPS)[action];
  if (step) pickAnswer(player, question.quantity ? value + step : (value + step + max + 1) % (max + 1));
  else if (action === 'first' || action === 'last') pickAnswer(player, action === 'first' ? min : max);
  else if (action === 'lift' || action === 'use' || action === spec.kind) confirmDialog(player);
  else return false;
  return true;
}
