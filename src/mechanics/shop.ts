import { everyCell } from '../model/every-cell.js';
import type { Command, Inventory, ItemData, VerbContext, VerbFields } from '../model/index.js';
import { handBack, putAside, receiptOf } from './buy-back.js';
import { combineCleanups } from './cleanups.js';
import { dealFor, isHonoured, readDeal } from './deals.js';
import { deliver } from './delivery.js';
import { warnOfMistypedIds } from './mistyped-ids.js';
import {
  checkContainerOf,
  checkId,
  checkIds,
  rejectUnknownOptions,
  checkType,
  type ContainerOf,
  containerOf,
  expect,
  type IfUntyped,
} from './options.js';
import { everythingIn, isWithin } from './places.js';
import { exact, isPrice, type Pricer, valuer } from './prices.js';
import { namedBy, stepsOf } from './steps.js';
import { translator, type Translatable } from './strings.js';

export interface ShopOptions<
  T extends string = string,
  C extends string = string,
  D = ItemData,
> extends Translatable {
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
  /** The price of one unit, or undefined for the type's. The item's `data` lacks the keys of `stackIgnores`. */
  price?: Pricer<T, C, D>;
  /** Where sold goods wait, so that the seller can buy them back for what they got. Default: they join the stock. */
  buyBack?: ContainerOf;
  /** Whether using a ware, as by a right click or Enter, buys it. Default: false. */
  buyOnUse?: boolean;
}

/**
 * Defines the verbs `buy` and `sell`, and refuses all else that would change or use the shop's stock.
 * @throws TypeError for a bad option or price, naming it.
 */
export function addShop<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options: ShopOptions<NoInfer<T>, NoInfer<C>, NoInfer<D>> | IfUntyped<T, ShopOptions>,
): () => void;
export function addShop(inventory: Inventory, options: ShopOptions): () => void {
  const {
    containers,
    currency,
    wallet,
    deliverTo = wallet,
    sellRate = 0.5,
    price: pricer,
    buyBack,
    buyOnUse = false,
    strings,
    ...rest
  } = options;
  rejectUnknownOptions(rest);
  checkIds(containers, 'containers');
  checkId(containers[0], 'containers[0]');
  checkType(inventory, currency, 'currency');
  checkContainerOf(wallet, 'wallet');
  checkContainerOf(deliverTo, 'deliverTo');
  expect(isPrice(sellRate) && sellRate <= 1, 'sellRate', 'a number from 0 to 1');
  expect(pricer === undefined || typeof pricer === 'function', 'price', 'a function');
  expect(typeof buyOnUse === 'boolean', 'buyOnUse', 'true or false');
  if (buyBack !== undefined) checkContainerOf(buyBack, 'buyBack');
  expect(
    ![wallet, deliverTo, ...containers].includes(buyBack!),
    'buyBack',
    'apart from the stock and the wallet',
  );
  // A game with a `price` function may keep its prices in another form.
  for (const { id, price = 0 } of pricer ? [] : inventory.types())
    expect(isPrice(price), `catalog.${id}.price`, 'a number from 0');

  const translate = translator(strings);
  const worth = valuer(inventory, currency, pricer);
  const inStock = (id?: string): boolean => isWithin(inventory, id, containers);
  const shelfOf = (actor?: string): string | undefined => buyBack && containerOf(buyBack, actor);
  const onShelf = (id?: string, actor?: string): boolean =>
    !!buyBack && isWithin(inventory, id, [shelfOf(actor)!]);
  const inShop = (id?: string, actor?: string): boolean => inStock(id) || onShelf(id, actor);

  /** Whether an item waits to be bought back from this shop by anyone at all, or lies in a bag that does. */
  function isWaiting(id?: string): boolean {
    const item = inventory.item(id!);
    return !!item && (receiptOf(item)?.shop === containers[0] || isWaiting(item.container));
  }

  /** `buy` or `sell` if moving this item to that container takes it out of or into the shop. */
  function tradeOf(id?: string, container?: string, actor?: string): string | undefined {
    const item = inventory.item(id!);
    if (!item) return;
    if (inShop(item.container, actor)) return inShop(container, actor) ? undefined : 'buy';
    // A sale names the stock and never `buyBack`, which a player may see far from the shop.
    return inStock(container) && !isWaiting(id) ? 'sell' : undefined;
  }

  function priceOf({ item, quantity, actor }: VerbContext): number {
    if (onShelf(item!.container, actor)) {
      const receipt = receiptOf(item);
      if (receipt) return Math.ceil(exact(receipt.price * quantity));
      // A bag is bought back whole, with what was sold in it.
      if (item!.container !== shelfOf(actor)) return NaN;
    }
    const value = worth(item!, quantity);
    return inShop(item!.container, actor) ? Math.ceil(value) : Math.floor(exact(value * sellRate));
  }

  /** Whether a drop is aimed at free cells. A shop takes goods wherever they are dropped. */
  function isFree({ item, container, x, y, rotation }: VerbContext): boolean {
    const view = inventory.container(container!)!;
    const shape = inventory.shapeOf({ ...item!, rotation: rotation ?? item!.rotation }, container);
    return everyCell(shape, x!, y!, (x, y) => view.usable(x, y) && !view.itemAt(x, y));
  }

  function moveGoods(context: VerbContext, container: string, price: number, isSale: boolean): Command[] {
    const { quantity, actor } = context;
    const item = context.item!;
    const shelf = shelfOf(actor);
    if (!isSale) return (receiptOf(item) ? handBack : deliver)(inventory, item, quantity, container, context);
    const sale = { price: price / quantity, shop: containers[0]!, container: shelf! };
    const aside = shelf ? putAside(inventory, item, quantity, sale, container) : undefined;
    return aside ?? deliver(inventory, item, quantity, container, isFree(context) ? context : {});
  }

  function plan(context: VerbContext): Command[] | string {
    const { item, quantity, actor, container = containerOf(deliverTo, actor) } = context;
    const price = priceOf(context);
    const purse = containerOf(wallet, actor);
    if (!Number.isSafeInteger(price)) return translate('notTraded');
    // The wallet must be apart from the shop's stock, and must not be the item that is sold or lie inside it.
    if (
      !purse ||
      !container ||
      isWithin(inventory, purse, [...containers, item!.id]) ||
      onShelf(purse, actor) ||
      [...containers, shelfOf(actor)].some((id) => isWithin(inventory, id, [purse]))
    )
      return translate('noWallet');
    const isSale = !inShop(item!.container, actor);
    if (isSale !== inShop(container, actor)) return translate('notYours');
    const shown = readDeal(context.args);
    if (!shown) return translate('badDeal');
    if (!isHonoured(shown, dealFor(inventory, item!, quantity, price), isSale)) return translate('worseDeal');
    if (isSale && !price && worth(item!, quantity)) return translate('worthless');
    // A bag may be moved with a locked item in it, but a sale would part the player from that item.
    const locked =
      isSale && everythingIn(inventory, item!.id).find((inner) => inventory.typeOf(inner).locked);
    // Moving the locked item in place triggers the store's own refusal, which `force` can override.
    const lockCheck: Command[] = locked ? [{ op: 'move', id: locked.id }] : [];
    // A mirror may not see the wallet. It then plans the payment anyway, and the server decides.
    const lacking = price - (inventory.container(purse)?.count(currency) ?? price);
    if (!isSale && lacking > 0) return translate('tooPoor', { price: lacking });

    const goods = [...lockCheck, ...moveGoods(context, container, price, isSale)];
    const coins = { type: currency, container: purse, quantity: price };
    // What the player gives up goes first, which makes room for what the player gets.
    return !price
      ? goods
      : isSale
        ? [...goods, { op: 'add', ...coins }]
        : [{ op: 'take', ...coins }, ...goods];
  }

  /** Adds the deal shown in the label to the player's command, so that a worse deal is refused. */
  function termsOf(context: VerbContext): VerbFields {
    const { item, quantity } = context;
    const price = priceOf(context);
    return Number.isSafeInteger(price) ? { quantity, args: dealFor(inventory, item!, quantity, price) } : {};
  }

  function define(verb: 'buy' | 'sell', destination?: () => string | undefined): () => void {
    function labelOf(contexts: readonly VerbContext[]): string {
      const price = contexts.reduce((sum, context) => sum + priceOf(context), 0);
      return Number.isSafeInteger(price) ? translate(verb, { price }) : translate('notTraded');
    }
    return inventory.defineVerb(verb, {
      on: ['drop', 'transfer', 'menu', ...(buyOnUse && verb === 'buy' ? (['use'] as const) : [])],
      defaults(context) {
        const { id, container = destination?.() } = context;
        return tradeOf(id, container, context.actor) === verb
          ? { container, ...termsOf(context) }
          : undefined;
      },
      when: ({ item, container, actor }) => tradeOf(item?.id, container, actor) === verb,
      label: (context) => labelOf([context]),
      groupLabel: labelOf,
      ask: ({ gesture, item }) =>
        verb === 'buy' && (gesture === 'menu' || gesture === 'use') && item!.quantity > 1
          ? { quantity: { min: 1, max: item!.quantity, initial: 1 } }
          : undefined,
      plan,
    });
  }

  /** Whether an item is a bag that this shop keeps stock in, or holds one. */
  const holdsStock = (id?: string): boolean =>
    !!id && containers.some((own) => isWithin(inventory, own, [id]));

  return combineCleanups(
    warnOfMistypedIds(inventory, 'addShop', { containers, wallet, deliverTo: options.deliverTo, buyBack }),
    define('buy'),
    // A sale always names the shop, so a server lets players sell only to a shop that they see.
    define('sell', () => containers.find((id) => inventory.container(id))),
    inventory.addRule(({ command, changes, actor, stepwise }) => {
      if (stepwise) return;
      const isTrade = command.op === 'verb' && ['buy', 'sell'].includes(command.verb);
      if (isTrade) {
        // A bag with this shop's stock cannot be traded at any shop, which would price the stock as its
        // contents.
        if (holdsStock(command.id)) return translate('notYours');
        if (command.verb === tradeOf(command.id, command.container, actor)) return;
      }
      // Check the steps too. The changes alone would miss a use that spends nothing, or a batch that takes an
      // item, uses it and puts it back.
      const touched = [
        ...stepsOf(command).flatMap(namedBy),
        ...changes.flatMap((change) =>
          change.kind === 'item'
            ? [change.before?.id, change.before?.container, change.after?.container]
            : change.id,
        ),
      ];
      // A sale to another shop that shares `buyBack` with this one puts goods there too.
      const sharesShelf = isTrade && command.verb === 'sell' && !onShelf(command.id, actor);
      const isKept = (id?: string): boolean =>
        onShelf(id, actor) ? !sharesShelf : !!buyBack && isWaiting(id);
      if (touched.some((id) => inStock(id) || isKept(id))) return translate('notYours');
    }),
  );
}
