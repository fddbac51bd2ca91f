// What travels between a mirror and its authority. docs/multiplayer.md describes it.
import type { Change, Command, ContainerSpec, Doing, Item, ItemTypeSpec, Refusal } from '../model/index.js';
import { readJson } from '../model/reading/decode.js';
import { hasTag, isObject, isText } from '../model/reading/read.js';

/** The version of these messages. Releases 0.1.0 and 0.2.0 state none, which counts as 1. */
export const PROTOCOL = 2;

/** Asks for a state. Mirrors of 0.1.0 send only `client` and `invited`. */
export interface Hello {
  type: 'hello';
  /** The mirror's secret name. */
  client: string;
  /** The newest protocol that the mirror can read. */
  protocol?: number;
  /**
   * The server numbers its next updates from here. It is far above any number that the mirror has seen, so the
   * server can recognize an old hello, and the mirror an update that was sent before this hello arrived.
   */
  from?: number;
  /** The fingerprint of the types that the mirror has. */
  catalog?: string;
  /** Set in an answer to `ready`. The server ignores it if this mirror is already connected there. */
  invited?: boolean;
  /**
   * If this mirror is already connected, the server answers with an empty update, whose number reveals any lost
   * one.
   */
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
export type CommandRefusal = Refusal & { readonly seq: number };
export type Use = { readonly seq: number; readonly id: string };

/** A timer without its verb and args. An `ms` of 0 says that it is gone. */
export interface TimerUpdate {
  owner: string;
  key: string;
  ms: number;
  /** Default: `ms`. */
  left?: number;
  /** Default: 1. */
  speed?: number;
  /** Left out while the timer is paused. Default: it follows from `left` and the mirror's clock. */
  end?: number;
}

/** The player's verb that takes time, as started by the command with this `seq`. */
export type VerbUnderWay = Omit<Doing, 'left'> & { readonly seq: number };
/** A game behind `connectEngine` need not know the mirror's clock, so it says what is left. */
export type RelativeVerb = Omit<Doing, 'end'> & { readonly seq: number };
export type VerbOutcome = 'finished' | 'refused' | 'cancelled';

/** Rows as they are now. A `state` replaces all that the mirror has, and `changes` only the rows it names. */
export interface Update {
  type: 'state' | 'changes';
  /** Counts a mirror's updates, so that a lost or repeated one is noticed. */
  n?: number;
  /** The `seq` of the last command that the server has handled. All up to it succeeded, except those in `refused`. */
  ack?: number;
  refused?: CommandRefusal[];
  types?: TypeRow[];
  containers?: ContainerRow[];
  items?: Item[];
  removed?: string[];
  /** The containers that the player may only look at. A `changes` has it only if the list has changed. */
  readonly?: string[];
  /** The items that a plan or a reaction has used, for the player's own command with this `seq`. */
  used?: Use[];
  timers?: TimerUpdate[];
  /** The verb that has started, or how it has ended. A `state` has it only while it is under way. */
  doing?: VerbUnderWay | RelativeVerb | VerbOutcome;
  /** The server's clock. */
  now?: number;
  /** Whether that clock follows real time. Beside a `now`, it is left out if false. */
  running?: boolean;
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
  /** The newest protocol that the server speaks. */
  protocol?: number;
}

export type ServerMessage = Update | { type: 'ready' };

/** The first character of every id that a mirror generates. A player may not choose an id that starts with it. */
export const MIRROR_MARK = '~';

export const idOf = (change: Change): string =>
  change.kind === 'item' ? (change.after ?? change.before)!.id : change.id;

export const idsOf = (prefix: string, seq: number): string => `${prefix}.${seq}.`;

/**
 * A name with about 32 random bits for each word. It falls back to Math.random in Gameface, which has no `crypto`.
 * The name need not be secret there, since the only peer is the game.
 */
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

/** The length of text or bytes, or undefined for anything else. */
export const lengthOf = (input: unknown): number | undefined =>
  isText(input)
    ? input.length
    : ArrayBuffer.isView(input) || hasTag(input, '[object ArrayBuffer]')
      ? (input as ArrayBuffer).byteLength
      : undefined;

/** Returns undefined unless the text or bytes hold a JSON object. It does not validate the fields. */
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
