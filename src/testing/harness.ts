import type { InventoryEventMap } from '../elements/index.js';
import type { Item, Result, Rotation } from '../model/index.js';
import { eventsOf, gaveCommand, refusal, resultOf } from './outcome.js';
import { isList, menuOf, moveCursor, showsItem, viewsIn, type AnyView } from './views.js';

/** Where to put an item down. As in the model, `x` and `y` name the top-left cell of the turned shape. */
export interface Destination {
  /** Default: the container that the item lies in. */
  container?: string;
  x: number;
  y: number;
  /** Default: as it lies. */
  rotation?: Rotation;
}

interface Cell {
  x: number;
  y: number;
}

/** The item in hand as it is turned now, and the cell of its shape by which it is held. */
interface Hand {
  readonly source: AnyView;
  item: Item;
  grab: Cell;
}

/**
 * Plays the view elements under `root` as a keyboard player would, so rules, events and drawing all take part. It
 * needs no layout. What a player would be refused comes back as a result; a mistake in the test throws.
 */
export class InventoryHarness {
  private hand?: Hand;

  private openQuestion?: { view: EventTarget; answer(value: boolean | number): boolean };

  constructor(private readonly root: ParentNode = document) {
    const noteQuestion = (event: Event): void => {
      this.openQuestion = {
        view: event.target as EventTarget,
        answer: (event as InventoryEventMap['inventory-ask']).detail.answer,
      };
    };
    root.addEventListener('inventory-ask', noteQuestion, true);
  }

  /** Resolves when every view has drawn what its store holds. Each action waits for this. */
  async settled(): Promise<void> {
    await Promise.all(viewsIn(this.root).map((view) => view.updateComplete));
  }

  /** Puts the cursor on an item, which opens its details. */
  async select(id: string): Promise<void> {
    await this.pointAt(id);
    await this.settled();
  }

  /** Takes an item in hand, until `put` or `cancel`. */
  async lift(id: string): Promise<Result> {
    const hand = await this.pointAt(id);
    const { source } = hand;
    const fired = eventsOf(source, () => source.perform('lift'));
    if (fired['inventory-carry']) this.hold(hand);
    return this.finish(source.readonly ? refusal('denied', 'The grid is readonly.') : resultOf(fired));
  }

  /**
   * Puts the item in hand down: a verb, a move, a merge or a swap, as for a drop. Without `x` and `y`, the item is
   * dropped on a list, and the store picks its place.
   */
  async put(destination: Partial<Destination>): Promise<Result> {
    await this.settled();
    const { hand } = this;
    if (!hand) throw new Error('No item is in hand: lift one first.');
    try {
      return await this.finish(this.carryTo(hand, destination));
    } finally {
      await this.cancel();
    }
  }

  /** Puts the item in hand back, if there is one. */
  async cancel(): Promise<void> {
    this.hand?.source.perform('cancel');
    await this.settled();
  }

  /** `lift`, then `put`. */
  async move(id: string, destination: Partial<Destination>): Promise<Result> {
    const lifted = await this.lift(id);
    return lifted.ok ? this.put(destination) : lifted;
  }

  /** Drops one item on another, which gives the verb that holds, or else merges or swaps. */
  async dropOn(id: string, targetId: string): Promise<Result> {
    const lifted = await this.lift(id);
    if (!lifted.ok) return lifted;
    try {
      const { source, cell } = this.find(targetId);
      moveCursor(source, cell, targetId);
      if (source.readonly) return refusal('denied', 'The grid is readonly.');
      return await this.finish(resultOf(eventsOf(source, () => source.perform('lift'))));
    } finally {
      await this.cancel();
    }
  }

  /** Sends an item to another container, as Shift+click does. */
  async transfer(id: string): Promise<Result> {
    const { source } = await this.pointAt(id);
    const fired = eventsOf(source, () => source.perform('transfer'));
    return this.finish(
      gaveCommand(fired) ? resultOf(fired) : refusal('denied', `"${id}" has nowhere to go.`),
    );
  }

  /** Chooses the entry of an item's menu that has this id, such as a verb's name. */
  async choose(id: string, entry: string): Promise<Result> {
    const { source } = await this.pointAt(id);
    const buttons = menuOf(source);
    const index = buttons.findIndex((button) => button.getAttribute('data-action') === entry);
    if (index < 0) {
      const listed = buttons.map((button) => button.getAttribute('data-action')).join(', ');
      throw new Error(`The menu of "${id}" has no "${entry}". It has: ${listed || 'nothing'}.`);
    }
    const reason = buttons[index]?.querySelector('.why')?.textContent;
    if (reason) return refusal('denied', reason);
    source.perform('menu');
    for (let step = 0; step < index; step++) source.perform('down');
    return this.finish(resultOf(eventsOf(source, () => source.perform('use'))));
  }

  /** "Use or equip": uses a consumable, equips or unequips gear, or opens a bag. */
  async use(id: string): Promise<Result> {
    const { source } = await this.pointAt(id);
    const fired = eventsOf(source, () => source.perform('use'));
    const isBag = source.inventory.container(id);
    const hasActed = gaveCommand(fired) || isBag;
    return this.finish(hasActed ? resultOf(fired) : refusal('denied', `"${id}" has no use in this grid.`));
  }

  /** Answers the question that the last action has opened: true or false, a quantity, or the index of a choice. */
  async answer(value: boolean | number): Promise<Result> {
    const { openQuestion: asked } = this;
    let isOpen = false;
    const fired = asked && eventsOf(asked.view as Element, () => (isOpen = asked.answer(value)));
    if (!fired || !isOpen) throw new Error('No question is open.');
    return this.finish(resultOf(fired));
  }

  private async finish(result: Result): Promise<Result> {
    await this.settled();
    return result;
  }

  /** Finds an open view that matches, preferring one that is not readonly. */
  private findView(matches: (view: AnyView) => boolean, what: string): AnyView {
    const views = viewsIn(this.root).filter((view) => view.containerId && !view.closed && matches(view));
    const view = views.find(({ readonly }) => !readonly) ?? views[0];
    if (!view) throw new Error(`No open <game-inventory> under the harness's root shows ${what}.`);
    return view;
  }

  private async pointAt(id: string): Promise<Hand> {
    await this.settled();
    if (this.hand) throw new Error(`"${this.hand.item.id}" is still in hand: put it down or cancel first.`);
    const found = this.find(id);
    moveCursor(found.source, found.cell, id);
    return found;
  }

  /** An item's view, and a cell that it fills. */
  private find(id: string): Hand & { cell: Cell } {
    const source = this.findView((view) => showsItem(view, id), `the item "${id}"`);
    const { inventory } = source;
    const item = inventory.item(id) as Item;
    // The top-left cell of a shape may be a gap.
    const shape = inventory.shapeOf(item);
    const grab = { x: 0, y: 0 };
    const isInSlot = inventory.container(item.container)?.layout !== 'grid';
    while (grab.x < shape.columns - 1 && !shape.has(grab.x, 0)) grab.x++;
    return { source, item, grab, cell: { x: item.x + (isInSlot ? 0 : grab.x), y: item.y } };
  }

  /** Tracks the carry. The game can end it too, by removing the item or closing its view. */
  private hold(hand: Hand): void {
    const { source } = hand;
    const follow = ({ detail: { step } }: HTMLElementEventMap['inventory-carry']): void => {
      if (step === 'turn') {
        const { item, grab } = hand;
        hand.grab = { x: source.inventory.shapeOf(item).rows - 1 - grab.y, y: grab.x };
        hand.item = { ...item, rotation: ((item.rotation + 90) % 360) as Rotation };
      } else {
        this.hand = undefined;
        source.removeEventListener('inventory-carry', follow);
      }
    };
    this.hand = hand;
    source.addEventListener('inventory-carry', follow);
  }

  private carryTo(hand: Hand, destination: Partial<Destination>): Result {
    const { source } = hand;
    const { inventory } = source;
    const { container = hand.item.container, x, y, rotation = hand.item.rotation } = destination;
    const area = inventory.container(container);
    const showsIt = (view: AnyView): boolean =>
      !!area && view.inventory === inventory && view.containerId === container;
    const showing = viewsIn(this.root).filter(showsIt);
    const isAnywhere = x === undefined && y === undefined && showing.some(isList);
    if (
      !(isAnywhere || (Number.isInteger(x) && Number.isInteger(y))) ||
      ![0, 90, 180, 270].includes(rotation)
    ) {
      throw new TypeError('A destination needs whole numbers x and y, and a rotation of 0, 90, 180 or 270.');
    }
    const what = `the container "${container}" of this item's store`;
    if (!isAnywhere && showing.length && showing.every(isList))
      throw new TypeError(`Only a list shows "${container}", and a list has no cells. Leave out x and y.`);
    const target = this.findView((view) => showsIt(view) && isList(view) === isAnywhere, what);
    if (target.readonly) return refusal('denied', 'The grid is readonly.');

    for (let turns = 0; turns < 3 && hand.item.rotation !== rotation; turns++) source.perform('turn');
    if (hand.item.rotation !== rotation) return refusal('invalid', `"${hand.item.id}" cannot be turned.`);

    const cell = { x: x ?? 0, y: y ?? 0 };
    // Refuse here, because the cursor would clamp the item to the grid and put it somewhere else.
    const { columns, rows } = inventory.shapeOf(hand.item, container);
    const isInside =
      area && cell.x >= 0 && cell.y >= 0 && cell.x + columns <= area.columns && cell.y + rows <= area.rows;
    if (!isAnywhere && !isInside)
      return refusal('out-of-bounds', `"${hand.item.id}" at ${x}, ${y} would leave "${container}".`);
    const grab = area?.layout === 'grid' ? hand.grab : { x: 0, y: 0 };
    moveCursor(target, { x: cell.x + grab.x, y: cell.y + grab.y });
    return resultOf(eventsOf(target, () => target.perform('lift')));
  }
}
