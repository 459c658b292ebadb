import { flow as nativeFlow } from '@erelong/flow';

/** Awaits `value`, item by item if it is an array, and passes it through `steps`, awaiting each. */
export default async function flow<R = unknown>(
  value: unknown,
  steps: Iterable<(value: never) => unknown>,
): Promise<R> {
  const start = Array.isArray(value) ? Promise.all(value) : value;
  return nativeFlow(start as R, ...(steps as Iterable<(value: R) => R>));
}
