import type { Command, Container, Inventory, Success } from '../model/index.js';
import type { GestureContext } from './resolvers/resolver.js';
import type { PlayerEvent } from './events.js';
import { isGridView } from './grid-view.js';
import { cellOf, type Panel } from './panel.js';
import type { Point } from './points.js';
import { ProjectionCache, type DisplayItem } from './projections.js';
import { INITIAL_STATE, type PlayerState, type Started } from './state.js';

/** How long each short-lived part of the state lasts. The CSS animations have the same lengths. */
const LIFETIMES_MS = { toast: 2500, effect: 400, released: 180 };
type Transient = keyof typeof LIFETIMES_MS;
const TRANSIENTS = Object.keys(LIFETIMES_MS) as Transient[];

/** Holds the state of one store's player, and the panels attached to it. The functions in actions/ change the state. */
export class PlayerController {
  state: PlayerState = INITIAL_STATE;
  /** Each attached panel, with the handler of its events. */
  readonly panels = new Map<Panel, (event: PlayerEvent) => void>();
  /** Called after each change of the state. */
  readonly watchers = new Set<() => void>();
  /** Set while the store applies the player's own command, to tell its changes from those of the game. */
  onLanded?: (result: Success) => void;
  /** Set for as long as `onLanded`, in case the command is a verb that takes time. */
  starting?: Started;
  /** The panel on which each command was given, so that a server's late refusal is shown there. */
  readonly givenOn = new WeakMap<Command, Panel>();
  readonly projected: ProjectionCache;
  private readonly timers: Partial<Record<Transient, ReturnType<typeof setTimeout>>> = {};

  constructor(readonly inventory: Inventory) {
    this.projected = new ProjectionCache(inventory);
  }

  /** Every change of the state goes through here, so that the watchers hear of it. */
  set(changed: Partial<PlayerState>): void {
    this.state = { ...this.state, ...changed };
    for (const name of TRANSIENTS) {
      if (!(name in changed)) continue;
      clearTimeout(this.timers[name]);
      if (!changed[name]) continue;
      const timer = (this.timers[name] = setTimeout(
        () => this.set({ [name]: undefined }),
        LIFETIMES_MS[name],
      ));
      // A fading toast is no reason for a Node process to go on.
      (timer as { unref?(): void }).unref?.();
    }
    for (const watcher of this.watchers) watcher();
  }

  emit(panel: Panel, event: PlayerEvent): void {
    this.panels.get(panel)?.(event);
  }

  /** The panels in the order of the page. */
  ordered(): Panel[] {
    return [...this.panels.keys()].sort((a, b) => a.compare(b));
  }

  readonly shown = (): Panel[] => this.ordered().filter(({ isShown }) => isShown);

  /** The key of a panel's cursor. It is undefined in a view that has no places. */
  cursorOf(panel: Panel): unknown {
    const { view } = panel;
    const key = this.state.cursors.get(panel) ?? view.step(undefined, 'first');
    // The container may have shrunk.
    return isGridView(view) ? view.nearest(key as Point) : key;
  }

  /** The item at a place of a panel, or else the projection in its cell. */
  itemAt(panel: Panel, key: unknown): DisplayItem | undefined {
    const { view, container } = panel;
    if (!container || key === undefined) return;
    // A view may answer from a list that it made before the last change.
    const listed = view.itemAt(key);
    const item = listed && this.find(container.id, listed.id);
    if (item?.container === container.id) return item;
    const cell = cellOf(panel, key);
    return cell && this.projected.at(container.id, cell);
  }

  /** The item of the store with this id, or else the container's projection with it. */
  find(container: string, id: string): DisplayItem | undefined {
    return this.inventory.item(id) ?? this.projected.in(container).find((each) => each.id === id);
  }

  /** An item as it is now, if it still lies in the same container. */
  current({ id, container, projection }: DisplayItem): DisplayItem | undefined {
    const now = projection
      ? this.projected.in(container).find((each) => each.id === id)
      : this.inventory.item(id);
    return now?.container === container ? now : undefined;
  }

  /** An item as it is now, if the panel still shows it. */
  itemIn(panel: Panel, item: DisplayItem): DisplayItem | undefined {
    const now = item.container === panel.container?.id ? this.current(item) : undefined;
    // A view without cells may filter its items.
    return now && (panel.view.cellOf || panel.view.keyOf(now) !== undefined) ? now : undefined;
  }

  /** The item that "use" acts on. For a shortcut, that is the real item that it stands for. */
  usedFor(item: DisplayItem): DisplayItem {
    return this.inventory.item(item.projection?.standsFor ?? '') ?? item;
  }

  /** What the resolvers need to know about an item of a panel. */
  contextOf(panel: Panel, item: DisplayItem): GestureContext {
    const { previous } = this.state;
    const { kind, transferTo, pickup } = panel.controls;
    const destinations = (): Container[] =>
      this.shown()
        .filter(({ controls }) => controls.kind.isStorage)
        .sort((a, b) => +(b === previous) - +(a === previous))
        .map(({ container }) => container as Container)
        .filter(({ id }) => id !== item.container && id !== item.id);
    return {
      inventory: this.inventory,
      item,
      from: kind,
      destinations,
      route: transferTo,
      repeats: !!pickup,
    };
  }
}
