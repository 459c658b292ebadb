import { checkFunction, checkNumber, isThenable } from '@erelong/core';

/** `retry(times, fn, retryable?)`: no waiting, and no promise unless `fn` returns one. */
export function retryImmediately(
  times: number,
  fn: () => unknown,
  retryable: (error: unknown) => unknown = () => true,
): unknown {
  let left = checkNumber('retry', 'times', times);
  checkFunction('retry', 'fn', fn);
  checkFunction('retry', 'retryable', retryable);

  const carryOn = async (first: unknown) => {
    for (let next = () => first; ; next = fn) {
      try {
        return await next();
      } catch (error) {
        if (left-- < 1 || !retryable(error)) throw error;
      }
    }
  };

  for (;;) {
    try {
      const result = fn();
      return isThenable(result) ? carryOn(result) : result;
    } catch (error) {
      if (left-- < 1 || !retryable(error)) throw error;
    }
  }
}
