import type { Command, Inventory, Item, Result, Rotation, Shape, Size } from '../model/index.js';
import { dropCommand, resizeCommand } from './drop-command.js';
import { floored, type Point } from './geometry.js';
import type { Surface } from './surface.js';

export type CarryStep = 'lift' | 'aim' | 'turn' | 'put' | 'cancel';

export interface Grip {
  /** The point of the container at which the item is taken, in cells, with fractions. */
  at?: Point;
  /** The units taken off a stack, when not all of it is carried. */
  part?: number;
  /** The item stays, and its far corner is carried. */
  resizing?: boolean;
}

/** The item in the player's hand and what would become of it. The store is untouched until the drop. */
export class Carry {
  rotation: Rotation;
  /** The held point of the turned shape, in cells, with fractions. */
  grab: Point;
  readonly part?: number;
  readonly resizing?: boolean;
  /** Where the mouse or finger is, on screen. Absent for keyboard and gamepad. */
  pointer?: Point;
  target?: Surface;
  cell: Point = { x: 0, y: 0 };
  /** Absent when a drop would leave everything as it is. */
  command?: Command;
  result?: Result;
  /** The store has refused the drop itself. */
  isRefused = false;

  constructor(
    private readonly inventory: Inventory,
    readonly source: Surface,
    public item: Item,
    { at, part, resizing }: Grip,
  ) {
    this.rotation = item.rotation;
    this.part = part;
    this.resizing = resizing;
    let x = 0;
    while (x < this.shape.columns - 1 && !this.shape.has(x, 0)) x++;
    this.grab =
      at && source.container?.layout !== 'slots'
        ? { x: at.x - item.x, y: at.y - item.y }
        : { x: x + 0.5, y: 0.5 };
  }

  /** The item as it is held: turned, and with the carried units only. */
  get held(): Item {
    return { ...this.item, rotation: this.rotation, quantity: this.part ?? this.item.quantity };
  }

  get shape(): Shape {
    return this.inventory.shapeOf(this.held);
  }

  /** The item as it would lie in the target. */
  get landing(): Item {
    const { item, cell, command } = this;
    if (this.resizing) return command?.op === 'resize-item' ? { ...item, size: command.size as Size } : item;
    const container = this.target?.container;
    const grab = container?.layout === 'slots' ? { x: 0, y: 0 } : floored(this.grab);
    return { ...this.held, container: container?.id ?? '', x: cell.x - grab.x, y: cell.y - grab.y };
  }

  /** Turns a quarter around the held point, so that the same cell stays in the hand. */
  turn(clockwise: boolean): void {
    for (let quarters = clockwise ? 1 : 3; quarters--;) {
      // The small step keeps a point on a cell's edge inside that cell.
      this.grab = { x: this.shape.rows - this.grab.y - 1e-9, y: this.grab.x };
      this.rotation = ((this.rotation + 90) % 360) as Rotation;
    }
  }

  /** Works out the command of a drop here, and asks the store what it would do. */
  plan(): void {
    const { inventory, item, cell, target } = this;
    this.command = this.resizing
      ? target && resizeCommand(inventory, item, cell.x - item.x + 1, cell.y - item.y + 1)
      : dropCommand(inventory, this);
    this.result = this.command && inventory.check(this.command);
  }
}
