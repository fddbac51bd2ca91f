// Draws a question, or the menu of an empty cell.
import { html, nothing, type TemplateResult } from 'lit';
import { boxOf, pointOf } from '../../../dom/boxes.js';
import { refusalText, shareOf } from '../../../i18n/item-facts.js';
import { text } from '../../../i18n/strings.js';
import type { Dispatch } from '../../../player/actions/intents.js';
import { NO, rangeOf, YES, type Dialog } from '../../../player/dialog.js';
import { amountText, promptText, subjectText } from '../../../player/feedback/dialog-texts.js';
import { art } from '../../shared/art.js';
import { styled } from '../../shared/styled.js';
import type { ViewConfig } from '../render-state.js';
import { button } from './button.js';

const cancelButton = (dispatch: Dispatch, isChosen = false): TemplateResult =>
  button({ action: 'cancel', label: text('cancel'), look: 'reply', isChosen }, () =>
    dispatch({ kind: 'cancel-dialog' }),
  );

function quantityPicker(dialog: Dialog, dispatch: Dispatch): TemplateResult {
  const { min, max } = rangeOf(dialog.question);
  const pick = (value: number): void => dispatch({ kind: 'pick', value });
  const slide = (event: MouseEvent | TouchEvent): void => {
    const at = 'touches' in event ? event.touches[0] : (event.buttons || event.type === 'mousedown') && event;
    const { left, right } = boxOf(event.currentTarget as Element);
    if (!at || right <= left) return;
    // With more units than pixels, the outermost pixels must still reach the ends of the range.
    const share = (at.clientX - left - 2) / (right - left - 4);
    const value = Math.max(min, Math.min(max, min - 1 + Math.ceil(share * (max - min + 1))));
    if (value !== dialog.value) pick(value);
  };
  return html`<div class="amount" dir="ltr">
    ${button({ action: 'fewer', label: '-', name: text('fewer'), look: 'step' }, () => pick(dialog.value - 1))}
    <div
      class="slider"
      role="slider"
      tabindex="-1"
      aria-label=${text('quantity')}
      aria-valuemin=${min}
      aria-valuemax=${max}
      aria-valuenow=${dialog.value}
      @mousedown=${slide}
      @mousemove=${slide}
      @touchmove=${slide}
    >
      <div class="slid" ${styled(`width:${shareOf(dialog.value - min + 1, max - min + 1)}`)}>
        <div class="knob"></div>
      </div>
      <span dir="auto">${amountText(dialog)}</span>
    </div>
    ${button({ action: 'more', label: '+', name: text('more'), look: 'step' }, () => pick(dialog.value + 1))}
  </div>`;
}

const choiceButtons = ({ spec, question, choices, value }: Dialog, dispatch: Dispatch): TemplateResult[] =>
  choices.map(({ command, refusal }, index) =>
    button(
      {
        action: spec.kind === 'cell' && command?.op === 'verb' ? command.verb : `choice-${index}`,
        label: question.choose![index]!.label,
        look: 'choice',
        isChosen: index === value,
        disabled: refusal && refusalText(refusal),
      },
      (event) => dispatch({ kind: 'answer', value: index, at: pointOf(event) }),
    ),
  );

/** The button that says yes, with the verb's label, and Cancel. */
function replies({ question, answer, value }: Dialog, dispatch: Dispatch): TemplateResult {
  const { label, refusal } = answer;
  const isNo = !!question.confirm && value === NO;
  const look = `reply ${refusal ? 'disabled' : 'primary'}`;
  const confirm = (event: MouseEvent): void =>
    dispatch({ kind: 'answer', value: question.confirm ? YES : value, at: pointOf(event) });
  return html`<div class="objection">${refusal ? refusalText(refusal) : ''}</div>
    <div class="replies">
      ${button({ action: 'confirm', label, name: label, look, isChosen: !isNo }, confirm)}
      ${cancelButton(dispatch, isNo)}
    </div>`;
}

function heading({ tokenOf }: ViewConfig, dialog: Dialog, redraw: () => void): unknown {
  const { items } = dialog.spec;
  if (!items[0]) return nothing;
  const { image, rarity } = dialog.panel.typeOf(items[0]);
  const picture = art(image, redraw, { columns: 1, rows: 1 });
  const token = items.length === 1 && tokenOf(rarity);
  return html`<div class="title subject">
    ${picture ? html`<div class="portrait">${picture}</div>` : nothing}
    <div class="names">
      <span class="name" ${styled(token ? `color:var(${token})` : '')}>${subjectText(dialog)}</span>
    </div>
  </div>`;
}

// The role is not `dialog`, since the focus stays on the view and the live region speaks for the question.
export function dialogCard(
  config: ViewConfig,
  dialog: Dialog,
  dispatch: Dispatch,
  redraw: () => void,
): TemplateResult {
  const { quantity, choose } = dialog.question;
  if (dialog.spec.kind === 'cell') {
    return html`<div part="details" class="card details">
      <div part="menu" class="choices" role="group" aria-label=${text('actions')}>
        ${choiceButtons(dialog, dispatch)}
      </div>
    </div>`;
  }
  const prompt = promptText(dialog);
  return html`<div
    part=${quantity ? 'question picker' : 'question'}
    class="card question"
    role="group"
    aria-label=${prompt}
  >
    ${heading(config, dialog, redraw)}
    <div class="prompt">${prompt}</div>
    ${quantity ? quantityPicker(dialog, dispatch) : nothing}
    ${
      choose
        ? html`<div class="choices">${choiceButtons(dialog, dispatch)}</div>
            <div class="replies apart">${cancelButton(dispatch)}</div>`
        : replies(dialog, dispatch)
    }
  </div>`;
}
