import { checkDuration, checkOptions, refuse, sleep, type SignalOptions } from '@erelong/core';

/** The options of {@link delay}, {@link delayChain} and {@link delayUntil}. */
export interface DelayOptions extends SignalOptions {
  /** Whether the wait keeps the process alive. Default: `true`. */
  ref?: boolean | undefined;
}

/**
 * Resolves to `value` after `ms` milliseconds. `Infinity` waits until the signal aborts.
 *
 * @example
 * await delay(500, undefined, { signal });
 */
export function delay<T = void>(
  ms: number,
  value?: T,
  options?: DelayOptions,
): Promise<Awaited<T>> {
  checkDuration('delay', 'ms', ms);
  const { signal, ref } = checkOptions('delay', options);
  return sleep(ms, signal, ref, value as Awaited<T>);
}

/**
 * Makes a handler for `.then` or `.finally` that holds the chain up for `ms` milliseconds.
 *
 * @example
 * const user = await loadUser(id).then(delayChain(200));
 */
export function delayChain(
  ms: number,
  options?: DelayOptions,
): <T = void>(value?: T) => Promise<T> {
  checkDuration('delayChain', 'ms', ms);
  checkOptions('delayChain', options);
  return (value) => delay(ms, value, options);
}

const LONGEST_STEP_MS = 60_000;

/**
 * Resolves once the wall clock has reached `date`, given as a Date or in epoch milliseconds. It looks
 * at the clock once a minute, so it is at most that late after the machine has slept.
 *
 * @example
 * await delayUntil(new Date(Date.now() + 1000), { signal });
 */
export function delayUntil(date: Date | number, options?: DelayOptions): Promise<void> {
  const time: unknown = date?.valueOf();
  if (typeof time !== 'number' || isNaN(time)) refuse('delayUntil', 'date', 'a valid date', time);
  const { signal, ref } = checkOptions('delayUntil', options);

  const wait = async () => {
    let now = Date.now();
    let left = time - now;
    // A timer can fire early, the clock can be set, and timers stand still while the machine sleeps.
    do {
      const ms = left < Infinity ? Math.min(left, LONGEST_STEP_MS) : left;
      await sleep(ms, signal, ref);
      const before = now;
      now = Date.now();
      // A clock that stands still is a mock.
      left = now === before ? left - ms : time - now;
    } while (left > 0);
  };
  return wait();
}
