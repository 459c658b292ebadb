import {
  awaitWork,
  checkDuration,
  checkOptions,
  observe,
  sleep,
  type SignalOptions,
  type Work,
} from '@erelong/core';

/**
 * Settles as `work` does, but no sooner than `ms` milliseconds from now, even if it fails. If `work`
 * is a function, it is called at once with `{ signal }`.
 *
 * @example
 * const user = await atLeast(() => checkPassword(name, password), 300);
 */
export function atLeast<T>(work: Work<T>, ms: number, options?: SignalOptions): Promise<T> {
  checkDuration('atLeast', 'ms', ms);
  const { signal } = checkOptions('atLeast', options);
  const wait = sleep(ms, signal);
  const outcome = observe(awaitWork(work, signal));
  return wait.then(() => outcome);
}
