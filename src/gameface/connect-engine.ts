import type { Change, Item, ItemData } from '../model/index.js';
import { type ConnectOptions, type Mirror, open } from '../sync/connect.js';
import type { Link } from '../sync/mirror.js';
import type { Step } from '../sync/permission.js';
import { idOf, MIRROR_MARK, randomName, type Request, type Update } from '../sync/protocol.js';
import type { ServeOptions } from '../sync/serve.js';
import { type Engine, type EventOptions, listen, withEngine } from './engine.js';
import { toPlain } from './plain.js';
import { lookUp } from './translate.js';

export interface ConnectEngineOptions extends EventOptions, ConnectOptions, Pick<ServeOptions, 'allow'> {
  /** Takes names, descriptions, labels and refusals as keys for `engine.translate`. */
  translate?: boolean;
}

/** What the game sends. */
type GameUpdate = Pick<Update, 'ack' | 'types' | 'containers' | 'items' | 'removed'> & { refusal?: string };

const TEXTS = ['name', 'description', 'label'];

function toUpdate(type: Update['type'], value: unknown, translate: (text: string) => string): Update {
  const { ack, refusal, types, containers, items, removed } = (
    typeof value === 'string' ? JSON.parse(value) : toPlain(value)
  ) as GameUpdate;
  // A struct always has all its fields, so an empty text or list stands for one that is left out.
  const tidy = <Row extends object>(rows?: Row[]): Row[] | undefined =>
    rows?.map((row) => {
      const fields = Object.entries(row).filter(([, field]) => field !== null && field?.length !== 0);
      return Object.fromEntries(
        fields.map(([key, field]) => [key, TEXTS.includes(key) ? translate(field) : field]),
      ) as Row;
    });
  return {
    type,
    ack,
    refused: refusal ? [{ seq: ack!, ok: false, reason: 'denied', message: translate(refusal) }] : [],
    types: tidy(types),
    containers: tidy(containers),
    items: tidy(items),
    removed: removed ?? [],
  };
}

/** Always the same fields, and the outcome too, so that the game can judge it without our packer. */
function toGameCommand({ seq, ids, command }: Request, changes: readonly Change[]): object {
  const { op, id = '' } = command as Step;
  const items = changes.flatMap<Item>(({ after }) => after ?? []);
  const removed = changes.filter(({ before, after }) => before && !after).map(idOf);
  return { seq, op, id, items, removed, ids, json: JSON.stringify(command) };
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
        ready!.trigger(`${name}:command`, toGameCommand(message, changes!));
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
            handler({ ...toUpdate(type, value, translate), ...(type === 'state' && { terms }) }),
          ),
        );
      }),
  };
}

/** Resolves with a mirror of the inventory that the game owns. Its `close()` clears every engine handle. */
export const connectEngine = <T extends string = string, C extends string = string, D = ItemData>(
  options: ConnectEngineOptions = {},
): Promise<Mirror<T, C, D>> => open(linkTo(options), options);
