import type { Command, Inventory, ItemData, Refusal, Rule } from '../model/index.js';
import { nearMisses, warnOnce } from '../model/reading/near-miss.js';
import * as read from '../model/reading/read.js';
import { orRefusal, orThrow } from '../model/refusal.js';
import type { Channel } from './channel.js';
import { ClientScope } from './client-scope.js';
import type { Client } from './clients.js';
import { CommandRunner } from './command-runner.js';
import { hubOf, type Connection } from './hub.js';
import { OlderClient } from './older-client.js';
import { Outbox } from './outbox.js';
import {
  type Hello,
  idsOf,
  lengthOf,
  logErrors,
  parse,
  PROTOCOL,
  type Request,
  type ServerMessage,
} from './protocol.js';
import {
  RateLimiter,
  CHARACTERS_PER_CREDIT,
  DEFAULT_BURST,
  type Limits,
  readLimits,
} from './rate-limiter.js';
import { ReadonlyContainers } from './readonly-containers.js';

export interface ServeOptions<T extends string = string, C extends string = string, D = ItemData> {
  /** The containers that this player may see and use, with all that is nested in them. */
  containers: readonly string[];
  /** Containers that this player sees, with their bags, but may not use or change. It wins over `containers`. */
  readonly?: readonly string[];
  /** Who this player is, for verbs, rules and listeners. Their mirror is told. */
  actor?: string;
  /** The verbs that this player may give. Default: none. */
  verbs?: readonly string[];
  /** Commands that are denied unless they are named here, such as `add`, and the field `overrides`. Timer commands stay denied. */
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
  /** Replaces what the player sees: a chest opens or closes. Without `readonly`, the read-only containers stay. */
  setContainers(containers: readonly string[], options?: { readonly?: readonly string[] }): void;
}

const KEPT_REFUSALS = 100;
const MAX_NAME_LENGTH = 100;

const warnOfTypos = nearMisses([
  'containers',
  'readonly',
  'actor',
  'verbs',
  'allow',
  'rule',
  'limits',
  'onFault',
]);
const warnOfReadonlyTypos = nearMisses(['readonly']);

function readReadonly(value: unknown): readonly string[] | undefined {
  // A game may already keep a flag of its own under this name.
  if (typeof value === 'boolean')
    warnOnce('readonly', 'flag', 'The option readonly is ignored, since it is not a list of container ids.');
  else if (value !== undefined) return orThrow(() => read.listOf(read.id)(value, 'readonly'));
}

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
  const readonly = new ReadonlyContainers(inventory);
  const outbox = new Outbox(inventory, scope, readonly);
  const runner = new CommandRunner({
    inventory,
    scope,
    readonly,
    outbox,
    limiter,
    rule,
    allow,
    verbs,
    actor,
  });
  const connection: Connection = {
    stale: scope.stale,
    newTypes: outbox.newTypes,
    staleTimers: outbox.staleTimers,
    // Before its hello, a mirror needs no time.
    markClockStale: (onlyIfShown) => client?.connection === connection && outbox.markClockStale(onlyIfShown),
    flush,
  };
  show(options.containers, options);

  let client: Client | undefined;
  let unansweredHello: Hello | undefined;
  let stateLength = 0;

  function show(containers: readonly string[], more?: { readonly?: readonly string[] }): void {
    if (!Array.isArray(containers)) throw new TypeError('containers must be a list of container ids.');
    const ids = readReadonly(more?.readonly);
    if (ids && readonly.set(ids)) outbox.hasNewReadonly = true;
    scope.list([...containers, ...readonly.ids]);
  }

  function send(message: ServerMessage): void {
    logErrors(() => {
      const text = JSON.stringify(message);
      if (message.type === 'state') stateLength = text.length;
      channel.send(text);
    });
  }

  function flush(): void {
    if (runner.isPreparing) return;
    const hello = unansweredHello;
    unansweredHello = undefined;
    const fields = outbox.take(
      hello && {
        refused: client!.refused,
        types: hello.catalog === hub.catalog ? undefined : inventory.types(),
      },
    );
    if (!fields) return;
    // No mirror has said hello on this connection, or its hello was lost or superseded. Invite a new one.
    if (client?.connection !== connection) return send({ type: 'ready' });
    send({
      type: hello ? 'state' : 'changes',
      n: ++client.updates,
      ack: client.ack,
      ...(!outbox.older && { now: inventory.now, running: hub.isClockRunning || undefined }),
      ...(hello && {
        terms: { prefix: client.prefix, allow, maxLength, verbs, actor, protocol: PROTOCOL },
        catalog: hub.catalog,
      }),
      ...fields,
    });
  }

  function handleHello(hello: Hello): void {
    const { client: name, protocol = 1, from = 0, invited, ping } = hello;
    if (client?.name === name && client.connection === connection && (invited || ping)) {
      outbox.wantsAnswer ||= !invited;
      return;
    }
    const known = hub.clients.findOrCreate(name, hub.connections.size, client);
    if (client !== known) {
      // The numbers of another mirror's commands would mean nothing to this one.
      runner.stopVerb();
      release();
    }
    client = known;
    if (from < client.from) return;
    // The first snapshot is free. Later ones cost by their size.
    limiter.credit -= stateLength / CHARACTERS_PER_CREDIT;
    client.from = from;
    client.updates = Math.max(client.updates, from);
    client.connection = connection;
    outbox.older = protocol < PROTOCOL ? new OlderClient(inventory, scope) : undefined;
    unansweredHello = hello;
  }

  function release(): void {
    if (client?.connection !== connection) return;
    client.connection = undefined;
    hub.clients.touch(client);
  }

  function handleCommand(request: Request, isTooFrequent: boolean): void {
    const { seq, after = 0, ids } = request;
    // Ignore commands that come before a hello. The mirror sends them again after it gets the state.
    if (client?.connection !== connection) return void (outbox.wantsAnswer = true);
    if (ids !== idsOf(client.prefix, seq) || after > client.ack || seq <= client.ack) return;
    const { refused: kept } = client;
    client.ack = seq;
    outbox.wantsAnswer = true;
    const noteRefusal = (refusal: Refusal): void => {
      outbox.refused.push({ ...refusal, seq });
      if (kept.push({ ...refusal, seq }) > KEPT_REFUSALS) kept.shift();
    };
    const onVerbEnd = (refusal?: Refusal): void => {
      if (refusal) noteRefusal(refusal);
      hub.flush(connection);
    };
    const result = isTooFrequent ? orRefusal(() => limiter.refuse()) : runner.run(request, onVerbEnd);
    if (!result.ok) noteRefusal(result);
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
  outbox.wantsAnswer ||= !client;
  hub.flush(connection);

  const stop = (): void => {
    runner.stopVerb();
    release();
    hub.leave(connection);
    scope.forget();
    cleanups.pop()?.();
  };
  stop.setContainers = (containers: readonly string[], more?: { readonly?: readonly string[] }): void => {
    warnOfReadonlyTypos(more, 'options');
    show(containers, more);
    hub.flush(connection);
  };
  return stop;
}

const isValidHello = ({ client, protocol = 1, from = 0 }: Hello): boolean =>
  read.isText(client) && !client[MAX_NAME_LENGTH] && [protocol, from].every(Number.isSafeInteger);
