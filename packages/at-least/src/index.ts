import {
  awaitWork,
  checkDuration,
  checkOptions,
  now,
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
  const end = now() + ms;
  // A timer counts whole milliseconds, and can fire just early. More than that is a clock that is not
  // faked along with the timers.
  const makeUp = (): Promise<void> | undefined => {
    const left = end - now();
    if (left > 0 && left < Math.min(2, ms)) return sleep(1, signal).then(makeUp);
  };
  const wait = sleep(ms, signal).then(makeUp);
  const outcome = observe(awaitWork(work, signal));
  return wait.then(() => outcome);
}
