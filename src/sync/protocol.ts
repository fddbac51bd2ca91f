// What travels between a mirror and its authority. docs/multiplayer.md describes it.
import type { Change, Command, ContainerSpec, Item, ItemTypeSpec, Refusal } from '../model/index.js';
import { isObject } from '../model/reading/read.js';

/** `client` is the mirror's secret name. `invited` marks an answer to `ready`, which may be needless. */
export interface Hello {
  type: 'hello';
  client: string;
  invited?: boolean;
}

export interface Request {
  type: 'command';
  seq: number;
  /** The unanswered command that this one builds on. If that was lost, this one must not land. */
  after?: number;
  /** The prefix of the ids that it makes. */
  ids: string;
  command: Command;
}

export type ContainerRow = ContainerSpec & { readonly id: string };
export type Answer = Refusal & { readonly seq: number };

/** Rows as they are now. A `state` replaces all that the mirror has, and `changes` only the rows it names. */
export interface Update {
  type: 'state' | 'changes';
  /** Counts a mirror's updates, so that a lost or repeated one is noticed. */
  n?: number;
  /** The last command that the rows take account of. Those up to it have landed, unless `refused`. */
  ack?: number;
  refused?: Answer[];
  types?: (ItemTypeSpec & { readonly id: string })[];
  containers?: ContainerRow[];
  items?: Item[];
  removed?: string[];
  /** In a `state`. */
  terms?: Terms;
}

export interface Terms {
  /** Starts every id that this mirror makes. A new one means that the authority has forgotten the mirror. */
  prefix: string;
  allow: readonly string[];
  maxLength: number;
}

export type ServerMessage = Update | { type: 'ready' };

/** Starts the ids that mirrors make, and no id that a player may choose. */
export const MIRROR_MARK = '~';

export const idOf = (change: Change): string =>
  change.kind === 'item' ? (change.after ?? change.before)!.id : change.id;

export const idsOf = (prefix: string, seq: number): string => `${prefix}.${seq}.`;

/** About 32 random bits for each word. Gameface has no `crypto`, and no other player to hide from. */
export function randomName(words: number): string {
  const bits = new Uint32Array(words).map(() => Math.random() * 2 ** 32);
  globalThis.crypto?.getRandomValues(bits);
  return Array.from(bits, (word) => word.toString(36)).join('');
}

/** Absent unless the text is a JSON object. Its fields are still unchecked. */
export function parse<Message>(text: string): Message | undefined {
  try {
    const message: unknown = JSON.parse(text);
    return isObject(message) ? (message as Message) : undefined;
  } catch {
    return undefined;
  }
}

/** A transport that throws has lost the message, and the protocol copes with that. */
export function logErrors(work: () => void): void {
  try {
    work();
  } catch (error) {
    console.error(error);
  }
}
