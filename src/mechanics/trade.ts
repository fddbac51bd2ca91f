import type { Command, Inventory, Listener, Reaction, Rule, VerbContext } from '../model/index.js';
import { combineCleanups } from './cleanups.js';
import { isMirror } from './is-mirror.js';
import { warnOfMistypedIds } from './mistyped-ids.js';
import { checkId, expect, rejectUnknownOptions } from './options.js';
import { contents } from './places.js';
import { namedBy, stepsOf } from './steps.js';
import { type Translatable, translator } from './strings.js';
import { TradeTable } from './trade-table.js';

export interface TradeOptions extends Translatable {
  /** For each of the two actors, the top-level container that holds what they offer. */
  offers: Readonly<Record<string, string>>;
  /** The container in which an actor receives goods, such as their pack. */
  home: (actor: string) => string | undefined;
}

/** The last step of an exchange. It changes nothing, and refuses if any goods are left on the table. */
const CONFIRM_DELIVERY = 'confirm-delivery';

/** An offer in two trades at once could be accepted for one partner's goods and paid with the other's. */
const offersInUse = new WeakMap<object, Set<string>>();

function readOwners(inventory: Inventory, offers: TradeOptions['offers']): Map<string, string> {
  const entries = Object.entries(offers ?? {});
  for (const [actor, id] of entries) {
    checkId(id, `offers.${actor}`);
    expect(!inventory.item(id), `offers.${actor}`, 'a top-level container, and not a bag');
    expect(!offersInUse.get(inventory)?.has(id), `offers.${actor}`, 'a container that no other trade uses');
  }
  const owners = new Map(entries.map(([actor, id]) => [id, actor]));
  expect(
    entries.length === 2 && owners.size === 2,
    'offers',
    'two actors, each with a container of their own',
  );
  return owners;
}

/**
 * Lets two players trade, with the verbs `accept` and `decline`. Its cleanup withdraws any acceptance.
 * @throws TypeError for a bad option, naming it.
 */
export function addTrade<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options: TradeOptions,
): () => void;
export function addTrade(inventory: Inventory, options: TradeOptions): () => void {
  const { offers: given, home, strings, ...rest } = options;
  rejectUnknownOptions(rest);
  const owners = readOwners(inventory, given);
  expect(typeof home === 'function', 'home', "a function from an actor to a container's id");

  const translate = translator(strings);
  const offers = [...owners.keys()];
  const table = new TradeTable(inventory, offers);
  const otherThan = (offer: string): string => offers.find((id) => id !== offer)!;
  const homeOf = (offer: string): string | undefined => home(owners.get(offer)!);
  /** The offer that a verb is about. Without a container, that is the actor's own. */
  const offerOf = ({ container, actor }: Pick<VerbContext, 'container' | 'actor'>): string | undefined =>
    offers.find((id) => (container === undefined ? owners.get(id) === actor : id === container));

  function accept(context: VerbContext): Command[] | string {
    const offer = offerOf(context)!;
    const { revision } = Object(context.args) as { revision?: unknown };
    if (owners.get(offer) !== context.actor) return translate('notYourOffer');
    if (table.present.length < 2) return translate('noPartner');
    if (revision !== table.revision || !Number.isInteger(revision)) return translate('offerChanged');
    return [table.note(offer, { accepted: true, revision: table.revision })];
  }

  function decline(context: VerbContext): Command[] | string {
    const offer = offerOf(context)!;
    return owners.get(offer) === context.actor
      ? [table.note(offer, { declined: true })]
      : translate('notYourOffer');
  }

  /** What does not fit stays in its owner's offer, so one full pack cannot hold up the other's goods. */
  const sendBack = (): Command[] =>
    table.present.flatMap((from) => {
      const container = homeOf(from);
      return container && inventory.container(container) ? { op: 'transfer', from, container } : [];
    });

  const exchange = (): Command[] => [
    ...offers.flatMap((offer) => {
      const container = homeOf(otherThan(offer));
      return container
        ? contents(inventory, offer).map(({ id }): Command => ({ op: 'transfer', id, container }))
        : [];
    }),
    { op: 'verb', verb: CONFIRM_DELIVERY, container: offers[0] },
  ];

  function confirmDelivery({ actor }: VerbContext): Command[] | string {
    const stuck = offers.find((offer) => contents(inventory, offer).length);
    return stuck ? translate(owners.get(stuck) === actor ? 'partnerFull' : 'youFull') : [];
  }

  // The verbs write only to the actor's own offer, and this does the rest. So a server can let each player see the
  // other's offer as `readonly`.
  const trade: Reaction = ({ command, changes }) => {
    if (changes.some((change) => table.offersTouchedBy(change).length)) return table.reopen();
    if (!('container' in command) || !owners.has(command.container!)) return;
    if (command.op === 'add-container' || command.op === 'remove-container') return table.setUp();
    if (command.op !== 'update-container') return;
    if (table.notesOf(command.container).declined) return [...table.reopen(), ...sendBack()];
    if (table.isAgreed) return [...table.reopen(), ...exchange()];
  };

  const guardOffers: Rule = ({ command, changes, actor, stepwise }) => {
    if (stepwise) return;
    const isTradeVerb = command.op === 'verb' && (command.verb === 'accept' || command.verb === 'decline');
    if (isTradeVerb && offerOf({ container: command.container, actor })) return;
    const touched = changes.flatMap((change) => table.offersTouchedBy(change));
    // An undo would bring back an old revision, which an acceptance on its way could then match.
    if (command.op === 'undo' || command.op === 'redo') {
      const isOfTable = touched.length || changes.some((change) => 'id' in change && owners.has(change.id));
      return isOfTable ? translate('offerFinal') : undefined;
    }
    for (const step of stepsOf(command)) {
      if (step.op === 'add-container') continue;
      const named = namedBy(step).flatMap((id) => table.offerAround(id) ?? []);
      if (named.length && step.op.endsWith('-container')) return translate('notYourOffer');
      // A use that spends nothing, or a batch that takes an item and puts it back, shows only in the steps.
      touched.push(...named);
    }
    if (touched.some((offer) => owners.get(offer) !== actor)) return translate('notYourOffer');
  };

  function applyAsGame(commands: Command[]): void {
    if (!isMirror(inventory) && commands.length) inventory.apply({ op: 'batch', commands }, { force: true });
  }

  /** A load, an attach, a detach or a change of the catalog runs no reaction, yet it can change the goods. */
  const noticeArrivals: Listener = ({ changes }, command) => {
    if (command || isMirror(inventory)) return;
    const rows = changes.flatMap((change) =>
      change.kind === 'container' && owners.has(change.id) ? change : [],
    );
    const hasOneComeOrGone = rows.filter(({ from, to }) => !from || !to).length === 1;
    const areGoodsNew = !rows.length && changes.some((change) => table.offersTouchedBy(change).length);
    // A save's acceptances were given for all of its goods, and today's catalog may have no place for some.
    const areGoodsMissing =
      rows.length && inventory.unplaced.some(({ container }) => table.offerAround(container));
    if (areGoodsNew || areGoodsMissing) applyAsGame(table.reopen());
    else if (hasOneComeOrGone || (rows.length && !table.isInStep)) applyAsGame(table.setUp());
  };

  // Offers that agree on a revision may have reached it with other partners, or have changed since their last trade.
  const isFirstTrade = offers.every((id) => table.notesOf(id).revision === undefined);
  applyAsGame(isFirstTrade ? table.reset(0) : table.setUp());
  const inUse = offersInUse.get(inventory) ?? new Set<string>();
  offersInUse.set(inventory, inUse);
  for (const offer of offers) inUse.add(offer);
  let isActive = true;

  const when = (context: VerbContext): boolean => !!offerOf(context);
  /** A menu has the two verbs only in an offer, and not on every item that the actor owns. */
  const isAtTable = (context: VerbContext): boolean =>
    when(context) && (!context.item || context.item.container === offerOf(context));
  return combineCleanups(
    warnOfMistypedIds(inventory, 'addTrade', { offers: given }),
    // The menus let a pad, which cannot press the page's own buttons, finish a trade.
    inventory.defineVerb('accept', {
      label: () => translate('accept'),
      on: ['menu', 'cell'],
      defaults: (context) =>
        isAtTable(context) ? { container: offerOf(context), args: { revision: table.revision } } : undefined,
      when: (context) => !!context.container && isAtTable(context),
      plan: accept,
    }),
    inventory.defineVerb('decline', {
      label: () => translate('decline'),
      on: ['menu', 'cell'],
      when: isAtTable,
      plan: decline,
    }),
    inventory.defineVerb(CONFIRM_DELIVERY, { when, plan: confirmDelivery }),
    inventory.addReaction(trade),
    inventory.addRule(guardOffers),
    inventory.subscribe(noticeArrivals),
    () => {
      if (!isActive) return;
      isActive = false;
      for (const offer of offers) inUse.delete(offer);
      if (offers.some((offer) => table.notesOf(offer).accepted)) applyAsGame(table.reopen());
    },
  );
}
