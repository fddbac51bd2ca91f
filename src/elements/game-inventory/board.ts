import type { LitElement, PropertyValues } from 'lit';
import { followNews, listenToDevices } from '../../input/devices.js';
import { reviewGamepads } from '../../input/gamepad.js';
import type { Inventory } from '../../model/index.js';
import { Cleanups } from '../../page/cleanups.js';
import { reviewCards } from '../../player/actions/card.js';
import { dispatch, type Dispatch } from '../../player/actions/intents.js';
import type { News } from '../../player/news.js';
import type { Panel } from '../../player/panel.js';
import { join, leave, playerOf, release, review } from '../../player/session.js';
import type { Touched } from '../../player/state.js';
import { text } from '../../words/strings.js';
import { redraws } from '../shared/redraw.js';
import { cards } from './floating/cards.js';
import { ghost } from './floating/ghost.js';
import { notes } from './floating/notes.js';
import { Overlay } from './floating/overlay.js';
import { GridSurface } from './grid-surface.js';
import type { DeclaredChildren } from './markup/declared-children.js';
import type { Home } from './markup/declared-store.js';
import { floor } from './pieces/floor.js';
import { frame } from './pieces/frame.js';
import { matchesSearch } from './pieces/item-views.js';
import { items } from './pieces/items.js';
import { marks } from './pieces/marks.js';
import { meter } from './pieces/meter.js';
import type { Piece, Scene, Setup } from './scene.js';
import { scrollbars } from './scrollbars.js';
import type { Host } from './settings.js';
import { setupOf } from './setup.js';
import { fireEvents, slotEvents } from './telling/events.js';
import { Speech } from './telling/speech.js';
import { Viewport } from './viewport.js';
import { BagWindows } from './windows/bag-windows.js';
import { listenAsWindow } from './windows/movable.js';
import { raise } from './windows/stack.js';

/** One element showing one container. It makes the scene from the player's state, and hands it to each piece. */
export class Board implements Home {
  readonly surface: GridSurface;
  private readonly frame: Piece;
  private readonly pieces: Piece[];
  private readonly viewport: Viewport;
  private readonly overlay: Overlay;
  private readonly speech: Speech;
  private readonly bag: BagWindows;
  private readonly cleanups = new Cleanups();
  private setup!: Setup;
  private measured?: Setup;
  private touched: Touched;
  private declared: string[] = [];
  private drawsAsked = 0;

  constructor(
    private readonly host: Host,
    readonly inventory: Inventory,
    containerId: string,
    private readonly children: DeclaredChildren,
  ) {
    const player = playerOf(inventory);
    const surface = (this.surface = new GridSurface(host, player, containerId));
    const find = (className: string): HTMLElement => surface.find(className);
    const act: Dispatch = (intent) => dispatch(player, surface, intent);
    this.touched = player.state.touched;
    this.viewport = new Viewport(surface, this.draw);
    this.overlay = new Overlay(surface, find('overlay'), this.draw);
    this.speech = new Speech(surface, find('speech'));
    this.bag = new BagWindows(surface);
    this.frame = frame(surface.frame, find('help'), act);
    this.pieces = [
      ghost(find('hand')),
      meter(find('foot')),
      floor(find('floor')),
      items(find('items'), children),
      cards(find('cards'), act),
      notes(find('notes')),
      marks(find('marks')),
      this.bag.review,
      slotEvents(host, player),
    ];
  }

  get containerId(): string {
    return this.surface.containerId;
  }

  start(): void {
    const { surface, cleanups } = this;
    const { player } = surface;
    join(player, surface, (news) => this.hear(news));
    listenToDevices(surface, cleanups);
    this.viewport.listen(cleanups, scrollbars(surface, cleanups));
    listenAsWindow(surface, cleanups);
    cleanups.hold(player.watchers, () => this.stateChanged());
    cleanups.hold(redraws, () => this.configure(true));
    this.configure();
  }

  stop(): void {
    const { surface } = this;
    surface.isLive = false;
    this.configure();
    leave(surface.player, surface);
    this.cleanups.run();
  }

  /** Shows another container of the same store. An item that was lifted here stays in hand. */
  show(containerId: string): void {
    this.surface.containerId = containerId;
    this.refresh();
  }

  refresh(): void {
    this.surface.player.projected.invalidate();
    this.configure(true);
    review(this.surface.player);
  }

  hostChanged(changed: PropertyValues): void {
    const { surface } = this;
    if (surface.reviewControls().kind !== this.setup.kind) release(surface.player, surface);
    if (changed.size) this.configure(changed.has('renderItem'));
    if (changed.has('search') && this.host.search?.trim()) this.showMatches();
  }

  redrawItems(ids: string[]): void {
    this.declared = ids;
    this.draw();
  }

  updateComplete(): Promise<unknown> {
    const declared = [...this.children.entries.values()].map(({ now }) => now.child);
    const views = [...(Array.from(this.surface.find('items').children) as LitElement[]), ...declared];
    return Promise.all(views.filter((view) => view.isUpdatePending).map((view) => view.updateComplete));
  }

  /** Reads the element's settings and its container anew. */
  private configure(redrawsItems = false): void {
    const { surface } = this;
    const { player, isOpen } = surface;
    this.setup = setupOf(surface, (this.setup?.edition ?? 0) + +redrawsItems);
    if (!isOpen) release(player, surface);
    else if (player.state.card || player.state.hover) player.set(reviewCards(player));
    this.draw();
    reviewGamepads();
  }

  private stateChanged(): void {
    const { containerId } = this;
    const { touched } = this.surface.player.state;
    const isNew = touched !== this.touched;
    this.touched = touched;
    const bag = isNew ? this.inventory.item(containerId) : undefined;
    // The container itself has come, gone or changed, or the bag that it is.
    if (isNew && (touched.ids.includes(containerId) || (bag && bag.type === touched.type))) {
      this.children.retry();
      this.configure(!bag || !!touched.type);
    } else if (isNew && !touched.ids.length && this.surface.wantsSortButton !== this.setup.hasSortButton) {
      // The rules have changed their mind about sorting.
      this.configure();
    } else this.draw();
  }

  private scene(): Scene {
    const { surface, setup, declared } = this;
    const { player } = surface;
    const { state } = player;
    const { carry, released, effect, touched } = state;
    const own = <Part extends { panel: Panel }>(part?: Part): Part | undefined =>
      part?.panel === surface ? part : undefined;
    const isSource = carry?.source === surface;
    const floating = {
      card: own(state.card),
      hover: carry ? undefined : own(state.hover),
      toast: own(state.toast),
      released: released?.carry.source === surface ? released : undefined,
    };
    const subject = isSource ? carry.item : (floating.card ?? floating.hover)?.item;
    return {
      ...floating,
      setup,
      touched,
      declared,
      carry,
      range: this.viewport.range,
      screen: this.overlay.screenFor(
        isSource || Object.values(floating).some(Boolean),
        subject && surface.typeOf(subject).rarity,
      ),
      cursor: state.active === surface && state.cursorShown ? player.cursorOf(surface) : undefined,
      effect: setup.isOpen && effect?.item.container === setup.containerId ? effect : undefined,
      pointer: isSource ? state.pointer : undefined,
      heldId: (carry ?? state.press)?.item.id,
    };
  }

  /** A piece may call the game, and the game may act. What that changes is drawn afterwards. */
  private readonly draw = (): void => {
    if (this.drawsAsked++) return;
    try {
      for (let drawn = 0; drawn < this.drawsAsked;) {
        drawn = this.drawsAsked;
        if (this.measured !== this.setup) {
          // What is in sight can be measured only once the frame has its size.
          this.measured = this.setup;
          this.frame(this.scene());
          this.viewport.measure();
        }
        const scene = this.scene();
        for (const piece of this.pieces) piece(scene);
      }
    } finally {
      this.drawsAsked = 0;
    }
  };

  private hear(news: News): void {
    const { surface } = this;
    if (news.kind === 'pointed') {
      raise(surface);
      this.viewport.reveal(news.cell);
      surface.find('cursor')?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    } else if (news.kind === 'carried' && !news.carry.byPointer) this.overlay.follow();
    else if (news.kind === 'open-bag') this.bag.toggle(news.item, news.byCursor);
    else if (news.kind === 'close') this.host.hide();
    else if (news.kind === 'marked') this.setNow({ marked: news.ids });
    else if (news.kind === 'slot') this.setNow({ activeSlot: news.slot });
    this.speech.hear(news);
    fireEvents(this.host, news);
    followNews(surface, news);
  }

  /** The player has changed one of the element's own properties. */
  private setNow(properties: Partial<Host>): void {
    Object.assign(this.host, properties);
    this.configure();
  }

  private showMatches(): void {
    const { setup } = this;
    const matches = setup.container?.items.filter((item) => matchesSearch(setup, item)) ?? [];
    if (matches[0]) this.viewport.reveal(matches[0]);
    this.speech.sayHere(text('found', { count: matches.length }));
  }
}
