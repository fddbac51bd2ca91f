import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { until } from './support.js';

/** Runs `npm start` for the length of a test, with no settings but these. */
export function start(t, env) {
  const script = fileURLToPath(new URL('../start.js', import.meta.url));
  const child = spawn(process.execPath, [script], { env: { PORT: '0', ...env } });
  const numbersAfter = (word) => Array.from(run.said.matchAll(`${word} (\\d+)`), ([, text]) => Number(text));
  const run = {
    child,
    said: '',
    ended: once(child, 'close'),
    stop: () => (child.kill(), run.ended),
    pids: () => numbersAfter('pid'),
    ports: () => numbersAfter('port'),
    address: () =>
      until('the address', () => {
        if (child.exitCode) throw new Error(`The launcher has failed: ${run.said}`);
        return run.said.match(/Open (\S+)\/\n/)?.[1];
      }),
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (run.said += text));
  t.after(run.stop);
  return run;
}
