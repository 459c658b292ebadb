import { isLazyThenable, isThenable, observe } from '../promises/thenable.js';
import type { Input, Items } from '../types/shared.js';
import { refuse } from '../arguments/validate.js';

type Iterables = Partial<Iterable<unknown> & AsyncIterable<unknown>>;

/** The method that opens `input`, if it has one. */
export function openerOf(
  input: unknown,
): (() => Iterator<unknown> | AsyncIterator<unknown>) | undefined {
  const iterable = input as Iterables | undefined;
  return iterable?.[Symbol.asyncIterator] ?? iterable?.[Symbol.iterator];
}

/** Whether a collection helper can read `value`. */
export function isInput(value: unknown): value is Input<unknown> {
  return !!openerOf(value) || isThenable(value);
}

/** Refuses what a collection helper cannot read. */
export function checkInput(helper: string, input: unknown): void {
  if (!isInput(input)) refuse(helper, 'input', 'iterable', input);
}

/**
 * Copies an array or a Set and observes the promises in it, which may reject long before their turn.
 * `onReject` hears of that. Any other input is lazy, and gives `undefined`.
 */
export function snapshot<T>(
  input: Input<T>,
  onReject?: (index: number, error: unknown) => void,
): (T | PromiseLike<T>)[] | undefined {
  if (!Array.isArray(input) && !(input instanceof Set)) return;
  const items = [...(input as Iterable<T | PromiseLike<T>>)];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (isThenable(item)) items[index] = observe(item as T, onReject?.bind(undefined, index));
  }
  return items;
}

/** Snapshots and observes an input now, or as soon as it arrives, for a run that starts later. */
export function capture<T>(input: Input<T>): Input<T> {
  if (isLazyThenable(input as unknown)) return input;
  if (!isThenable<Items<T>>(input)) return snapshot(input) ?? input;
  return observe(Promise.resolve(input).then(capture));
}
