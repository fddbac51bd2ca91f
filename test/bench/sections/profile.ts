// Where the time of a mount, a drag move and an opening goes.
import type { Browser } from 'puppeteer-core';
import { type Meter, MOVES, play, type Work } from '../play.js';
import { median, table } from '../report.js';
import { selfTimes, trace } from '../trace.js';
import { playPanel } from './frames.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);

const STEPS = {
  Script: /Script|FunctionCall|Microtasks|EventDispatch|Fire|V8|v8|GC|ParseHTML/,
  Style: /UpdateLayoutTree|StyleSheet/,
  Layout: /^Layout$/,
  'Hit test': /HitTest/,
  Paint: /Paint/,
  Layers: /Layerize|Commit|UpdateLayer/,
  Other: /./,
};

const WORKS: Record<string, Work> = {
  Kit: { contender: 'kit', count: 1000 },
  'Kit, 10,000': { contender: 'kit', count: 10_000, maxHeight: 900 },
  gridstack: { contender: 'gridstack', count: 1000 },
  Muuri: { contender: 'muuri', count: 1000 },
  'No library': { contender: 'bare', count: 1000 },
};

const bySteps: Meter<number[]> = async (stage, phase) => {
  const patterns = Object.values(STEPS);
  const times = patterns.map(() => 0);
  for (const [name, time] of selfTimes(await trace(stage, phase)))
    times[patterns.findIndex((pattern) => pattern.test(name))]! += time;
  return times;
};

export async function profile(browser: Browser): Promise<string> {
  const [mounts, moves]: [string[][], string[][]] = [[], []];
  for (const [name, work] of Object.entries(WORKS)) {
    const runs: { mount: number[]; drag: number[] }[] = [];
    while (runs.length < ROUNDS) runs.push(await play(browser, work, bySteps));
    const medians = (phase: 'mount' | 'drag') =>
      runs[0]![phase].map((_, step) => median(runs.map((run) => run[phase][step]!)));
    mounts.push([name, ...medians('mount').map((time) => time.toFixed(1))]);
    moves.push([name, ...medians('drag').map((time) => (time / MOVES).toFixed(2))]);
  }
  const openings: string[][] = [];
  for (const [name, side] of [
    ['Kit', 'kit'],
    ['Plain boxes', 'bare'],
  ] as const) {
    const runs: number[][] = [];
    while (runs.length < ROUNDS) runs.push((await playPanel(browser, side, bySteps)).open);
    openings.push([name, ...runs[0]!.map((_, step) => median(runs.map((run) => run[step]!)).toFixed(1))]);
  }
  const steps = Object.keys(STEPS);
  return [
    table(['Mount, ms', ...steps], ...mounts),
    table(['Drag move, ms', ...steps], ...moves),
    table(['Opening 200, ms', ...steps], ...openings),
  ].join('\n\n');
}
