import { abortable, reasonOf, type AbortSource } from '../abort/abort.js';
import { refuse } from '../arguments/validate.js';
import { isLazyThenable, isThenable, noop } from '../promises/thenable.js';
import { ignore } from '../promises/watch.js';
import { awaitInput } from '../streams/input.js';
import type { Cancel } from '../types/shared.js';

function entriesOf(input: object): [unknown, unknown][] {
  return input instanceof Map ? [...(input as Map<unknown, unknown>)] : Object.entries(input);
}

function drop(input: unknown): void {
  for (const [, value] of entriesOf(input as object)) ignore(value);
}

function arrival(input: PromiseLike<unknown>, signal: AbortSource | undefined): Promise<unknown> {
  if (signal?.aborted) {
    if (!isLazyThenable(input)) awaitInput(input, noop, drop)();
    return Promise.reject(reasonOf(signal));
  }
  let cancel: Cancel;
  return abortable(
    signal,
    (resolve) =>
      (cancel = awaitInput(input, (ok, got) => resolve(ok ? got : Promise.reject(got)), drop)),
    () => cancel(),
  );
}

/** Has `convert` turn the values of an object or a Map, or of a promise of either, into those of a new one like it. */
export function mapEntries(
  helper: string,
  input: unknown,
  signal: AbortSource | undefined,
  convert: (values: unknown[], keys: unknown[]) => Promise<unknown[]>,
): Promise<unknown> {
  if (isThenable(input)) {
    return arrival(input, signal).then((arrived) => mapEntries(helper, arrived, signal, convert));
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
