import type { Container, Item, ItemType } from '../model/index.js';
import { text } from '../i18n/strings.js';
import { pointAt } from './actions/perform.js';
import { Announcer } from './feedback/announcer.js';
import type { PlayerEvent } from './events.js';
import { kindOf } from './panel-kind.js';
import type { Controls, Panel } from './panel.js';
import type { PlayerController } from './controller.js';
import type { View } from './view.js';

/** The panel of a view that the game draws by itself. It has no place on screen that the kit knows of. */
export class HeadlessPanel implements Panel {
  readonly showsCards = false;
  private marked: readonly string[] = [];
  /** The item that the cursor was last moved to. */
  private pointedId?: string;
  /** The player has chosen a place with no item, such as a heading, so the cursor has nothing to follow. */
  private isOnEmptyPlace = false;
  private readonly announcer: Announcer;

  constructor(
    private readonly player: PlayerController,
    readonly view: View,
  ) {
    this.announcer = new Announcer(
      player,
      this,
      (words, name = '') => view.onAnnounce?.(name + words),
      false,
    );
  }

  get container(): Container | undefined {
    return this.player.inventory.container(this.view.container);
  }

  get isShown(): boolean {
    return !!this.container;
  }

  get label(): string {
    const bag = this.player.inventory.item(this.view.container);
    return this.view.label ?? this.container?.label ?? (bag ? this.typeOf(bag).name : text('inventory'));
  }

  get controls(): Controls {
    const { view, marked } = this;
    return {
      kind: { ...kindOf({ readonly: !!view.readonly, palette: false }), opensBags: !!view.onOpen },
      closable: !!view.onClose,
      droppable: !!view.onDrop,
      multiple: !!view.multiple,
      pickup: view.pickup,
      transferTo: view.transferTo,
      actions: view.actions?.bind(view),
      marked,
      hotbar: false,
      hud: false,
      hasSortButton: false,
    };
  }

  readonly typeOf = (item: Item): ItemType => this.player.inventory.typeOf(item);

  /** Headless panels stay in the order in which they were attached. */
  compare(): number {
    return 0;
  }

  hasInSight(): boolean {
    return true;
  }

  approve(): boolean {
    return true;
  }

  showsButton(): boolean {
    return false;
  }

  handle(event: PlayerEvent): void {
    const { player, view } = this;
    if (event.kind === 'marked') {
      this.marked = event.ids;
      // The marks are not in the player's state, and its subscribers must still hear of them.
      player.set({});
    } else if (event.kind === 'pointed') this.notePointed(event.key);
    else if (event.kind === 'open-bag') this.toggleBag(event.item);
    else if (event.kind === 'dropped') view.onDrop?.(event.item, event.quantity);
    else if (event.kind === 'close') view.onClose?.();
    if (view.onAnnounce) this.announcer.handle(event);
  }

  /** The cursor stays on its item when the rows move. If the item has gone, it goes to a place that has one. */
  followCursor(): unknown {
    const { player, view } = this;
    const key = player.cursorOf(this);
    if (view.cellOf || this.isOnEmptyPlace) return key;
    const item = player.inventory.item(this.pointedId ?? '');
    const ownKey = item?.container === view.container ? view.keyOf(item) : undefined;
    if (item && player.itemAt(this, ownKey) === item) return ownKey;
    const nearby = [key, view.step(key, 'up'), view.step(key, 'last'), view.step(undefined, 'first')];
    const next = nearby.find((each) => player.itemAt(this, each)) ?? key;
    this.pointedId = player.itemAt(this, next)?.id;
    return next;
  }

  private notePointed(key: unknown): void {
    this.pointedId = this.player.itemAt(this, key)?.id;
    this.isOnEmptyPlace = !this.pointedId && !!this.container?.items.length;
  }

  /** Closes a bag that is open. Otherwise the game attaches a view for it, and the cursor goes there. */
  private toggleBag(bag: Item): void {
    const { player } = this;
    const panelOfBag = (): Panel | undefined =>
      player.shown().find(({ container }) => container?.id === bag.id);
    const open = panelOfBag();
    if (open?.controls.closable) return player.emit(open, { kind: 'close' });
    if (!open) this.view.onOpen?.(bag);
    const opened = panelOfBag();
    if (opened) pointAt(player, opened);
  }
}
