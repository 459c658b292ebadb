import {
  checkCount,
  checkOptions,
  isEager,
  isInput,
  refuse,
  type Input,
  type SignalOptions,
  type Stream,
} from '@erelong/core';
import { Merger } from './merger.js';
import { observeArrays } from './observe.js';

/** The options of {@link merge}. */
export interface MergeOptions extends SignalOptions {
  /** The most sources that are open at once. Default: `Infinity`. */
  concurrency?: number | undefined;
}

/** What the iterable or async iterable `Source` yields. */
export type YieldOf<Source> = Source extends AsyncIterable<infer T> | Iterable<infer T>
  ? Awaited<T>
  : never;

type AnySource = Input<unknown>;

/** Merges async iterables that are also promises, such as subprocesses. */
export function merge<Source extends AsyncIterable<unknown> & PromiseLike<unknown>>(
  sources: Iterable<Source>,
  options?: MergeOptions,
): Stream<YieldOf<Source>>;
/**
 * Yields the values of several iterables as they come. A source is resumed only when the consumer has
 * taken its value and asks again. `sources` may itself be lazy or async. Leaving the loop, an abort
 * or a failure closes every source that is open, and what came before a failure is yielded first.
 *
 * @example
 * for await (const line of merge([child.stdout, child.stderr])) log(line);
 */
export function merge<Source extends AnySource>(
  sources:
    | Iterable<Source>
    | AsyncIterable<Source>
    | PromiseLike<Iterable<Source> | AsyncIterable<Source>>,
  options?: MergeOptions,
): Stream<YieldOf<Awaited<Source>>>;
export function merge(sources: unknown, options?: MergeOptions): Stream<unknown> {
  if (!isInput(sources)) refuse('merge', 'sources', 'iterable', sources);
  const { concurrency = Infinity, signal } = checkOptions('merge', options);
  const most = checkCount('merge', 'concurrency', concurrency);
  for (const source of isEager(sources) ? sources : []) {
    if (!isInput(source)) refuse('merge', 'each source', 'iterable', source);
  }
  observeArrays(sources, 2);
  return new Merger(sources, most, signal).iterator();
}
