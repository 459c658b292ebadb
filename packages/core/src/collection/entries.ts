import { isLazyThenable, isThenable } from '../promises/thenable.js';
import type { Context } from '../types/shared.js';
import { refuse } from '../arguments/validate.js';
import { runCollection } from './run.js';
import { inOrder } from './job.js';
import type { Settings } from './settings.js';

/** Maps the awaited values of an object or a Map, or of a promise of either, to a new one like it. */
export function mapEntries(
  input: unknown,
  settings: Settings,
  fn: (value: unknown, key: unknown, context: Context) => unknown,
): Promise<unknown> {
  let keys: unknown[];
  let isMap: boolean;

  const valuesOf = (source: unknown): unknown[] => {
    if (Object(source) !== source) refuse(settings.helper, 'input', 'an object or a Map', source);
    isMap = source instanceof Map;
    const entries: [unknown, unknown][] = isMap
      ? [...(source as Map<unknown, unknown>)]
      : Object.entries(source as object);
    keys = entries.map(([key]) => key);
    return entries.map(([, value]) => value);
  };

  if (settings.signal?.aborted && isLazyThenable(input)) input = {};
  const values = isThenable(input) ? Promise.resolve(input).then(valuesOf) : valuesOf(input);
  return runCollection(values, settings, (_values, slots) =>
    inOrder(slots, (value, index, context) => fn(value, keys[index], context)),
  ).then((results): unknown => {
    const entries = keys.map((key, index) => [key, results[index]] as [PropertyKey, unknown]);
    // `fromEntries` defines its keys, so `__proto__` stays a key.
    return isMap ? new Map(entries) : Object.fromEntries(entries);
  });
}
