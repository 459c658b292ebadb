import {
  abortable,
  checkDuration,
  checkOptions,
  noop,
  startTimer,
  startWork,
  TaskContext,
  watch,
  type Cancel,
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
  const context = new TaskContext();
  let cancels: Cancel[] = [];

  const outcome = abortable<T>(
    signal,
    (resolve) => {
      let awaited = 2;
      const arrive = () => --awaited || resolve(promise);
      cancels = [startTimer(ms, arrive)];
      const promise = startWork(work, context) as Promise<T>;
      cancels.push(watch(promise, arrive));
    },
    (reason) => {
      for (const cancel of cancels) cancel();
      context.abort(reason);
    },
  );
  // A promise that was passed in is ours to observe, even if there is no wait for it.
  if (signal?.aborted) watch(Promise.resolve(work), noop)();
  return outcome;
}
