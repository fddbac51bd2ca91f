import type { Command, Inventory, ItemData, Rule } from '../model/index.js';
import * as read from '../model/reading/read.js';
import { orRefusal, orThrow } from '../model/refusal.js';
import type { Channel } from './channel.js';
import { type Client, recall } from './clients.js';
import { deny, readPermitted, stepsOf } from './permission.js';
import {
  type Answer,
  type Hello,
  idOf,
  idsOf,
  parse,
  type Request,
  type ServerMessage,
  logErrors,
} from './protocol.js';
import { Sight } from './sight.js';

/** A command costs 1 for each step, 1 for each millisecond that it takes, and 1 for each 1,000 characters. */
export interface Limits {
  /** The characters in one message. Default: 65,536. */
  maxLength?: number;
  /** What a player may spend at once. Default: 5,000. */
  burst?: number;
  /** What a player regains each second. Default: 200. */
  perSecond?: number;
}

export interface ServeOptions<T extends string = string, C extends string = string, D = ItemData> {
  /** What this player sees and touches, with all that nests in it. */
  containers: readonly string[];
  /** Commands that are denied unless they are named here, such as `add`. */
  allow?: readonly Command['op'][];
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
const CHARACTERS_PER_CREDIT = 1000;

const readLimits = read.fields<Limits>({
  maxLength: read.amount,
  burst: read.amount,
  perSecond: read.amount,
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
  const { rule, onFault } = options;
  const allow = orThrow(() => read.listOf(read.text)(options.allow ?? [], 'allow'));
  const {
    maxLength = 65_536,
    burst = 5000,
    perSecond = 200,
  } = orThrow(() => readLimits(options.limits ?? {}, 'limits'));
  const sight = new Sight(inventory);
  sight.list(options.containers);

  let client: Client | undefined;
  let isStopped = false;
  let credit = burst;
  let creditTime = Date.now();
  // What the next update has to say, beside the rows.
  let wantsState = false;
  let wantsAck = false;
  const refused: Answer[] = [];
  const newTypes = new Set<string>();
  let heard = inventory.revision;
  let stateLength = 0;

  function send(message: ServerMessage): void {
    logErrors(() => {
      const text = JSON.stringify(message);
      if (message.type === 'state') stateLength = text.length;
      channel.send(text);
    });
  }

  function flush(): void {
    // Rows are read from the store as it is now, so wait for news that is still on its way.
    if (isStopped || heard !== inventory.revision) return;
    if (client?.connection !== sight) return sight.stale.clear();
    const isState = wantsState;
    const unsent = refused.splice(0);
    const lists = Object.entries({
      refused: isState ? client.refused : unsent,
      types: isState ? inventory.types() : Array.from(newTypes, (id) => inventory.type(id)),
      ...sight.takeRows(isState),
    }).filter(([, list]) => list.length);
    if (!isState && !wantsAck && !lists.length) return;
    wantsState = wantsAck = false;
    newTypes.clear();
    send({
      type: isState ? 'state' : 'changes',
      n: ++client.updates,
      ack: client.ack,
      terms: isState ? { prefix: client.prefix, allow, maxLength } : undefined,
      ...Object.fromEntries(lists),
    });
  }

  function greet({ client: name, invited }: Hello): void {
    if (invited && client?.name === name) return;
    // The first snapshot is free. Later ones cost by their size.
    credit -= stateLength / CHARACTERS_PER_CREDIT;
    client = recall(inventory, name, client);
    client.connection = sight;
    wantsState = true;
    flush();
  }

  function answer({ seq, after = 0, ids, command: input }: Request, isTooFrequent: boolean): void {
    // The mirror sends again what is ignored here, once it has been greeted.
    if (client?.connection !== sight || ids !== idsOf(client.prefix, seq) || after > client.ack) return;
    if (seq <= client.ack) return;
    const { refused: kept } = client;
    client.ack = seq;
    wantsAck = true;
    const result = orRefusal(() => {
      if (isTooFrequent) deny('Too many commands. Wait a moment.');
      const command = readPermitted(input, allow);
      credit -= stepsOf(command).slice(1).length;
      sight.checkReach(command, ids);
      return inventory.apply(command, { rule, idPrefix: ids });
    });
    if (!result.ok) {
      refused.push({ ...result, seq });
      if (kept.push({ ...result, seq }) > KEPT_REFUSALS) kept.shift();
    }
    flush();
  }

  function receive(text: unknown): void {
    if (isStopped) return;
    const now = Date.now();
    credit = Math.min(burst, credit + (Math.max(0, now - creditTime) * perSecond) / 1000);
    creditTime = now;
    // A player in debt is refused. One who is deep in debt is not even read.
    if (credit < -burst) return onFault?.('too-frequent');
    const isTooFrequent = credit-- < 1;
    if (!read.isText(text)) return onFault?.('malformed');
    if (text.length > maxLength) return onFault?.('oversized');
    credit -= Math.floor(text.length / CHARACTERS_PER_CREDIT);
    const message = parse<Hello | Request>(text);
    if (message?.type === 'command' && [message.seq, message.after ?? 0].every(Number.isSafeInteger)) {
      answer(message, isTooFrequent);
    } else if (message?.type === 'hello' && read.isText(message.client) && !message.client[MAX_NAME_LENGTH]) {
      if (!isTooFrequent) greet(message);
    } else return onFault?.('malformed');
    // Bounded both ways, since the clock can be set.
    credit -= Math.min(burst, Math.max(0, Date.now() - now));
    if (isTooFrequent) onFault?.('too-frequent');
  }

  const cleanups = [
    inventory.subscribe(({ changes }) => {
      heard++;
      for (const change of changes) sight.stale.add(idOf(change));
      flush();
    }),
    inventory.watch((notice) => {
      if (notice.kind !== 'catalog') return;
      newTypes.add(notice.type);
      sight.reviewListed();
      flush();
    }),
    channel.listen(receive),
  ];
  // A mirror that was there first, or that outlived its last connection, now says hello again.
  if (!client) send({ type: 'ready' });

  const stop = (): void => {
    isStopped = true;
    if (client?.connection === sight) client.connection = undefined;
    for (const cleanup of cleanups.splice(0)) cleanup();
  };
  stop.setContainers = (containers: readonly string[]): void => {
    sight.list(containers);
    flush();
  };
  return stop;
}
