// Gives a game the `Player` of public-types.ts, in front of the controller that the kit's own code works with.
import type { Inventory, Item } from '../model/index.js';
import { refusalText } from '../i18n/item-facts.js';
import { splitRange } from './actions/amount.js';
import { perform, pointAt } from './actions/perform.js';
import { PLAYER_ACTIONS, type PlayerAction } from './controls.js';
import { HeadlessPanel } from './headless-panel.js';
import type { Panel } from './panel.js';
import type { PlayerController } from './controller.js';
import type { CarriedItem, Menu, Player, Question } from './public-types.js';
import { attachPanel, detachPanel, controllerOf, refreshState } from './session.js';
import type { View } from './view.js';

const MOST_ROUNDS = 100;

function checkView(view: View): void {
  if (typeof view?.container !== 'string')
    throw new TypeError('A view needs a "container": the id of what it shows.');
  for (const name of ['itemAt', 'keyOf', 'step'] as const)
    if (typeof view[name] !== 'function') throw new TypeError(`A view needs the function "${name}".`);
}

class PublicPlayer implements Player {
  private readonly panels = new Map<View, Panel>();
  private readonly listeners = new Set<{ listener: () => void }>();
  /** How many of its own calls are running. Listeners are told when the outermost one ends. */
  private depth = 0;
  private hasChanged = false;

  constructor(private readonly controller: PlayerController) {
    controller.watchers.add(() => this.act(() => (this.hasChanged = true)));
  }

  get view(): View | undefined {
    const { active } = this.controller.state;
    return active instanceof HeadlessPanel ? active.view : undefined;
  }

  get cursor(): unknown {
    const { active } = this.controller.state;
    return active && this.view && this.controller.cursorOf(active);
  }

  get selected(): Item | undefined {
    const { controller } = this;
    const { active } = controller.state;
    return active && controller.itemAt(active, controller.cursorOf(active));
  }

  get carried(): CarriedItem | undefined {
    const { carry } = this.controller.state;
    if (!carry) return;
    const { label, result } = carry.resolution ?? {};
    const refusal = result?.ok === false ? refusalText(result) : undefined;
    return { ...carry.held, others: carry.others ?? [], label, refusal };
  }

  get marked(): readonly string[] {
    return [...this.controller.panels.keys()].flatMap(({ controls }) => controls.marked);
  }

  get menu(): Menu | undefined {
    const { card } = this.controller.state;
    if (!card?.chosen) return;
    const entries = card.entries.map(({ id, label, disabled }) => ({ id, label, disabled }));
    return {
      item: card.item,
      entries,
      index: Math.max(
        0,
        card.entries.findIndex(({ key }) => key === card.chosen),
      ),
    };
  }

  get question(): Question | undefined {
    const { item, amount } = this.controller.state.card ?? {};
    if (!item || !amount) return;
    return { item, quantity: splitRange(item), value: amount };
  }

  get message(): string | undefined {
    return this.controller.state.toast?.text;
  }

  attach<Key>(given: View<Key>): () => void {
    const { controller, panels } = this;
    const view = given as View;
    checkView(view);
    if (!controller.inventory.container(view.container))
      throw new TypeError(`The view shows the container "${view.container}", which the store does not have.`);
    if (panels.has(view)) throw new TypeError('This view is attached already.');
    const panel = new HeadlessPanel(controller, view);
    panels.set(view, panel);
    this.act(() => {
      attachPanel(controller, panel, (event) => panel.handle(event));
      if (!controller.state.active) pointAt(controller, panel);
      // Another view is another place that items can be sent to.
      else refreshState(controller);
    });
    return () => this.act(() => panels.get(view) === panel && this.detach(panel));
  }

  subscribe(listener: () => void): () => void {
    if (typeof listener !== 'function') throw new TypeError('A listener must be a function.');
    const entry = { listener };
    this.listeners.add(entry);
    return () => void this.listeners.delete(entry);
  }

  perform(action: PlayerAction): boolean {
    if (!PLAYER_ACTIONS.includes(action))
      throw new TypeError(`There is no action "${action}". The actions are: ${PLAYER_ACTIONS.join(', ')}.`);
    const { controller } = this;
    const panel = controller.state.active ?? controller.shown()[0];
    return !!panel && this.act(() => perform(controller, panel, action));
  }

  moveCursor<Key>(view: View<Key>, key: Key): void {
    const panel = this.panels.get(view as View);
    if (!panel) throw new TypeError('This view is not attached. Give it to attach() first.');
    this.act(() => pointAt(this.controller, panel, key));
  }

  projections(container: string): readonly Item[] {
    const { projected, panels } = this.controller;
    // With no view attached, nothing tells the cache of a change.
    if (!panels.size) projected.invalidate();
    return projected.in(container);
  }

  refresh(): void {
    this.act(() => refreshState(this.controller));
  }

  private detach(panel: Panel): void {
    const { controller, panels } = this;
    const { active, previous } = controller.state;
    panels.delete(panel.view);
    detachPanel(controller, panel);
    // The cursor goes back to where it came from, as when a bag is closed.
    const rest = [...panels.values()].filter(({ isShown }) => isShown);
    const next = rest.find((each) => each === previous) ?? rest[0];
    if (active === panel && next) pointAt(controller, next);
    else refreshState(controller);
  }

  /** Listeners see the state only between two actions, and never halfway through one. */
  private act<Value>(work: () => Value): Value {
    this.depth++;
    try {
      return work();
    } finally {
      try {
        if (this.depth === 1) this.finish();
      } finally {
        this.depth--;
      }
    }
  }

  /** Closes the views whose container has gone, such as that of a bag which was sold. */
  private closeOrphans(): void {
    for (const panel of [...this.panels.values()].filter(({ container }) => !container)) {
      this.detach(panel);
      panel.view.onClose?.();
    }
  }

  private finish(): void {
    // A listener may act in turn. One that does so every time would never let the game go on.
    for (let round = 0; this.hasChanged && round < MOST_ROUNDS; round++) {
      this.closeOrphans();
      this.hasChanged = false;
      for (const { listener } of [...this.listeners]) {
        try {
          listener();
        } catch (error) {
          console.error(error);
        }
      }
    }
  }
}

const players = new WeakMap<object, Player>();

/**
 * The player of a store, which is the same object each time. It needs no DOM.
 * @throws TypeError if `inventory` is not an `Inventory`.
 */
export function playerOf<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
): Player<T, C, D> {
  if (typeof inventory?.watch !== 'function') throw new TypeError('playerOf needs an Inventory.');
  const player = players.get(inventory) ?? new PublicPlayer(controllerOf(inventory as unknown as Inventory));
  players.set(inventory, player);
  return player as unknown as Player<T, C, D>;
}
