import type { Command, PlainCommand, Success } from '../model/index.js';
import { same } from '../model/reading/item.js';
import { freeze } from '../model/reading/read.js';
import type { Prediction } from './prediction.js';
import { idOf, type Request, type Update, type Use, type VerbUnderWay } from './protocol.js';
import type { Effects } from './replica.js';

/** A command that a mirror has applied, and that its server has not yet answered. */
export interface PendingCommand {
  readonly request: Request;
  /** The object that the caller passed. The elements use its identity to match a later refusal to their command. */
  readonly given: Command;
  /** The ids that `isPending` reports: items that it changed at first, or that wait for an unpredictable verb. */
  readonly pendingIds: Set<string>;
  /** The steps that the mirror's listeners were told of when it was given. */
  readonly steps: readonly PlainCommand[];
  /** The verb that takes time which it starts, or whether it stops one. */
  readonly starts?: VerbUnderWay;
  readonly stops: boolean;
  /** What it changes now, after the latest replay. */
  effects: Effects;
}

export function toPendingCommand(
  request: Request,
  given: Command,
  { result, awaited, timed }: Prediction & { result: Success },
  now: number,
): PendingCommand {
  const { changes, steps = [] } = result;
  return {
    request,
    given,
    pendingIds: new Set([...changes.map(idOf), ...awaited]),
    steps,
    starts: timed && { ...timed, seq: request.seq, end: now + timed.ms },
    stops: steps.some(({ op }) => op === 'stop-verb'),
    effects: result,
  };
}

/** Whether an update only confirms one command exactly as predicted. The other commands then need no replay. */
export function matchesPrediction(
  { type, types, containers, timers, items = [], removed = [] }: Update,
  answered: PendingCommand[],
): boolean {
  const { changes, timerChanges } = answered[0]?.effects ?? {};
  return (
    type === 'changes' &&
    !types &&
    !containers &&
    !timers &&
    !timerChanges &&
    answered.length === 1 &&
    changes!.every((change) => change.kind === 'item') &&
    same(
      [items, removed],
      [changes!.flatMap(({ after }) => after ?? []), changes!.filter(({ after }) => !after).map(idOf)],
    )
  );
}

/** The uses that the server reports, less those that the mirror had predicted, so that listeners hear each once. */
export function unpredictedUses(used: readonly Use[], pending: readonly PendingCommand[]): PlainCommand[] {
  if (!used.length) return [];
  const predicted = pending.flatMap(({ request: { seq }, steps }) =>
    steps.flatMap((step) => (step.op === 'use' ? { seq, id: step.id } : [])),
  );
  return used.flatMap(({ seq, id }) => {
    const at = predicted.findIndex((use) => use.seq === seq && use.id === id);
    if (at >= 0) predicted.splice(at, 1);
    return at < 0 ? freeze({ op: 'use' as const, id }) : [];
  });
}
