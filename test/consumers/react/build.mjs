import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

// Only React's development build runs StrictMode's checks, and reports every hydration mismatch.
process.env.NODE_ENV = 'development';
await build({ mode: 'development' });
await build({ mode: 'development', build: { ssr: 'src/server.ts', outDir: 'server' } });

const { html } = await import('./server/server.js');
const page = readFileSync('dist/index.html', 'utf8');
writeFileSync('dist/index.html', page.replace('<div id="app">', `$&${html}`));
