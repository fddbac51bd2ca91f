// One world with bots in it, whose units are counted after every write.
import assert from 'node:assert/strict';
import Redis from 'ioredis';
import { bagOf, FURNACE, offerOf } from '../page/terms.js';
import { startCluster } from '../server/cluster.js';
import { redisOptions } from '../server/redis.js';
import { PLACES } from '../server/world.js';
import { Bot } from './bot.js';
import { barsIn, readRecords, surplusOf } from './census.js';
import { arrival, find, itemsIn, logIn, until } from './support.js';

const LEASE_MS = 1500;
const SILENCE_MS = 4000;

// A process may have died a moment ago, and then the message goes nowhere.
const arm = (child, armed) => child.send({ armed }, () => {});

export class Playtest {
  log = {
    sales: 0,
    tradesDone: 0,
    tradesCutOff: 0,
    tradesLeftByTravel: 0,
    moves: 0,
    town: 0,
    dungeon: 0,
    journeys: 0,
    doubleLogins: 0,
    counts: 0,
    rollbacks: [],
  };
  /** The last lines that the processes have printed. */
  output = [];
  /** The processes that have stopped at their tripwire, and what became of the write of each that woke. */
  tripped = new Set();
  woken = new Map();
  /** `{ stored, writing }` for the first of them: the records in Redis, and those of the write at hand. */
  atTrip;
  #wrongCounts = [];
  /** The bags that were made after a snapshot to which Redis has returned. */
  #undoneBags = new Set();
  /** `{ player, tab }` for each login that is not a bot's. */
  #guests = [];
  #isOver = false;
  #playing;
  #redis;

  /** `names` are the bots'. The other options are the launcher's. */
  static async start(t, { names, random, ...options }) {
    const game = new Playtest();
    game.cluster = await startCluster({
      ...options,
      leaseMs: LEASE_MS,
      execArgv: ['--import', new URL('tripwire.js', import.meta.url).href],
      log: (line) => game.output.push(line) > 40 && game.output.shift(),
      onMessage: (message, child) => game.#hear(message, child),
    });
    const world = redisOptions(options.redisUrl, options.world);
    game.#redis = new Redis({ ...world, socketTimeout: SILENCE_MS }).on('error', () => {});
    t.after(() => {
      game.#isOver = true;
      for (const { tab } of [...game.bots, ...game.#guests]) tab.close();
      game.#redis.disconnect();
      return game.cluster.stop();
    });
    const shared = { addresses: game.cluster.addresses, silenceMs: SILENCE_MS, log: game.log };
    game.bots = names.map((name) => new Bot({ ...shared, name, seed: random.below(2 ** 30) }));
    game.#playing = Promise.allSettled(game.bots.map((bot) => bot.play(() => game.#isOver)));
    return game;
  }

  #hear({ surplus, woke, tripped }, child) {
    if (surplus) this.log.counts++;
    if (surplus && Object.keys(surplus).length) this.#wrongCounts.push(surplus);
    if (woke) this.woken.set(child, woke);
    if (tripped) {
      if (!this.tripped.size) this.atTrip = tripped;
      this.tripped.add(child);
      for (const each of this.cluster.processes) arm(each.child, undefined);
    }
  }

  /** Gives the first process that reaches a moment of tripwire.js, once it has sent itself the signal. */
  async trip(moment, signal) {
    this.tripped.clear();
    const armed = new Set();
    await until(`a process to stop ${moment}`, () => {
      if (this.tripped.size) return true;
      // One may have been started again meanwhile.
      for (const { child, isReady } of this.cluster.processes)
        if (isReady && !armed.has(child) && armed.add(child)) arm(child, { moment, signal });
    });
    return [...this.tripped][0];
  }

  logIn(player, place) {
    const tab = logIn(this.cluster.addresses, player, place, { silenceMs: SILENCE_MS });
    this.#guests.push({ player, tab });
    return tab;
  }

  /** A new player puts their ore and coal in the furnace, so that it has work whatever the bots have done. */
  async stokeFurnace() {
    const player = `stoker${this.#guests.length}`;
    const tab = await arrival(this.logIn(player, 'town'));
    for (const [type, container] of Object.entries({ ore: FURNACE.input, coal: FURNACE.fuel })) {
      const { id } = find(tab, bagOf(player), type);
      // It is refused only if the furnace is full already.
      tab.mirror.apply({ op: 'transfer', id, container });
      await until('an answer to the stoker', () => !tab.mirror.isPending(id));
    }
    tab.close();
  }

  countBars = async () => barsIn(await readRecords(this.#redis));

  async playGoesOn() {
    const { log } = this;
    const { town, dungeon } = log;
    await until('play in both places', () => log.town >= town + 8 && log.dungeon >= dungeon + 8);
  }

  async everyBotPlays() {
    // The first confirmation may have been under way already.
    const goals = this.bots.map((bot) => bot.confirmed + 2);
    await until('every bot to play', () => this.bots.every((bot, i) => bot.confirmed >= goals[i]));
  }

  setResting(isResting) {
    for (const bot of this.bots) bot.isResting = isResting;
  }

  /** Confirmed commands may be undone while `goBack` takes Redis to a snapshot. The counts must still be right. */
  async allowRollbacks(goBack) {
    this.assertSound();
    await goBack();
    const kept = await this.#keys();
    for (const key of this.#players().map(bagOf)) if (!kept.includes(key)) this.#undoneBags.add(key);
    await this.everyBotPlays();
    this.log.rollbacks.length = 0;
  }

  assertCounts() {
    const [wrong] = this.#wrongCounts;
    assert.equal(wrong, undefined, `Units made or lost: ${JSON.stringify(wrong)}`);
  }

  assertSound() {
    this.assertCounts();
    const [rollback] = this.log.rollbacks;
    assert.equal(rollback, undefined, `A confirmed bag changed: ${JSON.stringify(rollback)}`);
  }

  /** Stops the bots, and counts every unit as new logins find it. */
  async finish() {
    this.#isOver = true;
    for (const { reason } of await this.#playing) assert.ifError(reason);
    const keys = await this.#keys();
    const players = this.#players();
    const expected = [...players.map(bagOf), 'place:town', 'place:dungeon'];
    assert.deepEqual(
      keys.sort(),
      expected.filter((key) => keys.includes(key) || !this.#undoneBags.has(key)).sort(),
    );

    const seen = [];
    const visitor = players.find((player) => keys.includes(bagOf(player)));
    for (const key of keys) {
      const [kind, name] = key.split(':');
      const [player, place] = kind === 'bag' ? [name, 'town'] : [visitor, name];
      const tab = await arrival(this.logIn(player, place));
      const containers = kind === 'bag' ? [key, offerOf(name)] : Object.keys(PLACES[name]);
      seen.push({ key, items: containers.flatMap((id) => itemsIn(tab.mirror, id)) });
      tab.close();
    }
    const records = await readRecords(this.#redis);
    const spentIn = (key) => records.find((record) => record.key === key).spent;
    assert.deepEqual(surplusOf(seen.map((each) => ({ ...each, spent: spentIn(each.key) }))), {});
    assert.ok(this.log.counts > 0, 'No write was counted.');
    this.assertSound();
  }

  #players = () => [
    ...new Set([...this.bots.flatMap((bot) => bot.players), ...this.#guests.map(({ player }) => player)]),
  ];
  #keys = async () => (await readRecords(this.#redis)).map(({ key }) => key);
}
