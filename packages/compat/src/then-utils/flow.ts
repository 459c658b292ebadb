import { isThenable } from '@erelong/core';
import { delay } from '@erelong/delay';
import { whilst } from '@erelong/whilst';
import { nextTurn } from '../common/turn.js';
import type { AnyFunction, Callback, Eventually } from '../common/types.js';

/** Calls `fn` with `args` and a callback, and settles by the callback or by a promise that it returns. */
export function callWithPromiseOrCallback<R = unknown>(
  fn: AnyFunction,
  ...args: unknown[]
): Promise<R> {
  let returned: unknown;
  return new Promise<unknown>((resolve, reject) => {
    const callback: Callback = (error, data) => (error ? reject(error) : resolve(data));
    returned = Reflect.apply(fn, undefined, [...args, callback]);
    if (isThenable(returned)) returned.then((value) => resolve((returned = value)), reject);
  }).then((data) => (data === undefined && !isThenable(returned) ? returned : data) as R);
}

type Executor<R> = (
  resolve: (value: Eventually<R>) => void,
  reject: (error?: unknown) => void,
) => void;

/** Runs `executor`, and calls `callback` with its outcome, once. Without a callback it returns a promise. */
export function returnPromiseOrCallback<R = void>(
  callback: ((error: unknown, value: R | null) => void) | null | undefined,
  executor: Executor<R>,
): Promise<R> | undefined {
  if (typeof callback !== 'function') return new Promise(executor);
  let isCalled = false;
  const callOnce = (error: unknown, value: R | null) => {
    if (isCalled) return;
    isCalled = true;
    callback(error, value);
  };
  executor(
    (value) => callOnce(null, value as R),
    (error) => callOnce(error, null),
  );
}

/** Calls `body` while `condition` holds, or until it gives something truthy, by promise or by callback. */
export async function asyncWhile(
  condition: () => unknown,
  body: (callback: Callback) => unknown,
): Promise<void> {
  await whilst(
    (isDone) => !isDone && nextTurn().then(() => !!condition()),
    () => callWithPromiseOrCallback(body),
  );
}

/**
 * Calls `body` for one key of an array or object after another, or `subject` times with a null item.
 * It finishes an item by promise or by callback, and ends the loop with `breakLoop`.
 */
export async function asyncFor<T = null>(
  subject: number | readonly T[] | Readonly<Record<string, T>>,
  body: (key: number | string, item: T, breakLoop: () => void, callback: Callback) => unknown,
): Promise<void> {
  const items = (
    typeof subject === 'number' ? Array.from({ length: Math.ceil(subject) }, () => null) : subject
  ) as Record<string, T>;
  const keys = Object.keys(items);
  let next = 0;
  await asyncWhile(
    () => next < keys.length,
    () =>
      new Promise((resolve, reject) => {
        const key = keys[next++]!;
        const number = parseInt(key, 10);
        const breakLoop = () => resolve(true);
        callWithPromiseOrCallback(body, isNaN(number) ? key : number, items[key], breakLoop).then(
          () => resolve(false),
          reject,
        );
      }),
  );
}

/** Waits for `ms`. */
export async function sleep(ms = 0): Promise<void> {
  return delay(ms);
}
