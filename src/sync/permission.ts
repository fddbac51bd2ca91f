import { readCommand, stepsOf } from '../model/commands/index.js';
import type { Command } from '../model/index.js';
import { warnOnce } from '../model/reading/near-miss.js';
import { deny } from '../model/refusal.js';
import { MIRROR_MARK, type Terms } from './protocol.js';

/** What any player may do. A command that the model gains later is denied until it is listed. */
const PLAYER_OPS = [
  'move',
  'swap',
  'split',
  'merge',
  'remove',
  'use',
  'equip',
  'unequip',
  'sort',
  'transfer',
  'verb',
  'stop-verb',
];

/** What no player may do, whatever `allow` says. */
const SERVER_OPS = ['start-timer', 'stop-timer', 'pace-timer'];

/** A command other than a batch, reduced to the fields that permissions depend on. */
export type Step = Pick<Command, 'op'> &
  Partial<Record<'id' | 'into' | 'target' | 'container' | 'from' | 'owner' | 'newId' | 'verb', string>> & {
    overrides?: object;
    quantity?: number;
    existing?: boolean;
    data?: unknown;
    cells?: unknown;
  };

/** The ids of the existing items that a step names. */
export const itemsNamedBy = ({ op, id, into, target }: Step): string[] =>
  op === 'add' ? [] : ([id, into, target].filter(Boolean) as string[]);

/** The ids of the existing containers that a step names. */
export const containersNamedBy = ({ op, from, container }: Step): string[] =>
  op === 'add-container' ? [] : ([from, container].filter(Boolean) as string[]);

/** The id that a step chooses for something new. */
const chosenId = ({ op, id, newId, container }: Step): string | undefined =>
  op === 'split' ? newId : op === 'add' ? id : op === 'add-container' ? container : undefined;

/** Validates an untrusted command, and refuses it if the player is not allowed one of its steps. */
export function readPermitted(input: unknown, { allow, verbs }: Pick<Terms, 'allow' | 'verbs'>): Command {
  const command = readCommand(input);
  for (const step of stepsOf(command) as Step[]) {
    const { op, verb, overrides } = step;
    if (verb && !verbs?.includes(verb)) {
      warnOnce(
        'unlisted verb',
        verb,
        `The verb "${verb}" is denied, since the option verbs does not list it.`,
      );
      deny('');
    }
    if (SERVER_OPS.includes(op) || !(PLAYER_OPS.includes(op) || allow.includes(op))) deny('');
    if (overrides && !allow.includes('overrides')) deny('');
    // Such an id could collide with one that another player's mirror is about to generate.
    if (chosenId(step)?.startsWith(MIRROR_MARK)) deny('');
  }
  return command;
}

/** Refuses what a server of protocol 1 would misread. It drops the fields that it does not know, and runs the rest. */
export function checkForOlderServer(command: Command): void {
  for (const { op, quantity, existing, data, cells } of stepsOf(command) as Step[]) {
    if (op === 'transfer' ? quantity || existing : op === 'add-container' && (data || cells))
      deny('The server is too old for that.');
  }
}

/** Refuses a secret verb in a batch. A later step could fail on purpose after a bad outcome, and so roll it back. */
export function checkSecrecy({ secret }: { secret?: boolean }, isBatched: boolean): void {
  if (secret && isBatched) deny('That must be done on its own.');
}
