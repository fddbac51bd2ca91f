import { once } from 'node:events';

const RESTART_MS = 300;
const GRACE_MS = 2000;

/** Keeps one child process running. `launch()` returns `{ child, ready }`, where `ready` is a promise. */
export class Supervisor {
  isReady = false;
  #isStopped = false;
  #timer;
  #launch;
  #onRestart;
  #kill = () => this.child.kill('SIGKILL');

  constructor(name, launch, onRestart) {
    this.name = name;
    this.#launch = launch;
    this.#onRestart = onRestart;
  }

  /** Rejects if the child ends before it is ready. */
  async start() {
    process.on('exit', this.#kill);
    await this.#run();
  }

  async #run() {
    const { child, ready } = this.#launch();
    this.child = child;
    const ended = once(child, 'exit').then(([code, signal]) => {
      this.isReady = false;
      throw new Error(`${this.name} has ended (${signal ?? `code ${code}`}).`);
    });
    await Promise.race([ready, ended]);
    this.isReady = true;
    ended.catch((error) => this.#restart(error));
  }

  #restart(error) {
    if (this.#isStopped) return;
    this.#timer = setTimeout(() => {
      this.#run().catch((next) => this.#restart(next));
      this.#onRestart(`${error.message} It starts again, with pid ${this.child.pid}.`);
    }, RESTART_MS);
  }

  async stop() {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    if (this.child?.kill()) {
      const timer = setTimeout(this.#kill, GRACE_MS);
      await once(this.child, 'exit');
      clearTimeout(timer);
    }
    process.off('exit', this.#kill);
  }
}
