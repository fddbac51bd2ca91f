// Serves the demo for `npm start`: to this machine alone, unless HOST names another address.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const OPENERS = { darwin: 'open', win32: 'explorer' };

// The server's own `open` option ends the process when it cannot start the opener.
const openDemo = {
  name: 'open-demo',
  serverStart({ config }) {
    const url = `http://${config.hostname.toLowerCase()}:${config.port}/demo/`;
    console.log(`The demo is at ${url}`);
    if (process.env.CI) return;
    spawn(OPENERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
      .on('error', () => console.log('No browser could be opened here. Open that address in one.'))
      .unref();
  },
};

export default {
  rootDir: fileURLToPath(new URL('..', import.meta.url)),
  // In lower case, or as 127.0.0.1, the server would take it to mean every interface.
  hostname: process.env.HOST || 'LOCALHOST',
  clearTerminalOnReload: false,
  middleware: [
    (context, next) => (['/', '/demo'].includes(context.path) ? context.redirect('/demo/') : next()),
  ],
  plugins: [openDemo],
};
