import type { Container, Item, ItemType } from '../model/index.js';
import { text } from '../i18n/strings.js';
import { pointAt } from './actions/perform.js';
import { CursorFollower } from './cursor-follower.js';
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
  private readonly follower: CursorFollower;
  private readonly announcer: Announcer;

  constructor(
    private readonly player: PlayerController,
    readonly view: View,
  ) {
    this.follower = new CursorFollower(player, this);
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
    } else if (event.kind === 'pointed') this.follower.notePointed(event.key);
    else if (event.kind === 'open-bag') this.toggleBag(event.item);
    else if (event.kind === 'dropped') view.onDrop?.(event.item, event.quantity);
    else if (event.kind === 'close') view.onClose?.();
    if (view.onAnnounce) this.announcer.handle(event);
  }

  followCursor(): unknown {
    return this.follower.follow();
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
