/** Combines several cleanups into one. */
export const combineCleanups =
  (...cleanups: (() => void)[]) =>
  (): void =>
    cleanups.forEach((cleanup) => cleanup());
