import 'game-inventory-kit/solid';
import { render } from 'solid-js/web';
import { App } from './app';

render(App, document.querySelector('#app')!);
