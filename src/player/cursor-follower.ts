import type { PlayerController } from './controller.js';
import type { Panel } from './panel.js';
import { isSameKey } from './view.js';

/** Keeps a panel's cursor on its item, in a view whose places move with its items, such as the rows of a list. */
export class CursorFollower {
  private key?: unknown;
  /** The item that the cursor was last moved to. */
  private itemId?: string;
  /** The player has chosen a place with no item, such as a heading, so the cursor has nothing to follow. */
  private isOnEmptyPlace = false;

  constructor(
    private readonly player: PlayerController,
    private readonly panel: Panel,
  ) {}

  /** Call when the player has moved the cursor. */
  notePointed(key: unknown): void {
    this.key = key;
    this.itemId = this.player.itemAt(this.panel, key)?.id;
    this.isOnEmptyPlace = !this.itemId && !!this.panel.container?.items.length;
  }

  /** Call after each change of the player's state, since a click or a tap moves the cursor without an event. */
  noteState(): void {
    const key = this.player.state.cursors.get(this.panel);
    if (key !== undefined && !isSameKey(key, this.key)) this.notePointed(key);
  }

  /** Where the cursor belongs after a change. If its item has gone, that is a nearby place that has one. */
  follow(): unknown {
    return (this.key = this.nextKey());
  }

  private nextKey(): unknown {
    const { player, panel } = this;
    const { view } = panel;
    const key = player.cursorOf(panel);
    if (view.cellOf || this.isOnEmptyPlace) return key;
    const item = player.find(view.container, this.itemId ?? '');
    const ownKey = item?.container === view.container ? view.keyOf(item) : undefined;
    if (item && player.itemAt(panel, ownKey) === item) return ownKey;
    const nearby = [key, view.step(key, 'up'), view.step(key, 'last'), view.step(undefined, 'first')];
    const next = nearby.find((each) => player.itemAt(panel, each)) ?? key;
    this.itemId = player.itemAt(panel, next)?.id;
    return next;
  }
}
