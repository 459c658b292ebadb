/** The bytes of heap in use after a collection. Needs `--expose-gc`. */
export function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}
