import type { PropertyValues } from 'lit';
import type { Carry, CarryStep } from '../../input/carry.js';
import { Cleanups } from '../../input/cleanups.js';
import type { PlayerAction } from '../../input/controls.js';
import { reviewGamepads } from '../../input/gamepad.js';
import { boxOf, clamp, type Point } from '../../input/geometry.js';
import { listenToKeyboard } from '../../input/keyboard.js';
import { listenToMouse } from '../../input/mouse.js';
import { Session } from '../../input/session.js';
import type { Surface } from '../../input/surface.js';
import { listenToTouch } from '../../input/touch.js';
import type { Change, Container, Inventory, Item, Notice } from '../../model/index.js';
import { emit } from '../events.js';
import { text } from '../strings.js';
import { BagWindow } from './bag-window.js';
import type { DeclaredChildren } from './declared-children.js';
import { Details } from './details.js';
import { Feedback } from './feedback.js';
import type { GameInventory } from './game-inventory.js';
import { Ghost } from './ghost.js';
import { ItemLayer } from './item-layer.js';
import { Marks } from './marks.js';
import { cursorText } from './narration.js';
import { Notes } from './notes.js';
import { Overlay, type Box } from './overlay.js';
import { Panel } from './panel.js';
import { Viewport } from './viewport.js';

/** One element showing one container: it hears the store and the input, and tells each piece to draw. */
export class Board implements Surface {
  readonly session: Session;
  readonly panel: HTMLElement;
  readonly scroller: HTMLElement;
  readonly cells: HTMLElement;
  cursor: Point = { x: 0, y: 0 };

  readonly items: ItemLayer;
  readonly viewport: Viewport;
  readonly overlay: Overlay;
  readonly details: Details;
  readonly marks: Marks;
  readonly notes: Notes;
  readonly feedback: Feedback = new Feedback(this);
  readonly frame: Panel;
  private readonly ghost = new Ghost(this);
  private readonly bag = new BagWindow(this);
  private readonly cleanups = new Cleanups();
  private isLive = false;

  constructor(
    readonly host: GameInventory,
    inventory: Inventory,
    readonly containerId: string,
    private readonly children: DeclaredChildren,
  ) {
    this.session = Session.of(inventory);
    this.panel = this.find('panel');
    this.scroller = this.find('scroller');
    this.cells = this.find('grid');
    this.frame = new Panel(this);
    this.items = new ItemLayer(this, this.find('items'), children);
    this.marks = new Marks(this, this.find('marks'));
    this.details = new Details(this, this.find('cards'));
    this.notes = new Notes(this, this.find('notes'));
    this.viewport = new Viewport(this, () => {
      this.items.drawAll();
      this.frame.drawFloor();
    });
    this.overlay = new Overlay(this, () => {
      this.drawGhost();
      this.details.draw();
      this.notes.draw();
    });
  }

  get container(): Container | undefined {
    return this.session.inventory.container(this.containerId);
  }

  get isShown(): boolean {
    return this.isLive && !this.host.closed && !!this.container;
  }

  get label(): string {
    return this.host.label || this.container?.label || text('inventory');
  }

  find(className: string): HTMLElement {
    return this.host.renderRoot.querySelector(`.${className}`) as HTMLElement;
  }

  /** Where cells are on screen, worked out from the box of the whole grid. */
  boxOfCells({ x, y }: Point, columns: number, rows: number): Box {
    const { left, top, width } = boxOf(this.cells);
    const cell = width / (this.container?.columns ?? 1);
    return {
      left: left + x * cell,
      top: top + y * cell,
      right: left + (x + columns) * cell,
      bottom: top + (y + rows) * cell,
    };
  }

  boxOfItem(item: Item): Box {
    const { columns, rows } = this.session.inventory.shapeOf(item, this.containerId);
    return this.boxOfCells(item, columns, rows);
  }

  start(): void {
    this.isLive = true;
    this.session.join(this);
    for (const listen of [listenToMouse, listenToTouch, listenToKeyboard]) listen(this, this.cleanups);
    this.viewport.listen(this.cleanups);
    this.details.listen(this.cleanups);
    this.drawAll();
  }

  stop(): void {
    this.isLive = false;
    this.putAway();
    this.session.leave(this);
    this.cleanups.run();
    this.items.clear();
    this.frame.toggle(false);
    reviewGamepads();
  }

  hostChanged(changed: PropertyValues, hasToggled: boolean): void {
    if (changed.has('readonly') || changed.has('palette')) this.session.release(this);
    if (hasToggled) this.frame.toggle(!!this.container);
    if (changed.size) this.drawAll(changed.has('renderItem'));
    if (changed.has('search') && this.host.search?.trim()) this.showMatches();
  }

  drawAll(redrawsItems = true): void {
    const { columns = 1, rows = 1 } = this.container ?? {};
    this.cursor = { x: clamp(this.cursor.x, 0, columns - 1), y: clamp(this.cursor.y, 0, rows - 1) };
    if (!this.isShown) this.putAway();
    this.frame.drawFrame();
    this.frame.drawMeter();
    this.viewport.measure();
    this.items.drawAll(redrawsItems);
    this.drawAroundItems();
    reviewGamepads();
  }

  drawChanges(changes: readonly Change[]): void {
    const { containerId } = this;
    const ids = changes.map((change) =>
      change.kind === 'item' ? (change.after ?? change.before)?.id : change.id,
    );
    // The container itself has come, gone or changed, or the bag that it is.
    if (ids.includes(containerId)) {
      this.children.retry();
      return this.drawAll(changes.some(({ kind }) => kind === 'container'));
    }
    this.items.draw(ids);
    this.frame.drawMeter();
    this.drawAroundItems();
  }

  drawNotice(notice: Notice): void {
    if (notice.kind === 'pending') this.items.draw(notice.ids);
    else if (notice.kind === 'catalog') {
      // The bag that this grid shows may have another size now.
      if (this.session.inventory.item(this.containerId)?.type === notice.type) this.drawAll();
      const ids = this.container?.items.flatMap(({ id, type }) => (type === notice.type ? id : []));
      this.items.draw(ids ?? [], true);
      this.frame.drawMeter();
    }
    this.details.draw();
  }

  drawCursor(): void {
    const { session } = this;
    this.marks.draw();
    if (session.active !== this || !session.cursorShown) return;
    this.viewport.reveal(this.cursor);
    this.find('cursor')?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    if (!session.carry) this.feedback.sayHere(cursorText(this));
  }

  drawGhost(): void {
    const { carry } = this.session;
    if (carry?.source === this) this.ghost.follow(carry);
  }

  carried(step: CarryStep, carry: Carry): void {
    const { session, ghost } = this;
    const isOver = step === 'put' || step === 'cancel';
    if (step === 'lift') this.select();
    if (carry.source === this) {
      if (step === 'put') ghost.remove();
      else if (step === 'cancel') ghost.returnHome(carry);
      else if (step !== 'aim' && !carry.resizing) ghost.show(carry);
      else if (!carry.pointer) ghost.follow(carry);
      if (!carry.pointer) this.overlay.follow();
      this.notes.draw();
    }
    if (isOver || step === 'lift') this.items.draw([carry.item.id]);
    if (isOver && session.active === this && session.cursorShown && this.isShown) {
      this.details.show(this.container?.itemAt(this.cursor.x, this.cursor.y));
    }
    this.marks.draw();
    if (carry.source === this) this.feedback.carried(step, carry);
  }

  hover(item?: Item): void {
    this.details.hover(item);
  }

  select(item?: Item): void {
    const isNew = item && (item.id !== this.details.itemId || !this.session.cursorShown);
    this.details.show(item);
    if (isNew) emit(this.host, 'inventory-select', { item });
  }

  openBag(item: Item): void {
    this.bag.toggle(item);
  }

  intercept(action: PlayerAction, item?: Item): boolean {
    if (this.details.handle(action, item)) return true;
    if (action !== 'cancel' || !this.host.closable) return false;
    this.host.hide();
    return true;
  }

  private drawAroundItems(): void {
    this.frame.drawFloor();
    this.details.draw();
    this.marks.draw();
    this.bag.review();
  }

  /** Ends all that is going on in a grid that can no longer be seen. */
  private putAway(): void {
    this.session.release(this);
    this.details.show();
    this.ghost.remove();
    this.notes.toast();
    this.marks.stopEffect();
    this.bag.close();
  }

  private showMatches(): void {
    const matches = this.container?.items.filter((item) => this.items.matchesSearch(item)) ?? [];
    const [first] = matches;
    if (first) this.viewport.reveal(first);
    this.feedback.sayHere(text('found', { count: matches.length }));
  }
}
