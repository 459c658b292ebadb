import { isThenable, refuse } from '@erelong/core';
import { deadline } from '@erelong/deadline';
import { delay as nativeDelay, delayUntil } from '@erelong/delay';
import { race } from '@erelong/race';
import { resultOf } from '../common/callbacks.js';
import type { CallbackStyle, Eventually } from '../common/types.js';

/** Waits for `ms`. */
export async function delay(ms = 0): Promise<void> {
  return nativeDelay(ms);
}

/** Waits until `date`. */
export async function time(date: Date): Promise<void> {
  return delayUntil(date.getTime());
}

/** The value of `goal`, unless `limiter`, a time in milliseconds or a promise, finishes first. */
export async function limit<T>(
  goal: PromiseLike<T>,
  limiter: number | PromiseLike<unknown>,
): Promise<T> {
  if (!isThenable(goal)) refuse('limit', 'goal', 'a promise', goal);
  const error = () => new Error('limit exceeded');
  if (typeof limiter === 'number') return deadline(goal, limiter, { error });
  return race([Promise.resolve(goal), limiter.then(() => Promise.reject(error()))]);
}

/** The arguments of the next `name` event. An `error` event does not reject it. */
export function event<Args extends unknown[] = unknown[]>(
  emitter: { once(name: string | symbol, listener: (...args: unknown[]) => void): unknown },
  name: string | symbol,
): Promise<Args> {
  return new Promise((resolve) => emitter.once(name, (...args) => resolve(args as Args)));
}

/** Calls `fn` with `args` and an error-first callback, and resolves to the first result. */
export function callback<Args extends unknown[], R>(
  fn: CallbackStyle<Args, R>,
  ...args: Args
): Promise<R> {
  return resultOf(fn, undefined, args);
}

/** Turns a function that takes a callback into one that returns a promise. */
export function awaited<Args extends unknown[], R>(
  fn: CallbackStyle<Args, R>,
): (...args: Args) => Promise<R> {
  return (...args) => callback(fn, ...args);
}

/** The error of `promise`, or `undefined` if it fulfils. */
export function failure(promise: unknown): Promise<Error | undefined> {
  return Promise.resolve(promise).then(
    () => undefined,
    (error: Error) => error,
  );
}

/** The value of `promise`, or `undefined` if it rejects. */
export function success<T>(promise: Eventually<T>): Promise<T | undefined> {
  return Promise.resolve(promise).catch(() => undefined);
}

/** The value or the error of `promise`. */
export function result<T>(promise: Eventually<T>): Promise<T | Error> {
  return Promise.resolve(promise).catch((error: Error) => error);
}
