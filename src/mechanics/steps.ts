import type { Action } from '../model/index.js';

/** A command's steps, with nested batches flattened. */
export const stepsOf = (command: Action): Action[] =>
  command.op === 'batch' ? command.commands.flatMap(stepsOf) : [command];
