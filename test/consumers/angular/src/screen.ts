import { Component, CUSTOM_ELEMENTS_SCHEMA, DestroyRef, inject, signal } from '@angular/core';
import 'game-inventory-kit';
import { describeMove, inventory, newStock, stock } from './game';

@Component({
  selector: 'app-screen',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <game-inventory id="bag" [inventory]="inventory" container="bag" />
    <game-inventory
      id="chest"
      [inventory]="inventory"
      container="chest"
      (inventory-change)="moved.set(describeMove($event.detail.changes))"
    />
    <game-inventory id="belt" columns="4" rows="1">
      <inventory-item item-id="peg" name="Peg" x="3" locked rotatable="false" />
      @for (good of goods(); track good.id) {
        <inventory-consumable [itemId]="good.id" [name]="good.id" [quantity]="good.quantity" max-stack="20" />
      }
    </game-inventory>
    <game-inventory id="crate" columns="2" rows="1" />
    <button id="restock" (click)="goods.set(newStock)">Restock</button>
    <output id="count">{{ chest().length }}</output>
    <output id="moved">{{ moved() }}</output>
  `,
})
export class Screen {
  readonly inventory = inventory;
  readonly newStock = newStock;
  readonly describeMove = describeMove;
  readonly moved = signal('');
  readonly goods = signal(stock);
  readonly chest = signal(inventory.container('chest').items);

  constructor() {
    inject(DestroyRef).onDestroy(
      inventory.subscribe(() => this.chest.set(inventory.container('chest').items)),
    );
  }
}
