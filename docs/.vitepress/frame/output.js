// Shows what an example logs or throws.
import { create } from './dom.js';

const MAX_LINES = 200;

function format(value) {
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  const listed = (_, inner) => (inner instanceof Map || inner instanceof Set ? [...inner] : inner);
  try {
    return JSON.stringify(value, listed, 1).replace(/\n */g, ' ');
  } catch {
    return String(value);
  }
}

export const output = create('div', { className: 'frame-output', hidden: true, tabIndex: 0, role: 'log' });
output.ariaLabel = 'Console output';

export function print(className, ...values) {
  output.hidden = false;
  output.append(create('div', { className }, values.map(format).join(' ')));
  if (output.children.length > MAX_LINES) output.firstChild.remove();
  output.scrollTop = output.scrollHeight;
}

export function captureConsole() {
  for (const level of ['log', 'info', 'table', 'warn', 'error']) {
    const original = console[level];
    console[level] = (...values) => {
      original(...values);
      print(level, ...values);
    };
  }
  addEventListener('error', ({ message }) => print('error', message));
  addEventListener('unhandledrejection', ({ reason }) => print('error', reason));
}
