import type { Action } from '../model/index.js';

/** A command's steps, with its batches opened. */
export const stepsOf = (command: Action): Action[] =>
  command.op === 'batch' ? command.commands.flatMap(stepsOf) : [command];
