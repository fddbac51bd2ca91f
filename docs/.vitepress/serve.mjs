// Serves the built site for `npm run docs`: to this machine alone, unless HOST names another address.
import { startDevServer } from '@web/dev-server';
import { BASE, SITE } from './paths.mjs';

const { config } = await startDevServer({
  config: {
    rootDir: SITE,
    basePath: BASE.slice(0, -1) || undefined,
    // In lower case, the server would take it to mean every interface.
    hostname: process.env.HOST || 'LOCALHOST',
    port: Number(process.env.PORT ?? 8100),
    injectWebSocket: false,
  },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});
console.log(`The manual is at http://${config.hostname.toLowerCase()}:${config.port}${BASE}`);
