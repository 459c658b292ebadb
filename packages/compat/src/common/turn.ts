/** Calls `callback` once timers and I/O have had a turn. */
export function inNextTurn(callback: () => void): void {
  (globalThis.setImmediate ?? setTimeout)(callback);
}

/** Resolves once timers and I/O have had a turn. */
export function nextTurn(): Promise<void> {
  return new Promise(inNextTurn);
}
