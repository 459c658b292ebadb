import { onAbort, reasonOf, type AbortSource } from '../abort/abort.js';
import { refuse } from '../arguments/validate.js';
import { isLazyThenable, isThenable } from '../promises/thenable.js';
import { ignore, Watches } from '../promises/watch.js';
import { claim } from '../streams/input.js';

/** Awaits `values` in place. Unlike `Promise.all`, it leaves nothing on those that are pending when it rejects. */
export function awaitAll(values: unknown[], signal: AbortSource | undefined): Promise<unknown[]> {
  if (signal?.aborted) {
    values.forEach(ignore);
    return Promise.reject(reasonOf(signal));
  }
  return new Promise((resolve, reject) => {
    const promised = [...values.keys()].filter((index) => isThenable(values[index]));
    let left = promised.length;
    if (left === 0) return resolve(values);

    function onSettled(fulfilled: boolean, outcome: unknown, index?: number): void {
      if (fulfilled) values[index!] = outcome;
      if (fulfilled && --left > 0) return;
      unsubscribe?.();
      watches.cancel();
      if (fulfilled) resolve(values);
      else reject(outcome);
    }
    const watches = new Watches();
    const unsubscribe = onAbort(signal, (reason) => onSettled(false, reason));
    for (const index of promised) watches.add(values[index], onSettled, index);
  });
}

function entriesOf(input: object): [unknown, unknown][] {
  return input instanceof Map ? [...(input as Map<unknown, unknown>)] : Object.entries(input);
}

function ignoreValues(input: unknown): void {
  for (const [, value] of entriesOf(input as object)) ignore(value);
}

/** Has `convert` turn the values of an object or a Map, or of a promise of either, into those of a new one like it. */
export function mapEntries(
  helper: string,
  input: unknown,
  signal: AbortSource | undefined,
  convert: (values: unknown[], keys: unknown[]) => Promise<unknown[]>,
): Promise<unknown> {
  if (isThenable(input)) {
    if (isLazyThenable(input) && signal?.aborted) return Promise.reject(reasonOf(signal));
    const [promise, release] = claim(input, ignoreValues);
    return awaitAll([promise], signal).then(
      ([arrived]) => mapEntries(helper, arrived, signal, convert),
      (error: unknown) => {
        release();
        throw error;
      },
    );
  }
  if (Object(input) !== input) refuse(helper, 'input', 'an object or a Map', input);
  const isMap = input instanceof Map;
  const entries = entriesOf(input as object);
  const keys = entries.map(([key]) => key);
  const values = entries.map(([, value]) => value);
  return convert(values, keys).then((results): unknown => {
    const pairs = keys.map((key, index) => [key, results[index]] as [PropertyKey, unknown]);
    // `fromEntries` defines its keys, so `__proto__` stays a key.
    return isMap ? new Map(pairs) : Object.fromEntries(pairs);
  });
}
