import { stepsOf } from '../model/commands/index.js';
import { type Command, Inventory, type ItemData, type Rule } from '../model/index.js';
import { nearMisses, withoutWarnings } from '../model/reading/near-miss.js';
import * as read from '../model/reading/read.js';
import { orRefusal, orThrow } from '../model/refusal.js';
import {
  RateLimiter,
  CHARACTERS_PER_CREDIT,
  DEFAULT_BURST,
  type Limits,
  readLimits,
} from './rate-limiter.js';
import type { Channel } from './channel.js';
import type { Client } from './clients.js';
import { hubOf, type Connection } from './hub.js';
import { readPermitted } from './permission.js';
import {
  type CommandRefusal,
  type Hello,
  idsOf,
  lengthOf,
  logErrors,
  parse,
  type Request,
  type ServerMessage,
} from './protocol.js';
import { createServerHooks } from './server-hooks.js';
import { ClientScope } from './client-scope.js';

export interface ServeOptions<T extends string = string, C extends string = string, D = ItemData> {
  /** The containers that this player may see and use, with all that is nested in them. */
  containers: readonly string[];
  /** Who this player is, for verbs, rules and listeners. Their mirror is told. */
  actor?: string;
  /** The verbs that this player may give. Default: none. */
  verbs?: readonly string[];
  /** Commands that are denied unless they are named here, such as `add`, and the field `overrides`. */
  allow?: readonly (Command['op'] | 'overrides')[];
  /** Judges this player's commands, before the store's own rules. */
  rule?: Rule<T, C, D>;
  limits?: Limits;
  /**
   * Called for each message that is malformed, too large or too frequent, so that the game can close the
   * connection.
   */
  onFault?: (fault: 'malformed' | 'oversized' | 'too-frequent') => void;
}

/** Call it to stop serving. */
export interface Serving {
  (): void;
  /** Replaces what the player sees: a chest opens or closes. */
  setContainers(containers: readonly string[]): void;
}

const KEPT_REFUSALS = 100;
const MAX_NAME_LENGTH = 100;

const warnOfTypos = nearMisses(['containers', 'actor', 'verbs', 'allow', 'rule', 'limits', 'onFault']);

const readOptions = ({ allow, verbs, actor, limits }: ServeOptions) => ({
  allow: read.listOf(read.text)(allow ?? [], 'allow'),
  verbs: verbs === undefined ? verbs : read.listOf(read.id)(verbs, 'verbs'),
  actor: actor === undefined ? actor : read.text(actor, 'actor'),
  limits: readLimits(limits ?? {}, 'limits'),
});

/**
 * Serves a store to one untrusted player.
 * @throws TypeError for bad options.
 */
export function serve<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  channel: Channel,
  options: ServeOptions<T, C, D>,
): Serving;
export function serve(inventory: Inventory, channel: Channel, options: ServeOptions): Serving {
  warnOfTypos(options, 'options');
  const { rule, onFault } = options;
  const { allow, verbs, actor, limits } = orThrow(() => readOptions(options));
  const { maxLength = 65_536, burst = DEFAULT_BURST, perSecond = 200 } = limits;
  const limiter = new RateLimiter(burst, perSecond);
  const hub = hubOf(inventory);
  const scope = new ClientScope(inventory, (id, isWatched) => hub.watch(connection, id, isWatched));
  const connection: Connection = { stale: scope.stale, newTypes: new Set(), flush };
  scope.list(options.containers);

  let client: Client | undefined;
  // What the next update must answer, apart from the changed rows.
  let unansweredHello: Hello | undefined;
  let wantsAnswer = false;
  const refused: CommandRefusal[] = [];
  let stateLength = 0;

  function send(message: ServerMessage): void {
    logErrors(() => {
      const text = JSON.stringify(message);
      if (message.type === 'state') stateLength = text.length;
      channel.send(text);
    });
  }

  function flush(): void {
    const hello = unansweredHello;
    const types = Array.from(connection.newTypes, (id) => inventory.type(id));
    // A bag in `containers` gets its size from its type, so a new type may have resized it.
    if (types.length) scope.markListedStale();
    const unsent = refused.splice(0);
    const lists = Object.entries({
      refused: hello ? client!.refused : unsent,
      types: hello ? [] : types,
      ...scope.takeRows(!!hello),
    }).filter(([, list]) => list.length);
    const hasUpdate = hello || wantsAnswer || lists.length;
    unansweredHello = undefined;
    wantsAnswer = false;
    connection.newTypes.clear();
    if (!hasUpdate) return;
    // No mirror has said hello on this connection, or its hello was lost or superseded. Invite a new one.
    if (client?.connection !== connection) return send({ type: 'ready' });
    send({
      type: hello ? 'state' : 'changes',
      n: ++client.updates,
      ack: client.ack,
      ...(hello && {
        terms: { prefix: client.prefix, allow, maxLength, verbs, actor },
        catalog: hub.catalog,
        types: hello.catalog === hub.catalog ? undefined : inventory.types(),
      }),
      ...Object.fromEntries(lists),
    });
  }

  function handleHello(hello: Hello): void {
    const { client: name, from = 0, invited, ping } = hello;
    if (client?.name === name && client.connection === connection && (invited || ping)) {
      wantsAnswer ||= !invited;
      return;
    }
    const known = hub.clients.findOrCreate(name, hub.connections.size, client);
    if (client !== known) release();
    client = known;
    if (from < client.from) return;
    // The first snapshot is free. Later ones cost by their size.
    limiter.credit -= stateLength / CHARACTERS_PER_CREDIT;
    client.from = from;
    client.updates = Math.max(client.updates, from);
    client.connection = connection;
    unansweredHello = hello;
  }

  function release(): void {
    if (client?.connection !== connection) return;
    client.connection = undefined;
    hub.clients.touch(client);
  }

  function handleCommand({ seq, after = 0, ids, command: input }: Request, isTooFrequent: boolean): void {
    // Ignore commands that come before a hello. The mirror sends them again after it gets the state.
    if (client?.connection !== connection) return void (wantsAnswer = true);
    if (ids !== idsOf(client.prefix, seq) || after > client.ack || seq <= client.ack) return;
    const { refused: kept } = client;
    client.ack = seq;
    wantsAnswer = true;
    const result = orRefusal(() => {
      if (isTooFrequent) limiter.refuse();
      const command = withoutWarnings(() => readPermitted(input, { allow, verbs }));
      limiter.credit -= stepsOf(command).slice(1).length;
      const options = () => ({ rule, actor, idPrefix: ids, hooks: createServerHooks(scope, limiter) });
      // A game that overrides `apply` may drop the options, and the scope checks with them, so run `check` first.
      const verdict = inventory.apply !== Inventory.prototype.apply && inventory.check(command, options());
      return verdict && !verdict.ok ? verdict : inventory.apply(command, options());
    });
    if (!result.ok) {
      refused.push({ ...result, seq });
      if (kept.push({ ...result, seq }) > KEPT_REFUSALS) kept.shift();
    }
  }

  function receive(input: unknown): void {
    if (!hub.connections.has(connection)) return;
    limiter.begin();
    // A client with no credit is refused. Once it owes a whole burst, its messages are not even parsed.
    if (limiter.credit < -burst) return onFault?.('too-frequent');
    const isTooFrequent = limiter.credit-- < 1;
    const length = lengthOf(input);
    if (length === undefined) return onFault?.('malformed');
    if (length > maxLength) return onFault?.('oversized');
    limiter.credit -= Math.floor(length / CHARACTERS_PER_CREDIT);
    const message = parse<Hello | Request>(input);
    if (message?.type === 'command' && [message.seq, message.after ?? 0].every(Number.isSafeInteger)) {
      handleCommand(message, isTooFrequent);
    } else if (message?.type === 'hello' && isValidHello(message)) {
      if (!isTooFrequent) handleHello(message);
    } else return onFault?.('malformed');
    hub.flush(connection);
    limiter.end();
    if (isTooFrequent) onFault?.('too-frequent');
  }

  hub.join(connection);
  const cleanups = [channel.listen(receive)];
  // A mirror that was there first, or that outlived its last connection, is invited to say hello again.
  wantsAnswer ||= !client;
  hub.flush(connection);

  const stop = (): void => {
    release();
    hub.leave(connection);
    scope.forget();
    cleanups.pop()?.();
  };
  stop.setContainers = (containers: readonly string[]): void => {
    scope.list(containers);
    hub.flush(connection);
  };
  return stop;
}

const isValidHello = ({ client, from = 0 }: Hello): boolean =>
  read.isText(client) && !client[MAX_NAME_LENGTH] && Number.isSafeInteger(from);
