// Puts the questions of a command's verbs to the player, and sends the command with their answers.
import type { AskedQuestion, Command, Refusal, VerbFields } from '../../model/index.js';
import type { PlayerController } from '../controller.js';
import type { Answer, DialogContent, DialogSpec } from '../dialog.js';
import type { Panel } from '../panel.js';
import type { DisplayItem } from '../projections.js';
import { isRefusal, labelOfAll, offered, offeredFor } from '../resolvers/verbs.js';
import { openDialog } from './dialog.js';
import { refuse } from './refusals.js';

/** When marked items each ask for a confirmation, the dialog lists this many of their texts. */
const MOST_LINES = 5;

/** A verb of the command that has a question. */
interface Unanswered {
  readonly step: Command;
  readonly question: AskedQuestion;
}

const stepsOf = (command: Command): Command[] =>
  command.op === 'batch' ? command.commands.flatMap(stepsOf) : [command];

const withSteps = (command: Command, replaced: ReadonlyMap<Command, Command>): Command =>
  command.op === 'batch'
    ? { ...command, commands: command.commands.map((step) => withSteps(step, replaced)) }
    : (replaced.get(command) ?? command);

const askOf = (step: Command): AskedQuestion | Refusal | undefined => offered.get(step)?.asking?.ask();

/** Why a question cannot be put: its `ask` has failed, or not even its least quantity can be given. */
function refusalOf(step: Command, question: ReturnType<typeof askOf>): Refusal | undefined {
  if (!question || isRefusal(question)) return question;
  const least = question.quantity && offered.get(step)!.asking!.answer({ quantity: question.quantity.min });
  return least && isRefusal(least) ? least : undefined;
}

/** One answer serves all confirmations, and all lists of the same choices. Each stack has a quantity of its own. */
const shareAnswer = (a: AskedQuestion, b: AskedQuestion): boolean =>
  a.confirm ? !!b.confirm : !!a.choose && JSON.stringify(a) === JSON.stringify(b);

function joined(group: readonly Unanswered[]): AskedQuestion {
  const { question } = group[0]!;
  const lines = [...new Set(group.map((each) => each.question.confirm))];
  if (lines.length > MOST_LINES) lines.splice(MOST_LINES - 1, Infinity, '...');
  return question.confirm ? { confirm: lines.join('\n') } : question;
}

/** Returns a test of whether the items and the shown containers that a command names are all still there. */
function watchNamed(player: PlayerController, panel: Panel, command: Command): DialogSpec['isStillAsked'] {
  const steps = stepsOf(command);
  const fields = steps as VerbFields[];
  const items = [
    ...steps.flatMap((step) => offeredFor.get(step) ?? []),
    ...fields.flatMap(({ target }) => player.inventory.item(target ?? '') ?? []),
  ];
  const named = [panel.container?.id, ...[...items, ...fields].map(({ container }) => container)];
  const inPlay = (panels: Panel[]): (string | undefined)[] =>
    panels.flatMap(({ container, controls }) => (controls.kind.isStorage ? container?.id : []));
  const containers = inPlay(player.shown()).filter((id) => named.includes(id));
  return (isDrawn) => {
    // The game's own dialog may hide the panels without closing them.
    const now = inPlay(player.ordered().filter((each) => (!isDrawn && each.isOpen) || each.isShown));
    return items.every((item) => player.current(item)) && containers.every((id) => now.includes(id));
  };
}

/** Where the player is looking: at the place of a drop, or else at the item, or else at the cursor. */
function keyOfGesture(player: PlayerController, panel: Panel, item?: DisplayItem): unknown {
  const { released } = player.state;
  if (released?.carry.target === panel && !released.returns) return released.carry.key;
  return item?.container === panel.container?.id ? undefined : player.cursorOf(panel);
}

function askInTurn(
  player: PlayerController,
  panel: Panel,
  command: Command,
  unanswered: readonly Unanswered[],
  send: (answered: Command) => void,
): void {
  const [first] = unanswered;
  if (!first) return send(command);
  const group = unanswered.filter((each) => each === first || shareAnswer(first.question, each.question));
  const rest = unanswered.filter((each) => !group.includes(each));
  const steps = group.map(({ step }) => step);

  function answerWith(fields?: VerbFields): Answer {
    const replaced = new Map<Command, Command>();
    for (const step of fields ? steps : []) {
      const offer = offered.get(step)!.asking!.answer(fields!);
      if (isRefusal(offer)) {
        const accept = (): void => refuse(player, panel, offer, command);
        return { label: labelOfAll(steps)!, command, refusal: offer, accept };
      }
      offered.set(offer.command, offer);
      if (offeredFor.has(step)) offeredFor.set(offer.command, offeredFor.get(step)!);
      replaced.set(step, offer.command);
    }
    const answered = withSteps(command, replaced);
    const result = player.inventory.check(answered);
    return {
      label: labelOfAll(steps.map((step) => replaced.get(step) ?? step))!,
      command: answered,
      refusal: result.ok ? undefined : result,
      accept: () => askInTurn(player, panel, answered, rest, send),
    };
  }

  function content(): DialogContent | undefined {
    // A range follows the size of its stack. Any other question stays as it was put.
    if (first!.question.quantity) {
      const question = askOf(first!.step);
      if (!question || isRefusal(question) || !question.quantity) return;
      return { question, answerTo: (quantity) => answerWith({ quantity }) };
    }
    const question = joined(group);
    const { choose } = question;
    return { question, answerTo: (index) => answerWith(choose && { args: choose[index]!.args }) };
  }

  const items = steps.flatMap((step) => offeredFor.get(step) ?? []);
  const key = keyOfGesture(player, panel, items[0]);
  openDialog(player, {
    kind: 'verb',
    panel,
    key,
    items,
    content,
    isStillAsked: watchNamed(player, panel, command),
  });
}

/**
 * Calls `send` once the player has answered every question of a command's verbs. Returns undefined, and does
 * nothing, if none of them asks. Returns false if the command is refused without asking.
 */
export function askFirst(
  player: PlayerController,
  panel: Panel,
  command: Command,
  send: (answered: Command) => void,
): boolean | undefined {
  const asked = stepsOf(command).map((step) => ({ step, question: askOf(step) }));
  const unanswered = asked.filter(({ question }) => question);
  if (!unanswered.length) return;
  const result =
    asked.map(({ step, question }) => refusalOf(step, question)).find(Boolean) ??
    player.inventory.check(command);
  if (result.ok) askInTurn(player, panel, command, unanswered as Unanswered[], send);
  else refuse(player, panel, result, command);
  return result.ok;
}
