import type { PropertyValues } from 'lit';
import { followPlayer, listenToDevices } from '../../input/devices.js';
import { refreshGamepads } from '../../input/gamepad.js';
import type { Inventory } from '../../model/index.js';
import { Cleanups } from '../../dom/cleanups.js';
import { refreshCards } from '../../player/actions/card.js';
import { refreshDoing } from '../../player/actions/doing.js';
import { dispatch, type Dispatch } from '../../player/actions/intents.js';
import { CursorFollower } from '../../player/cursor-follower.js';
import { Announcer } from '../../player/feedback/announcer.js';
import type { PlayerEvent } from '../../player/events.js';
import type { Panel } from '../../player/panel.js';
import { attachPanel, detachPanel, releasePanel, refreshState } from '../../player/session.js';
import type { StoreChanges } from '../../player/state.js';
import { ProgressDriver } from '../inventory-item/progress/progress-driver.js';
import { redraws } from '../shared/redraw.js';
import { ChangeBatch } from './change-batch.js';
import type { ElementSurface } from './element-surface.js';
import { cardContentStyles } from './layers/card-styles.js';
import { frame } from './layers/frame.js';
import { meter } from './layers/meter.js';
import { cards } from './overlay/cards.js';
import { doingBar } from './overlay/doing.js';
import { ghost } from './overlay/ghost.js';
import { notes } from './overlay/notes.js';
import { Overlay } from './overlay/overlay.js';
import { defineLayer, type Layer, type RenderState, type ViewConfig } from './render-state.js';
import type { ViewHost } from './settings.js';
import { configOf } from './config.js';
import { fireEvents, slotEvents } from './feedback/dom-events.js';
import { liveRegion } from './feedback/live-region.js';
import { BagWindows } from './windows/bag-windows.js';
import { listenAsWindow } from './windows/movable.js';
import { raise } from './windows/stack.js';

/**
 * Runs a view element while it is bound to a container. It attaches to the player, listens to the input devices,
 * fires the DOM events, speaks, opens bags, and draws the frame, the cards and the ghost. A subclass draws the
 * items in `render`.
 */
export abstract class ViewController<Surface extends ElementSurface = ElementSurface> {
  protected readonly host: ViewHost;
  protected readonly announcer: Announcer;
  protected readonly cleanups = new Cleanups();
  protected readonly dispatch: Dispatch;
  protected readonly bags: BagWindows;
  protected config!: ViewConfig;
  private readonly overlay: Overlay;
  private readonly frame: Layer;
  private readonly meter: Layer;
  private readonly ghost: Layer;
  private readonly progress: ProgressDriver;
  private readonly sharedLayers: Layer[];
  /** The config that the frame was last drawn from. */
  private frameConfig?: ViewConfig;
  private follower?: CursorFollower;
  private touched: StoreChanges;
  private readonly changes: ChangeBatch;
  private drawRequests = 0;

  constructor(readonly surface: Surface) {
    const { host, player } = surface;
    const find = (className: string): HTMLElement => surface.find(className);
    this.host = host;
    this.dispatch = (intent) => dispatch(player, surface, intent);
    this.touched = player.state.touched;
    this.changes = new ChangeBatch(this.touched, this.draw);
    this.overlay = new Overlay(surface, find('overlay'), this.draw);
    this.announcer = new Announcer(player, surface, liveRegion(surface, find('speech')));
    this.bags = new BagWindows(surface);
    this.frame = frame(surface, find('help'), this.dispatch);
    this.meter = meter(find('foot'));
    this.ghost = ghost(find('hand'));
    this.progress = new ProgressDriver(player.inventory);
    this.sharedLayers = [
      defineLayer(['config', 'touched'], ({ config }) =>
        this.progress.refresh(config.isOpen, config.reducedMotion),
      ),
      this.bags.layer,
      cardContentStyles(surface),
      doingBar(find('under-way'), player.inventory, this.dispatch),
      cards(find('cards'), this.dispatch),
      notes(find('notes')),
      slotEvents(host, player),
    ];
  }

  /** Draws the view's own content. */
  protected abstract render(renderState: RenderState): void;

  /** Scrolls a place into sight. */
  protected abstract reveal(key: unknown): void;

  get inventory(): Inventory {
    return this.surface.player.inventory;
  }

  get containerId(): string {
    return this.surface.containerId;
  }

  start(): void {
    const { surface, cleanups } = this;
    const { player } = surface;
    attachPanel(player, surface, (event) => this.handle(event));
    if (!surface.view.cellOf) this.keepCursorOnItem();
    listenToDevices(surface, cleanups);
    this.listen();
    listenAsWindow(surface, cleanups);
    cleanups.hold(player.watchers, () => this.stateChanged());
    cleanups.hold(redraws, () => this.configure(true));
    this.configure();
  }

  stop(): void {
    const { surface } = this;
    surface.isLive = false;
    this.configure();
    detachPanel(surface.player, surface);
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
    refreshState(this.surface.player);
  }

  hostChanged(changed: PropertyValues): void {
    const { surface } = this;
    if (surface.refreshControls().kind !== this.config.kind) releasePanel(surface.player, surface);
    if (changed.size) this.configure(changed.has('renderItem') || changed.has('contentStyles'));
  }

  /** Resolves once the item elements that the view has drawn are up to date. */
  async updateComplete(): Promise<unknown> {
    return undefined;
  }

  /** Whether a change of `data` alone may wait for a microtask before it is drawn. */
  protected get batchesData(): boolean {
    return false;
  }

  /** Adds the view's own listeners, with `cleanups`. */
  protected listen(): void {}

  /** Runs before the other layers whenever the config has changed. A view may set its size first, and measure after. */
  protected drawFrame(renderState: RenderState): void {
    this.frame(renderState);
  }

  /** Runs when the container itself has been added, removed or changed. */
  protected containerChanged(): void {}

  private keepCursorOnItem(): void {
    const { surface } = this;
    const follower = (this.follower = new CursorFollower(surface.player, surface));
    surface.followCursor = () => follower.follow();
    this.cleanups.hold(surface.player.watchers, () => follower.noteState());
  }

  /** Reads the element's settings and its container anew. */
  private configure(redrawsItems = false): void {
    const { surface } = this;
    const { player, isOpen } = surface;
    this.config = configOf(surface, (this.config?.version ?? 0) + +redrawsItems, this.progress);
    if (!isOpen) releasePanel(player, surface);
    else if (player.state.card || player.state.hover) player.set(refreshCards(player));
    this.draw();
    if (isOpen) refreshDoing(player);
    refreshGamepads();
  }

  private stateChanged(): void {
    const { containerId } = this;
    const { touched } = this.surface.player.state;
    const isNew = touched !== this.touched;
    this.touched = touched;
    if (isNew && touched.isOnlyData && this.batchesData && !touched.ids.includes(containerId))
      return this.changes.defer(touched);
    if (isNew) this.changes.add(touched);
    const bag = isNew ? this.inventory.item(containerId) : undefined;
    // The change is to the container itself, or to the type of the bag whose contents it holds.
    if (isNew && (touched.ids.includes(containerId) || (bag && bag.type === touched.type))) {
      this.containerChanged();
      this.configure(!bag || !!touched.type);
    } else if (isNew && !touched.ids.length && this.surface.wantsSortButton !== this.config.hasSortButton) {
      // The store's rules now allow sorting, or no longer do.
      this.configure();
    } else this.draw();
  }

  private renderState(): RenderState {
    const { surface, config } = this;
    const { player } = surface;
    const { state } = player;
    const { carry, released, effect } = state;
    const own = <Part extends { panel?: Panel }>(part?: Part): Part | undefined =>
      part?.panel === surface ? part : undefined;
    const isSource = carry?.source === surface;
    const floating = {
      card:
        state.dialog && (state.dialog.panel !== surface || !state.dialog.isDrawn)
          ? undefined
          : own(state.card),
      dialog: state.dialog?.isDrawn ? own(state.dialog) : undefined,
      hover: carry || state.dialog ? undefined : own(state.hover),
      doing: own(state.doing),
      toast: own(state.toast),
      released: released?.carry.source === surface ? released : undefined,
    };
    // A dialog about an empty cell has no item to outline, so the cursor marks the cell for a pointer too.
    const askedCell = floating.dialog?.spec.items.length ? undefined : floating.dialog?.spec.key;
    const subject = isSource
      ? carry.item
      : (floating.dialog?.spec.items[0] ?? (floating.card ?? floating.hover)?.item);
    return {
      ...floating,
      config,
      touched: this.changes.take(),
      carry,
      screen: this.overlay.screenFor(
        isSource || Object.values(floating).some(Boolean),
        subject && surface.typeOf(subject).rarity,
      ),
      cursor: state.active === surface && state.cursorShown ? player.cursorOf(surface) : askedCell,
      effect: config.isOpen && effect?.item.container === config.containerId ? effect : undefined,
      pointer: isSource ? state.pointer : undefined,
      heldId: (carry ?? state.press)?.item.id,
    };
  }

  /** A layer may call the game's code, which may change the state. That is drawn in another pass, not recursively. */
  protected readonly draw = (): void => {
    if (this.drawRequests++) return;
    try {
      for (let drawn = 0; drawn < this.drawRequests;) {
        drawn = this.drawRequests;
        if (this.frameConfig !== this.config) {
          this.frameConfig = this.config;
          this.drawFrame(this.renderState());
        }
        const renderState = this.renderState();
        // The ghost measures the page, so it goes before anything that would change the layout.
        this.ghost(renderState);
        this.meter(renderState);
        this.render(renderState);
        for (const layer of this.sharedLayers) layer(renderState);
      }
    } finally {
      this.drawRequests = 0;
    }
  };

  protected handle(event: PlayerEvent): void {
    const { surface } = this;
    if (event.kind === 'pointed') {
      this.follower?.notePointed(event.key);
      raise(surface);
      this.reveal(event.key);
    } else if (event.kind === 'open-bag') this.bags.toggle(event.item, event.byCursor);
    else if (event.kind === 'carried' && !event.carry.byPointer) this.overlay.follow();
    else if (event.kind === 'close') this.host.hide();
    else if (event.kind === 'marked') this.setProperties({ marked: event.ids });
    else if (event.kind === 'slot') this.setProperties({ activeSlot: event.slot });
    this.announcer.handle(event);
    fireEvents(this.host, event);
    followPlayer(surface, event);
  }

  /** Writes what the player has changed to the element, and redraws without waiting for Lit's update. */
  private setProperties(properties: Partial<Pick<ViewConfig, 'marked' | 'activeSlot'>>): void {
    Object.assign(this.host, properties);
    this.configure();
  }
}
