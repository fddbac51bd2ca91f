import type { ItemData } from '../model/index.js';
import { type ConnectOptions, type Mirror, open } from '../sync/connect.js';
import type { Link } from '../sync/link.js';
import { MIRROR_MARK, PROTOCOL, randomName, type Update } from '../sync/protocol.js';
import type { ServeOptions } from '../sync/serve.js';
import { type Engine, type EventOptions, listen, withEngine } from './engine.js';
import { readUpdate, writeCommand } from './messages.js';
import { lookUp } from './translate.js';

export interface ConnectEngineOptions
  extends EventOptions, ConnectOptions, Pick<ServeOptions, 'allow' | 'verbs' | 'actor'> {
  /** Takes names, descriptions, labels and refusals as keys for `engine.translate`. */
  translate?: boolean;
}

function linkTo(options: ConnectEngineOptions): Link {
  const { name = 'inventory', allow = [], verbs = [], actor } = options;
  if (!Array.isArray(verbs)) throw new TypeError('verbs must be a list of names.');
  const terms = {
    prefix: MIRROR_MARK + randomName(2),
    allow,
    verbs,
    actor,
    maxLength: Infinity,
    protocol: PROTOCOL,
  };
  let ready: Engine | undefined;
  let lastSent = 0;
  // The game's clock runs until the game says that it is paused.
  let running = true;
  return {
    send(message, changes) {
      if (message.type === 'hello') ready?.trigger(`${name}:hello`);
      else if (message.seq > lastSent) {
        // The bridge never loses a message, so retries are not passed on to the game.
        lastSent = message.seq;
        ready!.trigger(`${name}:command`, writeCommand(message, changes!));
      }
    },
    listen: (handler) =>
      withEngine(options, (engine) => {
        ready = engine;
        const translate = (text: string): string => (options.translate && lookUp(engine, text)) || text;
        const read = (type: Update['type'], value: unknown): Update | Error => {
          try {
            const update = readUpdate(type, value, translate);
            running = update.running ?? running;
            return { ...update, running, ...(type === 'state' && { terms }) };
          } catch (error) {
            return error as Error;
          }
        };
        // Deferred, so that the cleanups are registered even if the game answers at once.
        Promise.resolve().then(() => handler({ type: 'ready' }));
        return (['state', 'changes'] as const).map((type) =>
          listen(engine, `${name}:${type}`, (value: unknown) => handler(read(type, value))),
        );
      }),
  };
}

/** Resolves with a mirror of the inventory that the game owns. Its `close()` clears every engine handle. */
export const connectEngine = async <T extends string = string, C extends string = string, D = ItemData>(
  options: ConnectEngineOptions = {},
): Promise<Mirror<T, C, D>> => open(linkTo(options), options);
