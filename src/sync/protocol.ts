// What travels between a mirror and its authority. docs/multiplayer.md describes it.
import type { Change, Command, ContainerSpec, Item, ItemTypeSpec, Refusal } from '../model/index.js';
import { readJson } from '../model/reading/decode.js';
import { hasTag, isObject, isText } from '../model/reading/read.js';

/** Asks for a state. Mirrors of 0.1.0 send only `client` and `invited`. */
export interface Hello {
  type: 'hello';
  /** The mirror's secret name. */
  client: string;
  /**
   * The updates that follow are numbered from here. It is far above any number that the mirror has met, so it
   * tells an old hello from a new one, and an update that was under way from one that follows a lost state.
   */
  from?: number;
  /** The fingerprint of the types that the mirror has. */
  catalog?: string;
  /** An answer to `ready`. A connection that has the mirror already ignores it. */
  invited?: boolean;
  /** A connection that has the mirror already answers with an empty update, whose number shows any loss. */
  ping?: boolean;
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

export type TypeRow = ItemTypeSpec & { readonly id: string };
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
  types?: TypeRow[];
  containers?: ContainerRow[];
  items?: Item[];
  removed?: string[];
  /** In a `state`. */
  terms?: Terms;
  /** In a `state`: the fingerprint of all types. They are left out if the hello had the same. */
  catalog?: string;
}

export interface Terms {
  /** Starts every id that this mirror makes. A new one means that the authority has forgotten the mirror. */
  prefix: string;
  allow: readonly string[];
  maxLength: number;
  verbs?: readonly string[];
  actor?: string;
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

/** A hash of about 64 bits. It follows from the content alone, so it outlasts a restart. */
export function fingerprint(value: unknown): string {
  const text = JSON.stringify(value);
  return [0x9e3779b1, 0x85ebca6b]
    .map((factor) => {
      let hash = text.length;
      for (let at = 0; at < text.length; at++) {
        hash = Math.imul(hash ^ text.charCodeAt(at), factor);
        hash ^= hash >>> 15;
      }
      return hash.toString(36);
    })
    .join('');
}

/** Of text or bytes. Absent for anything else. */
export const lengthOf = (input: unknown): number | undefined =>
  isText(input)
    ? input.length
    : ArrayBuffer.isView(input) || hasTag(input, '[object ArrayBuffer]')
      ? (input as ArrayBuffer).byteLength
      : undefined;

/** Absent unless the text or bytes hold a JSON object. Its fields are still unchecked. */
export function parse<Message>(input: unknown): Message | undefined {
  try {
    const message: unknown = isText(input) ? JSON.parse(input) : lengthOf(input) && readJson(input, '');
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
