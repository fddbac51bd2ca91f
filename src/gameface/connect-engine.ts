import type { ItemData } from '../model/index.js';
import { type ConnectOptions, type Mirror, open } from '../sync/connect.js';
import type { Link } from '../sync/mirror.js';
import { logErrors, MIRROR_MARK, randomName } from '../sync/protocol.js';
import type { ServeOptions } from '../sync/serve.js';
import { type Engine, type EventOptions, listen, withEngine } from './engine.js';
import { readUpdate, writeCommand } from './messages.js';
import { lookUp } from './translate.js';

export interface ConnectEngineOptions extends EventOptions, ConnectOptions, Pick<ServeOptions, 'allow'> {
  /** Takes names, descriptions, labels and refusals as keys for `engine.translate`. */
  translate?: boolean;
}

function linkTo(options: ConnectEngineOptions): Link {
  const { name = 'inventory', allow = [] } = options;
  const terms = { prefix: MIRROR_MARK + randomName(2), allow, maxLength: Infinity };
  let ready: Engine | undefined;
  let lastSent = 0;
  return {
    send(message, changes) {
      if (message.type === 'hello') ready?.trigger(`${name}:hello`);
      else if (message.seq > lastSent) {
        // The bridge loses nothing, so the game is spared commands that come twice.
        lastSent = message.seq;
        ready!.trigger(`${name}:command`, writeCommand(message, changes!));
      }
    },
    listen: (handler) =>
      withEngine(options, (engine) => {
        ready = engine;
        const translate = (text: string): string => (options.translate && lookUp(engine, text)) || text;
        // Later, so that the cleanups are in place if the game answers at once.
        Promise.resolve().then(() => handler({ type: 'ready' }));
        return (['state', 'changes'] as const).map((type) =>
          listen(engine, `${name}:${type}`, (value: unknown) =>
            logErrors(() =>
              handler({ ...readUpdate(type, value, translate), ...(type === 'state' && { terms }) }),
            ),
          ),
        );
      }),
  };
}

/** Resolves with a mirror of the inventory that the game owns. Its `close()` clears every engine handle. */
export const connectEngine = <T extends string = string, C extends string = string, D = ItemData>(
  options: ConnectEngineOptions = {},
): Promise<Mirror<T, C, D>> => open(linkTo(options), options);
