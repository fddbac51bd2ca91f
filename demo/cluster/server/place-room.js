// A Colyseus room for one place.
import { setTimeout as sleep } from 'node:timers/promises';
import { ClientState, matchMaker, Room, ServerError } from '@colyseus/core';
import { BAD_LOGIN, bagOf, LOGGED_IN_ELSEWHERE, offerOf } from '../page/terms.js';
import { Holdings, placeKey } from './holdings.js';
import { serve } from './kit.js';
import { TradingPost } from './trading-post.js';
import { PLACES } from './world.js';

const MAX_VISITORS = 50;
const MAX_UNSENT_BYTES = 4 * 1024 * 1024;
const ASK_AGAIN_MS = 50;
const POLICY_VIOLATION = 1008;
const GOING_AWAY = 1001;
const TRY_AGAIN = 4102;

/** The presence topic on which a room asks for a record that another room holds. */
const wanted = (key) => `wanted:${key}`;

/** Returns the room class of a place. `processName` is shown to players. */
export const placeRoom = (place, vault, processName) =>
  class PlaceRoom extends Room {
    // The kit sends the state, so Colyseus has none to patch.
    patchRate = 0;
    /** `{ player, receive, showOffers, end }` by client. */
    #visits = new Map();
    #holdings;
    #tradingPost;
    #renewal;
    #stopClock;

    /** Runs before matchmaking. A real game checks its own login here. This demo accepts any name. */
    static async onAuth(_token, options) {
      const { player, tab } = options ?? {};
      if (typeof player !== 'string' || !/^[\p{L}\p{M}\p{N}_-]{1,20}$/u.test(player))
        throw new ServerError(BAD_LOGIN, 'A name is 1 to 20 letters, digits, dashes or underscores.');
      if (typeof tab !== 'string' || tab.length > 64)
        throw new ServerError(BAD_LOGIN, '`tab` must be a text of up to 64 characters.');
      // Logins would pile up during an outage, and all arrive after their players had given up on them.
      if (vault.redis.status === 'reconnecting') throw new ServerError(TRY_AGAIN, 'Redis is out of reach.');
      // Colyseus may list the room of a dead process forever. The lease shows which room is alive.
      const listings = await matchMaker.query({ name: place });
      const holder = await vault.holderOf(placeKey(place));
      for (const listing of listings) if (listing.roomId !== holder) await listing.remove();
      return { player, tab };
    }

    async onCreate() {
      this.#holdings = await Holdings.open(vault, this.roomId, place, (error) => {
        console.warn(`The ${place} closes on ${processName}. ${error.message}`);
        this.disconnect(GOING_AWAY);
      });
      // The client retries, because waiting here would make Colyseus consider this process dead.
      if (!this.#holdings) {
        await this.presence.publish(wanted(placeKey(place)), this.roomId);
        throw new ServerError(TRY_AGAIN, `Another room still has the ${place}.`);
      }
      this.#stopClock = this.#holdings.inventory.runClock();
      if (place === 'town') this.#tradingPost = new TradingPost(this.#holdings.inventory);
      this.onMessage('trade', (client, isWanted) => {
        const visit = this.#visits.get(client);
        if (visit && isWanted) this.#tradingPost?.join(visit);
        else if (visit) this.#tradingPost?.leave(visit);
      });
      this.onMessage('inventory', (client, text) => this.#visits.get(client)?.receive?.(text));
      await this.presence.subscribe(wanted(placeKey(place)), this.#listAgain);
      this.#renewal = setInterval(async () => {
        if (await this.#holdings.write()) this.broadcast('alive');
      }, vault.leaseMs / 4);
    }

    /**
     * Restores the room's listing. A room that stalled may have lost it, and then no player could find the
     * room.
     */
    #listAgain = () => this.setMetadata({}).catch(console.error);

    async onJoin(client, _options, { player, tab }) {
      if (this.clients.length > MAX_VISITORS) throw new ServerError(TRY_AGAIN, `The ${place} is full.`);
      const topic = wanted(bagOf(player));
      const letGo = await this.#fetchBag(client, player, () =>
        this.presence.publish(topic, { tab, session: client.sessionId }),
      );

      const visit = { player };
      const channel = {
        // A change is sent only after it is written, so a crash never undoes anything that was confirmed.
        send: async (text) => {
          if (!(await this.#holdings.write())) return;
          if (client.ref.bufferedAmount > MAX_UNSENT_BYTES) client.ref.terminate();
          else client.send('inventory', text);
        },
        listen(handler) {
          visit.receive = handler;
          return () => (visit.receive = undefined);
        },
      };
      const dismiss = async (code) => {
        await visit.end();
        client.leave(code);
      };
      // The newest login wins.
      const onWanted = (asker) =>
        asker.session !== client.sessionId && dismiss(asker.tab === tab ? GOING_AWAY : LOGGED_IN_ELSEWHERE);
      const containers = [bagOf(player), offerOf(player), ...Object.keys(PLACES[place])];
      const serving = serve(this.#holdings.inventory, channel, {
        containers,
        actor: player,
        verbs: place === 'town' ? ['buy', 'sell', 'accept', 'decline'] : [],
        onFault: () => dismiss(POLICY_VIOLATION),
      });
      visit.showOffers = (readonly) => serving.setContainers(containers, { readonly });
      let ending;
      visit.end = () => {
        if (ending) return ending;
        this.#tradingPost?.leave(visit);
        serving();
        this.#visits.delete(client);
        Promise.resolve(this.presence.unsubscribe(topic, onWanted)).catch(console.error);
        return (ending = letGo());
      };
      this.#visits.set(client, visit);
      client.send('welcome', processName);
      await this.presence.subscribe(topic, onWanted);
    }

    /** Asks for a bag until the room that holds it releases it, or until a dead room's lease expires. */
    async #fetchBag(client, player, ask) {
      const deadline = Date.now() + 2 * vault.leaseMs;
      const isWaiting = () => client.state !== ClientState.LEAVING;
      while (isWaiting() && Date.now() < deadline) {
        const letGo = await this.#holdings.admit(player);
        if (letGo && isWaiting()) return letGo;
        await (letGo ? letGo() : ask());
        await sleep(ASK_AGAIN_MS);
      }
      throw new ServerError(TRY_AGAIN, `The bag of ${player} has not come.`);
    }

    async onLeave(client) {
      await this.#visits.get(client)?.end();
    }

    async onDispose() {
      if (!this.#holdings) return;
      clearInterval(this.#renewal);
      this.#stopClock();
      await this.#holdings.close();
      await this.presence.unsubscribe(wanted(placeKey(place)), this.#listAgain);
    }
  };
