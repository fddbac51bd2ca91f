// Tells the player that something was refused, and why.
import type { Command, Item, Refusal } from '../../model/index.js';
import { refusalText } from '../../i18n/item-facts.js';
import type { Panel } from '../panel.js';
import type { PlayerController } from '../controller.js';
import type { Effect } from '../state.js';

export function toast(player: PlayerController, panel: Panel, text: string, under?: Item): void {
  player.set({ toast: { panel, text, under } });
  player.emit(panel, { kind: 'said', text });
}

export function refuse(player: PlayerController, panel: Panel, refusal: Refusal, command?: Command): void {
  const given = (command ?? {}) as Partial<Item>;
  const item = player.inventory.item(given.id ?? '');
  flash(player, 'refused', item);
  if (panel.isShown) {
    const { container = item?.container, x = item?.x, y = item?.y, rotation = item?.rotation } = given;
    // Show the reason where the item was meant to go, since that is where the player is looking.
    const meant =
      item && container === panel.container?.id && ({ ...item, container, x, y, rotation } as Item);
    toast(player, panel, refusalText(refusal), meant || undefined);
  }
  player.emit(panel, { kind: 'refused', refusal, command });
}

export function flash(player: PlayerController, name: Effect['name'], item?: Item): void {
  if (item) player.set({ effect: { name, item } });
}
