import { mapValues } from '@erelong/map-values';
import type { AwaitedProps } from './types.js';

/** Awaits the own properties of `object`. The keys of the result are in the order of fulfilment. */
export async function propsAsFulfilled<T extends object>(object: T): Promise<AwaitedProps<T>> {
  const entries: [string, unknown][] = [];
  await mapValues(new Map(Object.entries(object)), (value, key) => entries.push([key, value]));
  return Object.fromEntries(entries) as AwaitedProps<T>;
}
