// A player who shops, smelts, trades, travels and logs in twice at random, and who remembers what they may own.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { bagOf, FURNACE, offerOf } from '../page/terms.js';
import { unitsOf } from './census.js';
import { itemsIn, logIn, seeded, until } from './support.js';

const PLACES = ['town', 'dungeon'];
/** The shop's margin ruins everyone in the end, so a long run needs new players. */
const STEPS_PER_PLAYER = 800;
/** How long a bot waits for a partner, and how many turns it gives a trade. */
const SEEK_MS = 1000;
const TURNS_PER_TRADE = 12;

const unitsIn = (mirror, ...containers) => unitsOf(containers.flatMap((id) => itemsIn(mirror, id)));

export class Bot {
  players = [];
  /** How many of its commands the server has confirmed. */
  confirmed = 0;
  /** A resting bot stays in its room, and does nothing. */
  isResting = false;
  /** The units that the bag and offer may hold: the last confirmed, or else what an unanswered command would leave. */
  #possible;

  /** `log` gets counts of what has happened, and `log.rollbacks` each bag that was not as it should be. */
  constructor({ name, seed, addresses, silenceMs, log }) {
    Object.assign(this, { name, addresses, silenceMs, log, random: seeded(seed) });
  }

  async play(isOver) {
    try {
      for (let step = 0; !isOver(); step++) {
        if (step % STEPS_PER_PLAYER === 0) this.#becomeNewPlayer();
        await this.#settle();
        await sleep(this.random.below(40));
        if (this.isResting || this.tab.state !== 'arrived') continue;
        const roll = this.random.below(100);
        if (roll < 2) await this.#logInTwice();
        else if (roll < 8) this.#travel();
        else if (roll < 20 && this.tab.place === 'town') await this.#trade();
        else await this.#act();
      }
      await this.#settle();
    } finally {
      this.tab.close();
    }
  }

  #becomeNewPlayer() {
    this.tab?.close();
    this.players.push(`${this.name}${this.players.length}`);
    this.bag = bagOf(this.players.at(-1));
    this.offer = offerOf(this.players.at(-1));
    this.#possible = undefined;
    this.tab = this.#openTab();
  }

  #openTab() {
    const first = this.random.below(this.addresses.length);
    const addresses = [...this.addresses.slice(first), ...this.addresses.slice(0, first)];
    return logIn(addresses, this.players.at(-1), this.random.pick(PLACES), { silenceMs: this.silenceMs });
  }

  /** A tab drops its mirror when it is thrown out, so a caller that has waited passes the one that it had. */
  #units = (mirror = this.tab.mirror) => unitsIn(mirror, this.bag, this.offer);

  async #settle() {
    const { tab } = this;
    await until(`${this.name} to reach the ${tab.place}`, () => {
      // A join that the other tab had given up on can still throw this one out.
      if (tab.state === 'elsewhere') tab.go(tab.place);
      return tab.state === 'arrived' && !tab.mirror.isPending(this.lastId);
    });
    const found = this.#units();
    if (this.#possible?.every((units) => !isDeepStrictEqual(units, found)))
      this.log.rollbacks.push({ bag: this.bag, found, possible: this.#possible });
    this.#possible = [found];
  }

  #choose({ mirror, place }) {
    const { pick, below } = this.random;
    const store = place === 'town' ? 'chest' : 'hoard';
    const from = (container) => pick(itemsIn(mirror, container));
    const own = (type) => itemsIn(mirror, this.bag).find((item) => item.type === type);
    const deal = (verb, item, container) => item && { op: 'verb', verb, id: item.id, container, quantity: 1 };
    const send = (item, container) => {
      if (!item) return;
      const { id } = item;
      const quantity = 1 + below(item.quantity);
      const into = itemsIn(mirror, container).find(({ type }) => type === item.type)?.id;
      if (into && below(4)) return { op: 'merge', id, into, quantity };
      return quantity < item.quantity
        ? { op: 'split', id, container, quantity }
        : { op: 'move', id, container };
    };
    const sales = [() => deal('buy', from('shop'), this.bag), () => deal('sell', from(this.bag), 'shop')];
    const smelting = [
      () => send(own('ore'), FURNACE.input),
      () => send(own('coal'), FURNACE.fuel),
      () => send(from(pick([FURNACE.output, FURNACE.output, FURNACE.input])), this.bag),
    ];
    return pick([
      ...(place === 'town' ? [...sales, ...sales, ...smelting] : []),
      () => send(from(this.bag), store),
      () => send(from(store), this.bag),
      () => send(from(this.bag), own('purse')?.id ?? this.bag),
      () => own('apple') && !below(10) && { op: 'use', id: own('apple').id },
    ])();
  }

  /** Gives a command that the mirror accepts, if it finds one. */
  #send(tab) {
    for (let tries = 0; tries < 5; tries++) {
      const command = this.#choose(tab);
      if (!command) continue;
      // Others may change a stack or fill a purse first, and the command then moves more or less.
      const { type } = tab.mirror.item(command.id);
      const isStack = tab.mirror.type(type).maxStack > 1;
      const isSure = type !== 'purse' && !(isStack && ['move', 'merge'].includes(command.op));
      if (!tab.mirror.apply(command).ok) continue;
      this.lastId = command.id;
      this.#possible = isSure && tab === this.tab ? this.#possible?.concat([this.#units()]) : undefined;
      return command;
    }
  }

  async #act() {
    const { mirror, place } = this.tab;
    let isRefused = false;
    const stopWatching = mirror.watch(({ kind }) => (isRefused ||= kind === 'refused'));
    const command = this.#send(this.tab);
    if (command) await until(`an answer to ${this.name}`, () => !mirror.isPending(command.id));
    stopWatching();
    if (!command || isRefused) return;
    this.#possible = [this.#units(mirror)];
    this.log[command.verb ? 'sales' : 'moves']++;
    this.log[place]++;
    this.confirmed++;
  }

  /**
   * Trades with whoever else asks, and sometimes changes its offer or walks away. Afterwards it must own what it
   * did before, or exactly what it was looking at when it last accepted.
   */
  async #trade() {
    const { tab, bag, offer, log } = this;
    const { mirror } = tab;
    const { pick, below } = this.random;
    const deadline = Date.now() + SEEK_MS;
    tab.seekTrade(true);
    await until('a partner', () => !tab.isSeekingTrade || Date.now() > deadline);

    const { partner } = tab;
    const before = this.#units(mirror);
    const isUnchanged = () => isDeepStrictEqual(this.#units(), before);
    const isOpen = () => partner && tab.partner === partner && tab.state === 'arrived' && isUnchanged();
    let promised;
    for (let turn = 0; turn < TURNS_PER_TRADE && isOpen(); turn++) {
      const { items, data } = mirror.container(offer);
      if (!items.length || !below(8)) {
        const [from, container] = items.length && below(2) ? [offer, bag] : [bag, offer];
        const item = pick(itemsIn(mirror, from));
        if (item) mirror.apply({ op: 'transfer', id: item.id, container });
      } else if (!data.accepted) {
        const outcome = unitsIn(mirror, bag, offerOf(partner));
        const accept = { op: 'verb', verb: 'accept', container: offer, args: { revision: data.revision } };
        if (mirror.apply(accept).ok) promised = outcome;
      }
      this.lastId = offer;
      this.#possible = promised ? [before, promised] : [before];
      if (promised && !below(12)) {
        tab.go('dungeon');
        log.tradesLeftByTravel++;
        return;
      }
      await until(`an answer to ${this.name}`, () => !mirror.isPending(offer));
      await sleep(below(80));
    }
    if (partner && tab.state === 'cut-off') log.tradesCutOff++;
    tab.seekTrade(false);
    await until(`${this.name}'s trade to end`, () => !tab.partner || tab.state !== 'arrived');
    await this.#settle();
    if (promised && !isUnchanged() && isDeepStrictEqual(this.#units(), promised)) log.tradesDone++;
  }

  /** Leaves with a command still unanswered. */
  #travel() {
    this.#send(this.tab);
    this.tab.go(PLACES.find((place) => place !== this.tab.place));
    this.log.journeys++;
  }

  /** Each tab spends from the one bag while it believes that it has it. */
  async #logInTwice() {
    const tabs = [this.tab, this.#openTab()];
    try {
      await until(`one of ${this.name}'s tabs to be thrown out`, async () => {
        for (const tab of tabs) if (tab.state === 'arrived') this.#send(tab);
        await sleep(20);
        return tabs.some(({ state }) => state === 'elsewhere');
      });
    } finally {
      // A new tab, so that no command is still under way.
      for (const tab of tabs) tab.close();
    }
    this.#possible = undefined;
    this.tab = this.#openTab();
    this.log.doubleLogins++;
  }
}
