import type { Command } from '../command-types.js';
import type { Transaction } from '../state/transaction.js';

/** The fields of one kind of command. */
export type CommandFields<Op extends Command['op']> = Omit<Extract<Command, { op: Op }>, 'op'>;

/** Carries out one kind of command, or refuses. The caller rolls back what it wrote before refusing. */
export type Plan<Op extends Command['op']> = (tx: Transaction, command: CommandFields<Op>) => void;
