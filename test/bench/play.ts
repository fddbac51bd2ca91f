// Mounts a contender and drags in it with the real mouse, and fails unless both really happened.
import assert from 'node:assert/strict';
import type { Browser } from 'puppeteer-core';
import { mouseDriver } from '../support/mouse.mjs';
import { type Contender, onStage, type Stage } from './stage.js';

const COLUMNS = 40;
const CELL = 32;
/**
 * Each move enters another cell, so none is spared a new preview or a new order. None is diagonal: gridstack
 * swaps neighbours cheaply, but pushes a whole column for anything else.
 */
const PATH = Array.from({ length: 50 }, (_, step): [x: number, y: number] => {
  const down = Math.floor((step + 1) / 3);
  return [step + 2 - down, down];
});

export interface Work {
  contender: Contender;
  count: number;
  /** Before each item's number. With one, the labels overflow their cells and are clipped. */
  prefix?: string;
  maxHeight?: number;
  /** How many verbs on a drop the kit's store has. */
  verbs?: number;
  reactions?: number;
}

/** Wraps a phase in a measurement of it. */
export type Meter<V> = (stage: Stage, phase: () => Promise<unknown>) => Promise<V>;

export const MOVES = PATH.length;

export async function mount<V>(stage: Stage, work: Work, meter: Meter<V>) {
  const { contender, count, prefix = '', maxHeight } = work;
  await stage.page.evaluate(`document.body.classList.toggle('clipped', ${!!prefix})`);
  // The last sample's process is still closing, and would share the core's caches with this one.
  await stage.call('frames', 45);
  const cost = await meter(stage, () => stage.call('mount', contender, count, prefix, maxHeight));
  const { inPlace, origin, nodes } = await stage.call('inspect', prefix);
  const inSight = maxHeight ? Math.floor(maxHeight / CELL) * COLUMNS : count;
  assert.ok(inPlace >= inSight, `${contender} shows ${inPlace} of ${inSight} items on their cells`);
  return { cost, nodes: nodes as number, origin: origin as [number, number] };
}

export async function drag<V>(stage: Stage, name: Contender, origin: [number, number], meter: Meter<V>) {
  const mouse = mouseDriver(stage.page.mouse, { steps: 4 });
  const point = ([x, y]: [number, number]) => [origin[0] + x * CELL, origin[1] + y * CELL] as const;
  await mouse.hold([origin, point([1, 0])]);
  await stage.call('frames', 4);
  const cost = await meter(stage, async () => {
    for (const cell of PATH) {
      await mouse.moveTo(point(cell), { steps: 1 });
      await stage.call('frames', 1);
    }
  });

  const end = PATH.at(-1)!;
  const [x, y] = (await stage.call('draggedAt')) ?? assert.fail(`${name} is not dragging`);
  assert.ok(Math.hypot(x - point(end)[0], y - point(end)[1]) < CELL / 2, `${name}'s item left the mouse`);
  // Muuri sorts at most every 100 ms.
  await stage.call('frames', 10);
  await mouse.release();
  await stage.call('frames', 4);
  assert.equal(await stage.call('firstCell'), end[1] * COLUMNS + end[0], `${name} dropped elsewhere`);
  return cost;
}

/** One mount and one drag, in a fresh page. */
export const play = <V>(browser: Browser, work: Work, meter: Meter<V>) =>
  onStage(browser, work.contender, 'contenders.js', async (stage) => {
    const { cost, nodes, origin } = await mount(stage, work, meter);
    if (work.verbs) await stage.call('defineVerbs', work.verbs);
    if (work.reactions) await stage.call('addReactions', work.reactions);
    return { mount: cost, nodes, drag: await drag(stage, work.contender, origin, meter) };
  });

export const cpu: Meter<number> = (stage, phase) => stage.cpu(phase);
