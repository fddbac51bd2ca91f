import type { Inventory, ItemData } from '../model/index.js';
import { nearMisses } from '../model/reading/near-miss.js';
import type { Channel } from './channel.js';
import { type Link, toLink } from './link.js';
import { MirrorStore } from './mirror.js';

export interface ConnectOptions {
  /** The milliseconds of silence after which connecting fails, or pending commands roll back. Default: 5,000. */
  timeout?: number;
  /**
   * The milliseconds of silence after which an idle mirror asks whether it has missed anything. For a channel
   * that can lose a message and stay open. Default: never.
   */
  heartbeat?: number;
}

/** A store that applies a command at once, and lets its authority confirm it or roll it back. */
export interface Mirror<T extends string = string, C extends string = string, D = ItemData> extends Inventory<
  T,
  C,
  D
> {
  /** Carries on over a new channel: catches up, and sends again what has not arrived. */
  reconnect(channel: Channel): void;
  /** Stops listening and rolls back what is pending. The channel stays open. */
  close(): void;
}

const warnOfTypos = nearMisses(['timeout', 'heartbeat']);

/** @internal */
export function open<M>(link: Link, options: ConnectOptions): Promise<M> {
  warnOfTypos(options, 'options');
  const { timeout = 5000, heartbeat } = options;
  return new Promise((resolve, reject) => {
    if (!(timeout > 0)) throw new TypeError('timeout must be a number above 0.');
    if (!((heartbeat ?? 1) > 0)) throw new TypeError('heartbeat must be a number above 0.');
    new MirrorStore(link, { timeout, heartbeat }, (mirror, error) =>
      error ? reject(error) : resolve(mirror as M),
    );
  });
}

/** Resolves with a mirror of what `serve` shows this player. Rejects when the authority does not answer. */
export const connect = <T extends string = string, C extends string = string, D = ItemData>(
  channel: Channel,
  options: ConnectOptions = {},
): Promise<Mirror<T, C, D>> => open(toLink(channel), options);
