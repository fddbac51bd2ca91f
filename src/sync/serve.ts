import { stepsOf } from '../model/commands/index.js';
import { type Command, Inventory, type ItemData, type Rule } from '../model/index.js';
import { nearMisses, withoutWarnings } from '../model/reading/near-miss.js';
import * as read from '../model/reading/read.js';
import { orRefusal, orThrow } from '../model/refusal.js';
import { Allowance, CHARACTERS_PER_CREDIT, DEFAULT_BURST, type Limits, readLimits } from './allowance.js';
import type { Channel } from './channel.js';
import type { Client } from './clients.js';
import { hubOf, type Seat } from './hub.js';
import { readPermitted } from './permission.js';
import {
  type Answer,
  type Hello,
  idsOf,
  lengthOf,
  logErrors,
  parse,
  type Request,
  type ServerMessage,
} from './protocol.js';
import { createReferee } from './referee.js';
import { Sight } from './sight.js';

export interface ServeOptions<T extends string = string, C extends string = string, D = ItemData> {
  /** What this player sees and touches, with all that nests in it. */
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
  /** Hears of each message that is turned away for its form or its rate, so that the game can end the connection. */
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

const warnOfSlips = nearMisses(['containers', 'actor', 'verbs', 'allow', 'rule', 'limits', 'onFault']);

const readOptions = ({ allow, verbs, actor, limits }: ServeOptions) => ({
  allow: read.listOf(read.text)(allow ?? [], 'allow'),
  verbs: verbs === undefined ? verbs : read.listOf(read.id)(verbs, 'verbs'),
  actor: actor === undefined ? actor : read.text(actor, 'actor'),
  limits: readLimits(limits ?? {}, 'limits'),
});

/**
 * Serves a store to one player, who is trusted with nothing.
 * @throws TypeError for bad options.
 */
export function serve<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  channel: Channel,
  options: ServeOptions<T, C, D>,
): Serving;
export function serve(inventory: Inventory, channel: Channel, options: ServeOptions): Serving {
  warnOfSlips(options, 'options');
  const { rule, onFault } = options;
  const { allow, verbs, actor, limits } = orThrow(() => readOptions(options));
  const { maxLength = 65_536, burst = DEFAULT_BURST, perSecond = 200 } = limits;
  const allowance = new Allowance(burst, perSecond);
  const hub = hubOf(inventory);
  const sight = new Sight(inventory, (id, isWatched) => hub.watch(seat, id, isWatched));
  const seat: Seat = { stale: sight.stale, newTypes: new Set(), flush };
  sight.list(options.containers);

  let client: Client | undefined;
  // What the next update has to say, beside the rows.
  let greeting: Hello | undefined;
  let wantsAnswer = false;
  const refused: Answer[] = [];
  let stateLength = 0;

  function send(message: ServerMessage): void {
    logErrors(() => {
      const text = JSON.stringify(message);
      if (message.type === 'state') stateLength = text.length;
      channel.send(text);
    });
  }

  function flush(): void {
    const hello = greeting;
    const types = Array.from(seat.newTypes, (id) => inventory.type(id));
    // A listed bag has its size from its type.
    if (types.length) sight.reviewListed();
    const unsent = refused.splice(0);
    const lists = Object.entries({
      refused: hello ? client!.refused : unsent,
      types: hello ? [] : types,
      ...sight.takeRows(!!hello),
    }).filter(([, list]) => list.length);
    const hasNews = hello || wantsAnswer || lists.length;
    greeting = undefined;
    wantsAnswer = false;
    seat.newTypes.clear();
    if (!hasNews) return;
    // A mirror that listens here, and whose hello was lost or overtaken, now says it again.
    if (client?.connection !== seat) return send({ type: 'ready' });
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

  function greet(hello: Hello): void {
    const { client: name, from = 0, invited, ping } = hello;
    if (client?.name === name && client.connection === seat && (invited || ping)) {
      wantsAnswer ||= !invited;
      return;
    }
    const known = hub.clients.recall(name, hub.seats.size, client);
    if (client !== known) release();
    client = known;
    if (from < client.from) return;
    // The first snapshot is free. Later ones cost by their size.
    allowance.credit -= stateLength / CHARACTERS_PER_CREDIT;
    client.from = from;
    client.updates = Math.max(client.updates, from);
    client.connection = seat;
    greeting = hello;
  }

  function release(): void {
    if (client?.connection !== seat) return;
    client.connection = undefined;
    hub.clients.touch(client);
  }

  function answer({ seq, after = 0, ids, command: input }: Request, isTooFrequent: boolean): void {
    // The mirror sends again what is ignored here, once it has been greeted.
    if (client?.connection !== seat) return void (wantsAnswer = true);
    if (ids !== idsOf(client.prefix, seq) || after > client.ack || seq <= client.ack) return;
    const { refused: kept } = client;
    client.ack = seq;
    wantsAnswer = true;
    const result = orRefusal(() => {
      if (isTooFrequent) allowance.refuse();
      const command = withoutWarnings(() => readPermitted(input, { allow, verbs }));
      allowance.credit -= stepsOf(command).slice(1).length;
      const options = () => ({ rule, actor, idPrefix: ids, referee: createReferee(sight, allowance) });
      // A game's own `apply` may drop the options, and sight with them.
      const verdict = inventory.apply !== Inventory.prototype.apply && inventory.check(command, options());
      return verdict && !verdict.ok ? verdict : inventory.apply(command, options());
    });
    if (!result.ok) {
      refused.push({ ...result, seq });
      if (kept.push({ ...result, seq }) > KEPT_REFUSALS) kept.shift();
    }
  }

  function receive(input: unknown): void {
    if (!hub.seats.has(seat)) return;
    allowance.begin();
    // A player in debt is refused. One who is deep in debt is not even read.
    if (allowance.credit < -burst) return onFault?.('too-frequent');
    const isTooFrequent = allowance.credit-- < 1;
    const length = lengthOf(input);
    if (length === undefined) return onFault?.('malformed');
    if (length > maxLength) return onFault?.('oversized');
    allowance.credit -= Math.floor(length / CHARACTERS_PER_CREDIT);
    const message = parse<Hello | Request>(input);
    if (message?.type === 'command' && [message.seq, message.after ?? 0].every(Number.isSafeInteger)) {
      answer(message, isTooFrequent);
    } else if (message?.type === 'hello' && isSound(message)) {
      if (!isTooFrequent) greet(message);
    } else return onFault?.('malformed');
    hub.flush(seat);
    allowance.end();
    if (isTooFrequent) onFault?.('too-frequent');
  }

  hub.join(seat);
  const cleanups = [channel.listen(receive)];
  // A mirror that was there first, or that outlived its last connection, is invited to say hello again.
  wantsAnswer ||= !client;
  hub.flush(seat);

  const stop = (): void => {
    release();
    hub.leave(seat);
    sight.forget();
    cleanups.pop()?.();
  };
  stop.setContainers = (containers: readonly string[]): void => {
    sight.list(containers);
    hub.flush(seat);
  };
  return stop;
}

const isSound = ({ client, from = 0 }: Hello): boolean =>
  read.isText(client) && !client[MAX_NAME_LENGTH] && Number.isSafeInteger(from);
