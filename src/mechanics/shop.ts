import type { Action, Command, Inventory, VerbContext, VerbFields } from '../model/index.js';
import { together } from './cleanups.js';
import { dealFor, isHonoured, readDeal } from './deals.js';
import { deliver } from './delivery.js';
import {
  checkContainerOf,
  checkId,
  checkIds,
  checkNoMore,
  checkType,
  type ContainerOf,
  containerOf,
  expect,
  type IfUntyped,
} from './options.js';
import { everyCell, everythingIn, isWithin } from './places.js';
import { exact, isPrice, worth } from './prices.js';
import { stepsOf } from './steps.js';
import { speaker, type Translatable } from './strings.js';

export interface ShopOptions<T extends string = string> extends Translatable {
  /** The shop's stock. The menu's Sell goes to the first. */
  containers: readonly string[];
  /** The type of the coins. */
  currency: T;
  /** Where coins are taken from and paid into. */
  wallet: ContainerOf;
  /** Where the menu's Buy puts the goods. Default: the wallet. */
  deliverTo?: ContainerOf;
  /** The share of a price that the shop pays, from 0 to 1. Default: 0.5. */
  sellRate?: number;
}

/** The ids of the items and containers that a step names. */
function namedBy(step: Action): (string | undefined)[] {
  const { id, into, target, from, container } = step as Record<string, string | undefined>;
  return [id, into, target, from, container];
}

/**
 * Defines the verbs `buy` and `sell`, and refuses all else that would change or use the shop's stock.
 * @throws TypeError for a bad option or price, naming it.
 */
export function addShop<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options: ShopOptions<NoInfer<T>> | IfUntyped<T, ShopOptions>,
): () => void;
export function addShop(inventory: Inventory, options: ShopOptions): () => void {
  const { containers, currency, wallet, deliverTo = wallet, sellRate = 0.5, strings, ...rest } = options;
  checkNoMore(rest);
  checkIds(containers, 'containers');
  checkId(containers[0], 'containers[0]');
  checkType(inventory, currency, 'currency');
  checkContainerOf(wallet, 'wallet');
  checkContainerOf(deliverTo, 'deliverTo');
  expect(isPrice(sellRate) && sellRate <= 1, 'sellRate', 'a number from 0 to 1');
  for (const { id, price = 0 } of inventory.types())
    expect(isPrice(price), `catalog.${id}.price`, 'a number from 0');

  const say = speaker(strings);
  const inShop = (id?: string): boolean => isWithin(inventory, id, containers);

  /** The verb for taking this item to that container, if it crosses the counter. */
  function tradeOf(id?: string, container?: string): string | undefined {
    const item = inventory.item(id!);
    if (item && inShop(item.container) !== inShop(container)) return inShop(container) ? 'sell' : 'buy';
  }

  function priceOf({ item, quantity }: VerbContext): number {
    const value = worth(inventory, currency, item!, quantity);
    return inShop(item!.container) ? Math.ceil(value) : Math.floor(exact(value * sellRate));
  }

  /** Whether a drop is aimed at free cells. A shop takes goods wherever they are dropped. */
  function isFree({ item, container, x, y, rotation }: VerbContext): boolean {
    const view = inventory.container(container!)!;
    const shape = inventory.shapeOf({ ...item!, rotation: rotation ?? item!.rotation }, container);
    return everyCell(shape, x!, y!, (x, y) => view.usable(x, y) && !view.itemAt(x, y));
  }

  function plan(context: VerbContext): Command[] | string {
    const { item, quantity, actor, container = containerOf(deliverTo, actor) } = context;
    const price = priceOf(context);
    const purse = containerOf(wallet, actor);
    if (!Number.isSafeInteger(price)) return say('notTraded');
    // The shop's own coins pay for nothing, and a wallet that is sold cannot take its price.
    if (
      !purse ||
      !container ||
      isWithin(inventory, purse, [...containers, item!.id]) ||
      containers.some((id) => isWithin(inventory, id, [purse]))
    )
      return say('noWallet');
    const isSale = !inShop(item!.container);
    if (isSale !== inShop(container)) return say('notYours');
    const shown = readDeal(context.args);
    if (!shown) return say('badDeal');
    if (!isHonoured(shown, dealFor(inventory, item!, quantity, price), isSale)) return say('worseDeal');
    if (isSale && !price && worth(inventory, currency, item!, quantity)) return say('worthless');
    // A bag may be moved with a locked item in it, but a sale would part the player from that item.
    const locked =
      isSale && everythingIn(inventory, item!.id).find((inner) => inventory.typeOf(inner).locked);
    // Moving it to where it lies gets the store's own refusal, which `force` lifts.
    const lockCheck: Command[] = locked ? [{ op: 'move', id: locked.id }] : [];
    // A mirror may not see the wallet. It then plans the payment all the same, and waits for its server.
    const lacking = price - (inventory.container(purse)?.count(currency) ?? price);
    if (!isSale && lacking > 0) return say('tooPoor', { price: lacking });

    const aim = isSale && !isFree(context) ? {} : context;
    const goods = [...lockCheck, ...deliver(inventory, item!, quantity, container, aim)];
    const coins = { type: currency, container: purse, quantity: price };
    // Whatever leaves goes first, and makes room for what comes.
    return !price
      ? goods
      : isSale
        ? [...goods, { op: 'add', ...coins }]
        : [{ op: 'take', ...coins }, ...goods];
  }

  /** Binds a gesture's command to the deal that its label names. */
  function termsOf(context: VerbContext): VerbFields {
    const { item, quantity } = context;
    const price = priceOf(context);
    return Number.isSafeInteger(price) ? { quantity, args: dealFor(inventory, item!, quantity, price) } : {};
  }

  function define(verb: 'buy' | 'sell', destination?: () => string | undefined): () => void {
    function labelOf(contexts: readonly VerbContext[]): string {
      const price = contexts.reduce((sum, context) => sum + priceOf(context), 0);
      return Number.isSafeInteger(price) ? say(verb, { price }) : say('notTraded');
    }
    return inventory.defineVerb(verb, {
      on: ['drop', 'transfer', 'menu'],
      defaults(context) {
        const { id, container = destination?.() } = context;
        return tradeOf(id, container) === verb ? { container, ...termsOf(context) } : undefined;
      },
      when: ({ item, container }) => tradeOf(item?.id, container) === verb,
      label: (context) => labelOf([context]),
      groupLabel: labelOf,
      plan,
    });
  }

  /** Whether an item is a bag that this shop keeps stock in, or holds one. */
  const holdsStock = (id?: string): boolean =>
    !!id && containers.some((own) => isWithin(inventory, own, [id]));

  return together(
    define('buy'),
    // A sale always names the shop, so a server lets players sell only to a shop that they see.
    define('sell', () => containers.find((id) => inventory.container(id))),
    inventory.addRule(({ command, changes, stepwise }) => {
      if (stepwise) return;
      if (command.op === 'verb' && ['buy', 'sell'].includes(command.verb)) {
        // In a trade with any shop, this one's stock would be priced as the bag's contents.
        if (holdsStock(command.id)) return say('notYours');
        if (command.verb === tradeOf(command.id, command.container)) return;
      }
      // Changes alone would miss a use that spends nothing, and "take it, use it, put it back".
      const touched = [
        ...stepsOf(command).flatMap(namedBy),
        ...changes.flatMap((change) =>
          change.kind === 'item'
            ? [change.before?.id, change.before?.container, change.after?.container]
            : change.id,
        ),
      ];
      if (touched.some(inShop)) return say('notYours');
    }),
  );
}
