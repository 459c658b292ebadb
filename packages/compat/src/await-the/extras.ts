// What await-the has beyond its README. These have no path of their own.
import { flow } from '@erelong/flow';
import { doWhilst as nativeDoWhilst, whilst as nativeWhilst } from '@erelong/whilst';
import map from '../entries/await-the/lib/map.js';
import type { Eventually } from '../common/types.js';
import type { LimitOptions } from './collection.js';

/** Resolves to the results of `fn` for the indexes from 0 up to `count`. */
export function times<R>(
  count: number,
  fn: (index: number) => Eventually<R>,
  options?: LimitOptions,
): Promise<R[]> {
  return map(Array.from({ length: count }), (_nothing, index) => fn(index), options);
}

/** Passes `initial` through `steps`, and resolves to the last result. */
export async function waterfall<R = unknown>(
  steps: readonly ((value: never) => unknown)[],
  initial?: unknown,
): Promise<R> {
  return flow(initial as R, ...(steps as ((value: R) => R)[]));
}

/** Calls `action` while `condition`, which is not awaited, holds. */
export async function whilst(condition: () => unknown, action: () => unknown): Promise<void> {
  await nativeWhilst(
    () => !!condition(),
    () => action(),
  );
}

/** Calls `action`, and again while `condition`, which is not awaited, holds for its result. */
export async function doWhilst<R>(
  action: () => Eventually<R>,
  condition: (last: R) => unknown,
): Promise<void> {
  await nativeDoWhilst<R>(
    () => action(),
    (last) => !!condition(last),
  );
}
