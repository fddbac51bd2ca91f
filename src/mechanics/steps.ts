import type { Action } from '../model/index.js';

/** A command's steps, with nested batches flattened. */
export const stepsOf = (command: Action): Action[] =>
  command.op === 'batch' ? command.commands.flatMap(stepsOf) : [command];

/** The ids of the items and containers that a step names. */
export function namedBy(step: Action): (string | undefined)[] {
  const { id, into, target, from, container } = step as Record<string, string | undefined>;
  return [id, into, target, from, container];
}
