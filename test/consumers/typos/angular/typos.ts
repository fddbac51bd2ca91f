import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';

@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<game-inventory (inventory-change)="($event.detail.chnages)" />`,
})
export class Typos {}
