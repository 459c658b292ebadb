import { ignore, isEager } from '@erelong/core';

// A promise that never settles must not gain a reaction for each merge that it is part of.
const awaited = /* @__PURE__ */ new WeakSet<object>();

/** Any other `then` may start a query, or use up the items. */
const isPlainPromise = (input: unknown): input is Promise<unknown> =>
  input instanceof Promise && input.then === Promise.prototype.then;

/** Observes the promises that lie `depth` arrays deep in `input`, which may reject long before their turn. */
export function observeArrays(input: unknown, depth: number): void {
  if (depth === 0) ignore(input);
  else if (isEager(input)) for (const inner of input) observeArrays(inner, depth - 1);
  else if (isPlainPromise(input) && !awaited.has(input)) {
    awaited.add(input);
    ignore(input.then((arrived) => observeArrays(arrived, depth)));
  }
}
