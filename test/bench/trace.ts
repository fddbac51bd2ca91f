// What the main thread does, from Chromium's own trace.
import type { Stage } from './stage.js';

export interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** The thread's CPU clock at the start, and the CPU time taken, in microseconds. */
  tts?: number;
  tdur?: number;
}

const STEPS = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];

export async function trace(
  { page }: Stage,
  work: () => Promise<unknown>,
  categories = STEPS,
): Promise<TraceEvent[]> {
  await page.tracing.start({ categories: ['-*', 'blink.user_timing', ...categories] });
  await page.evaluate('void performance.mark("main thread")');
  await work();
  const events: TraceEvent[] = JSON.parse(Buffer.from((await page.tracing.stop())!).toString()).traceEvents;
  const main = events.find(({ name }) => name === 'main thread')!;
  return events.filter(({ pid, tid }) => pid === main.pid && tid === main.tid);
}

/** The milliseconds of CPU that each task takes. Only the tasks are traced, which slows nothing inside them. */
export async function taskTimes(stage: Stage, work: () => Promise<unknown>): Promise<number[]> {
  const events = await trace(stage, work, ['toplevel']);
  return events
    .filter(({ name }) => name === 'ThreadControllerImpl::RunTask')
    .map(({ tdur = 0 }) => tdur / 1000);
}

/** Milliseconds of CPU by event name, without the events nested in each. */
export function selfTimes(events: TraceEvent[]): Map<string, number> {
  const totals = new Map<string, number>();
  const add = (name: string, micros: number) => totals.set(name, (totals.get(name) ?? 0) + micros / 1000);
  const timed = events.filter((event) => event.tdur) as Required<TraceEvent>[];
  const open: typeof timed = [];
  for (const event of timed.sort((a, b) => a.tts - b.tts || b.tdur - a.tdur)) {
    while (open.length && open.at(-1)!.tts + open.at(-1)!.tdur <= event.tts) open.pop();
    if (open.length) add(open.at(-1)!.name, -event.tdur);
    add(event.name, event.tdur);
    open.push(event);
  }
  return totals;
}
