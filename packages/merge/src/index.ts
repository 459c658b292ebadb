import {
  capture,
  checkCount,
  checkOptions,
  isInput,
  refuse,
  type Input,
  type SignalOptions,
} from '@erelong/core';
import { Merger } from './merger.js';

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

/**
 * Yields the values of several iterables as they come, with at most one read ahead of each. `sources`
 * may itself be lazy or async. Leaving the loop, an abort or a failure closes every source that is
 * open, and what came before a failure is yielded first.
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
): AsyncIterableIterator<YieldOf<Awaited<Source>>> {
  if (!isInput(sources)) refuse('merge', 'sources', 'iterable', sources);
  const { concurrency = Infinity, signal } = checkOptions('merge', options);
  const most = checkCount('merge', 'concurrency', concurrency);
  const captured = capture<unknown>(sources);
  for (const source of Array.isArray(captured) ? (captured as unknown[]) : []) {
    if (!isInput(source)) refuse('merge', 'each source', 'iterable', source);
  }
  return new Merger(captured, most, signal) as AsyncIterableIterator<never>;
}
