import { warnOnce } from '../reading/near-miss.js';
import * as read from '../reading/read.js';
import type { ResolvedContainerSpec } from '../types.js';

export interface LoadOptions {
  /** The milliseconds that have passed since the save was made. Only the save's own timers move on by them. */
  readonly elapsed?: number;
  /**
   * Which wins when a container is both saved and declared. Default: `saved`, with a warning if the sizes differ.
   * With `declared`, a container takes only its `data` from the save.
   */
  readonly containers?: 'saved' | 'declared';
}

export const readLoadOptions = read.fields<LoadOptions>({
  elapsed: read.amount,
  containers: read.oneOf('saved', 'declared'),
});

const sizeOf = ({ columns, rows }: ResolvedContainerSpec): string => `${columns} x ${rows}`;

/** The spec that a load gives a container which the game declares too. `current` is the one that it has now. */
export function chooseSpec(
  id: string,
  specs: { saved: ResolvedContainerSpec; declared: ResolvedContainerSpec; current?: ResolvedContainerSpec },
  { containers }: LoadOptions,
): ResolvedContainerSpec {
  const { saved, declared, current = declared } = specs;
  if (containers === 'declared')
    return saved.data ? read.freeze({ ...declared, data: saved.data }) : declared;
  if (!containers && sizeOf(saved) !== sizeOf(declared) && sizeOf(saved) !== sizeOf(current))
    warnOnce(
      'saved size',
      id,
      `The container "${id}" is declared as ${sizeOf(declared)}, but the save makes it ${sizeOf(saved)}. ` +
        "Give load the option { containers: 'declared' } or { containers: 'saved' } to say which you want.",
    );
  return saved;
}
