// Gives a game the `Player` of public-types.ts, in front of the controller that the kit's own code works with.
import type { Doing, Inventory, Item } from '../model/index.js';
import { refusalText } from '../i18n/item-facts.js';
import { answerDialog, checkAnswer, pickAnswer } from './actions/dialog.js';
import { activate } from './actions/cursor.js';
import { perform, pointAt } from './actions/perform.js';
import { PLAYER_ACTIONS, type PlayerAction } from './controls.js';
import { elementViews, type Attachment } from './game-views.js';
import { cellMenuOf, questionOf } from './public-dialog.js';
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
  if (view.element === undefined) return;
  if (typeof view.element?.getBoundingClientRect !== 'function')
    throw new TypeError('The "element" of a view must be an element, such as a canvas.');
  for (const name of ['keyAt', 'boxOf'] as const)
    if (typeof view[name] !== 'function')
      throw new TypeError(`A view with an "element" needs the function "${name}".`);
}

function attachHeadless(controller: PlayerController, view: View): Attachment {
  const panel = new HeadlessPanel(controller, view);
  attachPanel(controller, panel, (event) => panel.handle(event));
  if (!controller.state.active) pointAt(controller, panel);
  return { detach: () => detachPanel(controller, panel) };
}

function attachView(controller: PlayerController, view: View): Attachment {
  if (!view.element) return attachHeadless(controller, view);
  if (elementViews.attach) return elementViews.attach(controller.inventory, view);
  throw new TypeError(
    `A view with an "element" needs the kit's devices and cards. Add: import 'game-inventory-kit';`,
  );
}

class PublicPlayer implements Player {
  private readonly attachments = new Map<View, Attachment>();
  private readonly listeners = new Set<{ listener: () => void }>();
  /** How many of its own calls are running. Listeners are told when the outermost one ends. */
  private depth = 0;
  private hasChanged = false;

  constructor(private readonly controller: PlayerController) {
    controller.watchers.add(() => this.act(() => (this.hasChanged = true)));
  }

  get view(): View | undefined {
    return this.viewOf(this.controller.state.active);
  }

  get cursorShown(): boolean {
    return this.controller.state.cursorShown;
  }

  get hovered(): Item | undefined {
    return this.controller.state.hover?.item;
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
    const view = this.viewOf(carry.target);
    const over = view && { view, key: carry.key, landing: carry.landing };
    return { ...carry.held, others: carry.others ?? [], label, refusal, over };
  }

  get marked(): readonly string[] {
    return [...this.controller.panels.keys()].flatMap(({ controls }) => controls.marked);
  }

  get menu(): Menu | undefined {
    const { card, dialog } = this.controller.state;
    if (dialog) return cellMenuOf(dialog);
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
    const { dialog } = this.controller.state;
    return dialog && questionOf(dialog);
  }

  get doing(): Doing | undefined {
    return this.controller.inventory.doing();
  }

  get message(): string | undefined {
    return this.controller.state.toast?.text;
  }

  attach<Key>(given: View<Key>): () => void {
    const { controller, attachments } = this;
    const view = given as View;
    checkView(view);
    if (!controller.inventory.container(view.container))
      throw new TypeError(`The view shows the container "${view.container}", which the store does not have.`);
    if (attachments.has(view)) throw new TypeError('This view is attached already.');
    const attachment = this.act(() => {
      const made = attachView(controller, view);
      attachments.set(view, made);
      // Another view is another place that items can be sent to.
      refreshState(controller);
      return made;
    });
    return () => this.act(() => attachments.get(view) === attachment && this.detach(view));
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
    const panel = this.panelOf(view as View);
    if (!panel) throw new TypeError('This view is not attached. Give it to attach() first.');
    this.act(() => pointAt(this.controller, panel, key));
  }

  projections(container: string): readonly Item[] {
    const { projected, panels } = this.controller;
    // With no view attached, nothing tells the cache of a change.
    if (!panels.size) projected.invalidate();
    return projected.in(container);
  }

  answer(value: boolean | number): boolean {
    return !!this.question && this.act(() => answerDialog(this.controller, value));
  }

  pick(value: boolean | number): void {
    const { dialog } = this.controller.state;
    if (dialog) this.act(() => pickAnswer(this.controller, checkAnswer(dialog, value)));
  }

  refresh(): void {
    this.act(() => {
      for (const attachment of this.attachments.values()) attachment.refresh?.();
      refreshState(this.controller);
    });
  }

  private viewOf(panel?: Panel): View | undefined {
    return panel && this.attachments.has(panel.view) ? panel.view : undefined;
  }

  private panelOf(view: View): Panel | undefined {
    return [...this.controller.panels.keys()].find((panel) => panel.view === view);
  }

  private detach(view: View): void {
    const { controller, attachments } = this;
    const { active, previous, cursorShown } = controller.state;
    const attachment = attachments.get(view);
    attachments.delete(view);
    attachment?.detach();
    // The cursor goes back to where it came from, as when a bag is closed.
    const rest = controller.shown().filter((panel) => this.viewOf(panel));
    const next = rest.find((each) => each === previous) ?? rest[0];
    if (active?.view !== view || !next) refreshState(controller);
    else if (next.view.element && (!cursorShown || next.controls.hud)) activate(controller, next, false);
    else pointAt(controller, next);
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
    const { inventory } = this.controller;
    for (const view of [...this.attachments.keys()].filter(
      ({ container }) => !inventory.container(container),
    )) {
      this.detach(view);
      view.onClose?.();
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
