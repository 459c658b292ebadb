import { readTarget, type Target } from '../../../await-the/target.js';

/** Calls `target` with `args` and a callback, and resolves to all of its arguments, the error first. */
export default async function multiResult<Results extends unknown[] = unknown[]>(
  target: Target,
  ...args: unknown[]
): Promise<Results> {
  const [fn, receiver] = readTarget('multiResult', target);
  const results = new Promise((resolve) => {
    Reflect.apply(fn, receiver, [...args, (...all: unknown[]) => resolve(all)]);
  });
  return results.catch((error: unknown) => [error]) as Promise<Results>;
}
