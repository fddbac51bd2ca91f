// What is the same for every view that a game attaches, whether or not it has an element.
import type { Inventory, Item } from '../model/index.js';
import { pointAt } from './actions/perform.js';
import type { PlayerController } from './controller.js';
import type { PlayerEvent } from './events.js';
import { kindOf, withoutBags } from './panel-kind.js';
import type { Controls, Panel } from './panel.js';
import type { View } from './view.js';

/** A game's view while it is attached. */
export interface Attachment {
  /** Reads the view's settings anew. */
  refresh?(): void;
  detach(): void;
}

/** `defineElements` fills this in, so that the player itself imports nothing that needs a DOM. */
export const elementViews: { attach?: (inventory: Inventory, view: View) => Attachment } = {};

export function controlsOf(view: View): Omit<Controls, 'marked'> {
  const kind = kindOf({ readonly: !!view.readonly, palette: false });
  const { gamepad = !view.hud && 'any' } = view;
  return {
    kind: view.onOpen ? kind : withoutBags(kind),
    closable: !!view.onClose,
    droppable: !!view.onDrop,
    multiple: !!view.multiple,
    pickup: view.pickup,
    shiftDrag: view.shiftDrag,
    transferTo: view.transferTo,
    actions: view.actions?.bind(view),
    gamepad: gamepad === false ? undefined : gamepad,
    keys: view.keys,
    buttons: view.buttons,
    hud: !!view.hud,
    hotbar: false,
    hasSortButton: false,
  };
}

/** Closes a bag that is open. Otherwise the game attaches a view for it, and the cursor goes there. */
function toggleBag(player: PlayerController, view: View, bag: Item, byCursor: boolean): void {
  const panelOfBag = (): Panel | undefined =>
    player.shown().find(({ container }) => container?.id === bag.id);
  const open = panelOfBag();
  if (open?.controls.closable) return player.emit(open, { kind: 'close' });
  if (!open) view.onOpen?.(bag);
  const opened = panelOfBag();
  if (opened && (byCursor || !view.element)) pointAt(player, opened);
}

/** Calls the member of the view that an event is meant for. */
export function tellView(player: PlayerController, view: View, event: PlayerEvent): void {
  if (event.kind === 'open-bag') toggleBag(player, view, event.item, event.byCursor);
  else if (event.kind === 'dropped') view.onDrop?.(event.item, event.quantity, event.point);
  else if (event.kind === 'close') view.onClose?.();
}
