// Throwing items away: by Delete, by Drop in the menu, or by a release outside every panel.
import type { Command, Item } from '../../model/index.js';
import { text } from '../../i18n/strings.js';
import type { PlayerController } from '../controller.js';
import type { Panel } from '../panel.js';
import type { Point } from '../points.js';
import type { DisplayItem } from '../projections.js';
import { asOne } from '../resolvers/groups.js';
import { resolveGesture } from '../resolvers/resolve.js';
import type { Resolution } from '../resolvers/resolver.js';
import { run } from './commands.js';
import { refuse } from './refusals.js';

/** Some or all of the units of an item. */
interface Share {
  readonly item: DisplayItem;
  readonly quantity: number;
}

const partOf = ({ item, quantity }: Share): number | undefined =>
  quantity < item.quantity ? quantity : undefined;

/** The game's verbs for throwing these away, as one resolution, and the items that no verb holds for. */
export function resolveDiscard(
  player: PlayerController,
  panel: Panel,
  item: DisplayItem,
  quantity: number,
  others: readonly Item[],
): { verbs?: Resolution; dropped: Share[] } {
  const resolutions: Resolution[] = [];
  const dropped: Share[] = [];
  for (const share of [{ item, quantity }, ...others.map((item) => ({ item, quantity: item.quantity }))]) {
    const context = { ...player.contextOf(panel, share.item), part: partOf(share) };
    const resolution = resolveGesture('discard', context);
    if (resolution) resolutions.push(resolution);
    else if (!(share.item as DisplayItem).projection) dropped.push(share);
  }
  return { verbs: asOne(player.inventory, resolutions), dropped };
}

/** Whether the rules would let the game remove all of these. If not, the player is told why. */
function mayDrop(player: PlayerController, panel: Panel, shares: readonly Share[]): boolean {
  const commands = shares.map((share): Command => ({
    op: 'remove',
    id: share.item.id,
    ...(partOf(share) && { quantity: share.quantity }),
  }));
  const command: Command | undefined = commands.length > 1 ? { op: 'batch', commands } : commands[0];
  const result = command && player.inventory.check(command);
  if (result?.ok === false) refuse(player, panel, result, command);
  return result?.ok !== false;
}

/** Tells the game that the player has dropped items into the world. They stay until the game removes them. */
function drop(player: PlayerController, panel: Panel, shares: readonly Share[], point?: Point): void {
  const [first] = shares;
  if (!first) return;
  const name = shares.map(({ item }) => panel.typeOf(item).name).join(', ');
  for (const share of shares) player.emit(panel, { kind: 'dropped', ...share, point });
  const isTaken = (player.inventory.item(first.item.id)?.quantity ?? -1) < first.item.quantity;
  if (isTaken) player.emit(panel, { kind: 'said', text: text('removed', { name }) });
}

export function discard(
  player: PlayerController,
  panel: Panel,
  item: DisplayItem,
  quantity: number,
  point?: Point,
  others: readonly Item[] = [],
): void {
  if (!panel.controls.kind.isStorage) return;
  const { verbs, dropped } = resolveDiscard(player, panel, item, quantity, others);
  if (!mayDrop(player, panel, dropped)) return;
  if (!verbs) return drop(player, panel, dropped, point);
  // The verbs may ask first. If the player cancels, the other items stay too.
  run(player, panel, verbs.command!, () => {
    const left = dropped.flatMap(({ item: before, quantity }) => {
      const item = player.current(before);
      return item ? { item, quantity: Math.min(quantity, item.quantity) } : [];
    });
    if (mayDrop(player, panel, left)) drop(player, panel, left, point);
  });
}
