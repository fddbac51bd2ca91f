/// <reference types="vite/client" />
import { hydrateRoot } from 'react-dom/client';
import { app } from './app';

document.documentElement.dataset.build = import.meta.env.DEV ? 'development' : 'production';
hydrateRoot(document.querySelector('#app')!, app);

// Until React hydrates, the server's tags have no props, and must not make up a container of their own.
queueMicrotask(() => {
  const early = document.querySelector<HTMLElementTagNameMap['game-inventory']>('#belt')!.containerId;
  if (early) console.error(`Before hydration, the grid showed "${early}".`);
});
