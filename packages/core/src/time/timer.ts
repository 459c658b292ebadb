import { abortable, type AbortSource } from '../abort/abort.js';
import type { Cancel } from '../types/shared.js';

// `setTimeout` fires at once when given more than this.
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/**
 * Calls `callback` after `ms`, however long that is, and never for `Infinity`. With `ref` false, the
 * timer does not keep the process alive.
 */
export function startTimer(ms: number, callback: () => void, ref = true): Cancel {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const arm = (left: number): void => {
    timer =
      left > LONGEST_TIMEOUT
        ? setTimeout(arm, LONGEST_TIMEOUT, left - LONGEST_TIMEOUT)
        : setTimeout(callback, left > 0 ? left : 0);
    if (!ref) (timer as { unref?: () => void }).unref?.();
  };
  if (ms < Infinity) arm(ms);
  return () => clearTimeout(timer);
}

/** Resolves to `value` after `ms`, or rejects as soon as `signal` aborts. */
export function sleep<T = void>(
  ms: number,
  signal?: AbortSource,
  ref?: boolean,
  value?: T,
): Promise<T> {
  let cancel: Cancel;
  return abortable(
    signal,
    (resolve) => (cancel = startTimer(ms, () => resolve(value as T), ref)),
    () => cancel(),
  );
}
