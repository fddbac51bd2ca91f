import { readCommand } from '../model/commands/index.js';
import type { Command } from '../model/index.js';
import { refuse } from '../model/refusal.js';
import { MIRROR_MARK } from './protocol.js';

/** What any player may do. A command that the model gains later is denied until it is listed. */
const PLAYER_OPS = ['move', 'swap', 'split', 'merge', 'remove', 'use', 'equip', 'unequip', 'sort'];

/** A command that is no batch, seen as the ids that it may name. */
export type Step = Pick<Command, 'op'> & Partial<Record<'id' | 'into' | 'container' | 'newId', string>>;

export const stepsOf = (command: Command): Step[] =>
  command.op === 'batch' ? command.commands.flatMap(stepsOf) : [command];

/** The id that a step chooses for something new. */
export const chosenId = ({ op, id, newId, container }: Step): string | undefined =>
  op === 'split' ? newId : op === 'add' ? id : op === 'add-container' ? container : undefined;

export const deny = (message = 'That is not allowed.'): never => refuse('denied', message);

/** Reads an untrusted command, and refuses it if any step is not a player's to take. */
export function readPermitted(input: unknown, allow: readonly string[]): Command {
  const command = readCommand(input);
  for (const step of stepsOf(command)) {
    if (!PLAYER_OPS.includes(step.op) && !allow.includes(step.op)) deny();
    // It could take the id that another player's split is about to make.
    if (chosenId(step)?.startsWith(MIRROR_MARK)) deny();
  }
  return command;
}
