// A private X display with a window manager, for engines that need a real window, mouse and keyboard.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { constants, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

/** Asks until the answer is truthy, and returns it. An error counts as "not yet". */
export async function eventually(ask, what, seconds = 60) {
  let cause;
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(25)) {
    try {
      const answer = await ask();
      if (answer) return answer;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Waited ${seconds} s for ${what}.`, { cause });
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Signals a child and all that it started. False when none of them is left. */
function signalGroup({ pid }, signal) {
  try {
    return process.kill(-pid, signal);
  } catch {
    return false;
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const exitOn = (signal) => process.exit(128 + constants.signals[signal]);

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'inventory-desktop-'));
  /** Nothing of the user's own desktop: not its display, buses or settings. */
  env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: this.home,
    XDG_RUNTIME_DIR: join(this.home, 'run'),
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(this.home, 'run', 'bus')}`,
  };
  #children = [];

  async open() {
    process.once('exit', this.#abandon);
    for (const signal of SIGNALS) process.once(signal, exitOn);
    mkdirSync(this.env.XDG_RUNTIME_DIR, { mode: 0o700 });
    // Xvfb picks a display that is free, and prints its number once it is ready.
    const options = ['-displayfd', '1', '-screen', '0', '2000x1400x24', '-nolisten', 'tcp', '-noreset'];
    const server = await this.start('Xvfb', options, ['ignore', 'pipe', 'ignore']);
    let printed = '';
    server.stdout.on('data', (text) => (printed += text));
    this.env.DISPLAY = `:${await eventually(() => printed.match(/^(\d+)\n/)?.[1], 'Xvfb')}`;
    await this.start('openbox', ['--sm-disable']);
    await eventually(() => this.xdotool('get_num_desktops'), 'openbox');
    return this;
  }

  /** Writes a file in the desktop's home folder. */
  write(path, text) {
    mkdirSync(dirname(join(this.home, path)), { recursive: true });
    writeFileSync(join(this.home, path), text);
  }

  /** Starts a program that runs until the desktop closes. */
  async start(program, args = [], stdio = 'ignore') {
    const child = spawn(program, args, { env: this.env, stdio, detached: true });
    await once(child, 'spawn').catch((cause) => {
      throw new Error(`Cannot start ${program}. test/engines/README.md lists what to install.`, { cause });
    });
    this.#children.unshift(child);
    return child;
  }

  async xdotool(...args) {
    return (await promisify(execFile)('xdotool', args.map(String), { env: this.env })).stdout.trim();
  }

  async close() {
    for (const child of this.#children.splice(0)) {
      signalGroup(child, 'SIGTERM');
      const hasEnded = () => child.exitCode !== null || child.signalCode;
      await eventually(hasEnded, child.spawnfile, 2).catch(() => {});
      signalGroup(child, 'SIGKILL');
    }
    this.#abandon();
    process.off('exit', this.#abandon);
    for (const signal of SIGNALS) process.off(signal, exitOn);
  }

  #abandon = () => {
    // Xvfb removes its socket only if it is asked politely.
    for (const child of this.#children)
      signalGroup(child, child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  };
}
