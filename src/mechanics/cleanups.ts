/** One cleanup for several. */
export const together =
  (...cleanups: (() => void)[]) =>
  (): void =>
    cleanups.forEach((cleanup) => cleanup());
