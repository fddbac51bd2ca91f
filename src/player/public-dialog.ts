// The open dialog as a game sees it: a question, or the menu of an empty cell.
import type { VerbCommand } from '../model/index.js';
import { refusalText } from '../i18n/item-facts.js';
import type { Answer, Dialog } from './dialog.js';
import { promptText } from './feedback/dialog-texts.js';
import type { Menu, Question } from './public-types.js';

const reasonOf = ({ refusal }: Answer): string | undefined => refusal && refusalText(refusal);

export function questionOf(dialog: Dialog): Question | undefined {
  const { spec, question, value, answer, choices } = dialog;
  if (spec.kind === 'cell') return;
  const [item, ...others] = spec.items;
  const choose = question.choose?.map((choice, index) => {
    const disabled = reasonOf(choices[index]!);
    return disabled ? { ...choice, disabled } : choice;
  });
  const { label } = answer;
  return {
    ...question,
    ...(choose && { choose }),
    item,
    others,
    text: promptText(dialog),
    value,
    label,
    refusal: reasonOf(answer),
  };
}

export function cellMenuOf({ spec, choices, value }: Dialog): Menu | undefined {
  if (spec.kind !== 'cell') return;
  const entries = choices.map((choice) => ({
    id: (choice.command as VerbCommand).verb,
    label: choice.label,
    disabled: reasonOf(choice),
  }));
  return { item: undefined, entries, index: value };
}
