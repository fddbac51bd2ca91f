import type { Container, Item, ItemType } from '../model/index.js';
import { text } from '../i18n/strings.js';
import type { Comparison } from './comparison.js';
import { CursorFollower } from './cursor-follower.js';
import { Announcer } from './feedback/announcer.js';
import type { PlayerEvent } from './events.js';
import { controlsOf, tellView } from './game-views.js';
import type { Controls, Panel } from './panel.js';
import type { PlayerController } from './controller.js';
import type { View } from './view.js';

/** The panel of a game's view that has no element. It has no place on screen that the kit knows of. */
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

  get comparison(): Comparison | undefined {
    return this.view.comparison;
  }

  get controls(): Controls {
    return { ...controlsOf(this.view), marked: this.marked };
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
    } else if (event.kind === 'pointed') {
      this.follower.notePointed(event.key);
      if (event.key !== undefined) view.reveal?.(event.key);
    } else tellView(player, view, event);
    if (view.onAnnounce) this.announcer.handle(event);
  }

  followCursor(): unknown {
    return this.follower.follow();
  }
}
