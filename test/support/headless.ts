// Plays grids in Node, for tests of the rules of play. It calls the actions that the devices in src/input call.
// How real input becomes those actions, and what is drawn, are tested in a browser with player.ts.
import assert from 'node:assert/strict';
import { fireEvents } from '../../src/elements/view/feedback/dom-events.js';
import { refusalText } from '../../src/i18n/item-facts.js';
import { aim, throwAway } from '../../src/player/actions/carrying.js';
import { dispatch } from '../../src/player/actions/intents.js';
import { perform, pointAt } from '../../src/player/actions/perform.js';
import * as pointing from '../../src/player/actions/pointing.js';
import { beginSpread, endSpread, extendSpread, putDown } from '../../src/player/actions/stacks.js';
import type { PlayerController } from '../../src/player/controller.js';
import { PLAYER_ACTIONS, type PlayerAction } from '../../src/player/controls.js';
import type { PlayerEvent } from '../../src/player/events.js';
import { GridView } from '../../src/player/grid-view.js';
import { HeadlessPanel } from '../../src/player/headless-panel.js';
import type { Controls } from '../../src/player/panel.js';
import { attachPanel, controllerOf, releasePanel } from '../../src/player/session.js';
import { store } from './store.js';

/** The player of the scene that was shown last. As in a browser, there is one pointer. */
let player: PlayerController;
/** Only the screen needs to know where the pointer is. */
const POINTER = { x: 0, y: 0 };

class GridPanel extends HeadlessPanel {
  private isClosed = false;

  constructor(
    private readonly owner: PlayerController,
    readonly containerId: string,
    public settings: Partial<Controls>,
    private readonly root: EventTarget,
    onAnnounce: (text: string) => void,
  ) {
    const view = new GridView({
      containerId,
      get container() {
        return owner.inventory.container(containerId);
      },
    });
    super(owner, Object.assign(view, { onAnnounce }));
  }

  override get controls(): Controls {
    return { ...super.controls, ...this.settings };
  }

  override get isShown(): boolean {
    return !this.isClosed && super.isShown;
  }

  override approve(command?): boolean {
    const event = new CustomEvent('inventory-command', { detail: { command }, cancelable: true });
    return this.root.dispatchEvent(event);
  }

  override handle(event: PlayerEvent): void {
    super.handle(event);
    fireEvents(this.root, event);
  }

  mark(...ids: string[]): void {
    this.handle({ kind: 'marked', ids });
  }

  moveCursor(x = 0, y = 0): void {
    if (this.isShown) pointAt(this.owner, this, { x, y });
  }

  perform(action: PlayerAction): void {
    assert.ok(PLAYER_ACTIONS.includes(action), `There is no action "${action}"`);
    perform(this.owner, this, action);
  }

  show(): void {
    this.isClosed = false;
  }

  toggle(): void {
    this.isClosed = !this.isClosed;
    if (this.isClosed) releasePanel(this.owner, this);
  }
}

const EVENTS = 'command change reject select use equip drop'.split(' ');

/** Attaches a grid for each container, all with the same controls. The result has each grid under its id. */
export function show(inventory, containers: string[], controls: Partial<Controls> = {}): any {
  player = controllerOf(inventory);
  const root = new EventTarget();
  const events: CustomEvent[] = [];
  const said: string[] = [];
  for (const name of EVENTS)
    root.addEventListener(`inventory-${name}`, (event) => events.push(event as CustomEvent));
  const grids = containers.map((id) => new GridPanel(player, id, controls, root, (text) => said.push(text)));
  for (const grid of grids) attachPanel(player, grid, (event) => grid.handle(event));
  return {
    ...Object.fromEntries(containers.map((id, index) => [id, grids[index]])),
    root,
    grids,
    inventory,
    said,
    log: () => events.map(({ type }) => type.slice('inventory-'.length)),
    details: (name) => events.filter(({ type }) => type === `inventory-${name}`).map(({ detail }) => detail),
  };
}

/** Shows a bag, a chest and a hand. */
export const play = (items: string[], controls?: Partial<Controls>) =>
  show(store(items), ['bag', 'chest', 'hand'], controls);

/** Performs actions in turn on the grid that has the cursor, such as `'lift right lift'`. */
export function act(actions: string): void {
  for (const action of actions.split(' ')) (player.state.active as GridPanel).perform(action as PlayerAction);
}

/** The middle of a cell. */
export const cell = (grid: GridPanel, x: number, y: number) => ({
  grid,
  key: { x, y },
  at: { x: x + 0.5, y: y + 0.5 },
});
type Spot = ReturnType<typeof cell>;

/** A spot far from every grid. */
export const OUTSIDE = {} as Spot;

export function moveTo({ grid, key }: Spot): void {
  if (!player.state.carry?.byPointer) return;
  aim(player, grid, key, POINTER);
  extendSpread(player);
}

/** Presses a button. An item in hand begins to spread, and any other item waits for a click or a drag. */
export function press(spot: Spot, button = 'left'): void {
  const { carry } = player.state;
  if (carry?.byPointer) {
    moveTo(spot);
    if (carry.source.controls.pickup) beginSpread(player, button === 'right');
    return;
  }
  const item = pointing.pressPlace(player, spot.grid, spot);
  if (item && button === 'right') pointing.clickOtherButton(player, spot.grid, item, 2, spot, POINTER);
  else if (item) pointing.pressItem(player, spot.grid, item, spot, POINTER);
}

export function release(modifiers: pointing.ClickModifiers = {}): void {
  const { carry, press } = player.state;
  if (press) return pointing.clickPressed(player, modifiers);
  if (!carry?.byPointer) return;
  if (carry.target || carry.shares) putDown(player);
  else throwAway(player, POINTER);
  endSpread(player);
}

export function click(spot: Spot, button = 'left', modifiers?: pointing.ClickModifiers): void {
  // The right button acts as it goes down, unless it puts down what was in hand.
  const isReleaseHeard = button === 'left' || !!player.state.carry;
  press(spot, button);
  if (isReleaseHeard) release(modifiers);
  moveTo(spot);
}

export const shiftClick = (spot: Spot) => click(spot, 'left', { shiftKey: true });
export const controlClick = (spot: Spot) => click(spot, 'left', { ctrlKey: true });

export function lift(from: Spot, to: Spot): void {
  press(from);
  pointing.liftPressed(player);
  moveTo(to);
}

export function drag(from: Spot, to: Spot): void {
  lift(from, to);
  release();
}

/** Opens an item's menu, picks an entry, and returns its label. */
export function choose(spot: Spot, id: string): string {
  click(spot);
  const entry = player.state.card?.entries.find((each) => each.id === id);
  assert.ok(entry, `The menu has no "${id}"`);
  dispatch(player, spot.grid, { kind: 'choose', entry, at: POINTER });
  return entry.label;
}

/** The ids of the entries in the open menu. */
export const entries = () => player.state.card?.entries.map(({ id }) => id) ?? [];

export const toast = () => player.state.toast?.text;

/** `'Potion 4'`, or `'nothing'`. */
export function inHand(): string {
  const { carry } = player.state;
  return carry ? `${player.inventory.typeOf(carry.item).name} ${carry.held.quantity}` : 'nothing';
}

/** What a drop would do here, if it is a verb, or else why it would be refused. */
export function hint(): string | undefined {
  const { label, result } = player.state.carry?.resolution ?? {};
  return result?.ok === false ? refusalText(result) : label;
}
