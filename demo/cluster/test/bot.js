// A player who trades, travels and logs in twice at random, and who remembers what their bag may hold.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { bagOf } from '../page/terms.js';
import { itemsIn, logIn, seeded, unitsOf, until } from './support.js';

const PLACES = ['town', 'dungeon'];
/** The shop's margin ruins everyone in the end, so a long run needs new players. */
const STEPS_PER_PLAYER = 800;

export class Bot {
  players = [];
  /** How many of its commands the server has confirmed. */
  confirmed = 0;
  /** A resting bot stays in its room, and does nothing. */
  isResting = false;
  /** The units that the bag may hold: the last confirmed, or else what an unanswered command would leave. */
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
    this.#possible = undefined;
    this.tab = this.#openTab();
  }

  #openTab() {
    const first = this.random.below(this.addresses.length);
    const addresses = [...this.addresses.slice(first), ...this.addresses.slice(0, first)];
    return logIn(addresses, this.players.at(-1), this.random.pick(PLACES), { silenceMs: this.silenceMs });
  }

  #units = () => unitsOf(itemsIn(this.tab.mirror, this.bag));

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
    const trade = (verb, item, container) =>
      item && { op: 'verb', verb, id: item.id, container, quantity: 1 };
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
    const trades = [() => trade('buy', from('shop'), this.bag), () => trade('sell', from(this.bag), 'shop')];
    return pick([
      ...(place === 'town' ? [...trades, ...trades] : []),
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
    this.#possible = [unitsOf(itemsIn(mirror, this.bag))];
    this.log[command.verb ? 'trades' : 'moves']++;
    this.log[place]++;
    this.confirmed++;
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
