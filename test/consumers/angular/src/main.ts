import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Screen } from './screen';

@Component({
  selector: 'app-root',
  imports: [Screen],
  template: `
    <button id="toggle" (click)="isShown.set(!isShown())">Toggle</button>
    @if (isShown()) {
      <app-screen />
    }
  `,
})
export class App {
  readonly isShown = signal(true);
}

bootstrapApplication(App);
