function raise(error: unknown): never {
  throw error;
}

function ignore(): void {}

function handleWith(listener: (error: unknown) => void): void {
  for (const old of [raise, ignore]) process.off('unhandledRejection', old);
  process.on('unhandledRejection', listener);
}

/** Makes every unhandled rejection in the process an uncaught exception. */
export function throwUnhandled(): void {
  handleWith(raise);
}

/** Silences every unhandled rejection in the process. */
export function swallow(): void {
  handleWith(ignore);
}
