import {
  checkInput,
  checkNumber,
  checkOptions,
  hasInput,
  readCallback,
  refuseCollect,
  type Context,
  type Input,
  type SearchOptions,
  type SignalOptions,
  type Stream,
} from '@erelong/core';
import { Mapper } from './mapper.js';

/** The options of {@link mapIterable}. `concurrency` defaults to 16. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Options with no `T` must fit any input.
export interface MapIterableOptions<T = any, C extends Context = Context> extends SearchOptions<
  T,
  C
> {
  /**
   * How many items may be read ahead of the consumer, running and finished ones together. Default,
   * and never less than: `concurrency`.
   */
  buffer?: number | undefined;
  /** Whether results come in input order, or else as they finish. Default: `true`. */
  ordered?: boolean | undefined;
}

type Fn<T, R, C> = (value: T, index: number, context: NoInfer<C>) => R | PromiseLike<R>;

type Stage<T, R> = (input: Input<T>, options?: SignalOptions) => Stream<R>;

/**
 * Maps items with `fn(value, index, context)`, 16 at a time by default, and yields the results as
 * the consumer asks for them. Leaving the loop early aborts running tasks and closes the source.
 *
 * @example
 * for await (const page of mapIterable(urls, (url) => download(url), { concurrency: 4 })) save(page);
 */
export function mapIterable<T, R, C extends Context = Context>(
  input: Input<T>,
  fn: Fn<T, R, C>,
  options?: MapIterableOptions<NoInfer<T>, C>,
): Stream<R>;
/** Maps items with `fn(value, index, context)` under `options`, and yields the results on demand. */
export function mapIterable<T, R, C extends Context = Context>(
  input: Input<T>,
  options: MapIterableOptions<NoInfer<T>, C> | undefined,
  fn: Fn<T, R, C>,
): Stream<R>;
/** The same, for items or results that are promises of different types. */
export function mapIterable<I, R, C extends Context = Context>(
  input: Iterable<I> | AsyncIterable<I>,
  fn: (value: Awaited<I>, index: number, context: NoInfer<C>) => R,
  options?: MapIterableOptions<NoInfer<Awaited<I>>, C>,
): Stream<Awaited<R>>;
/** The same, for items or results that are promises of different types. */
export function mapIterable<I, R, C extends Context = Context>(
  input: Iterable<I> | AsyncIterable<I>,
  options: MapIterableOptions<NoInfer<Awaited<I>>, C> | undefined,
  fn: (value: Awaited<I>, index: number, context: NoInfer<C>) => R,
): Stream<Awaited<R>>;
/** Makes a stage for `stream.pipeline`, which also obeys the pipeline's signal. */
export function mapIterable<T, R, C extends Context = Context>(
  fn: Fn<T, R, C>,
  options?: MapIterableOptions<NoInfer<T>, C>,
): Stage<T, R>;
/** Makes a stage for `stream.pipeline`, which also obeys the pipeline's signal. */
export function mapIterable<T, R, C extends Context = Context>(
  options: MapIterableOptions<NoInfer<T>, C>,
  fn: Fn<T, R, C>,
): Stage<T, R>;
export function mapIterable(...args: unknown[]): unknown {
  const isCurried = !hasInput(args);
  const [first, second] = isCurried ? args : args.slice(1);
  const [fn, settings] = readCallback('mapIterable', 16, first, second);
  refuseCollect(settings);
  const options = (first === fn ? second : first) as MapIterableOptions | undefined;
  const { buffer = 1, ordered = true } = options ?? {};
  const window = Math.max(
    settings.concurrency,
    Math.floor(checkNumber('mapIterable', 'buffer', buffer)),
  );

  const stage: Stage<unknown, unknown> = (input, pipeline) => {
    checkInput('mapIterable', input);
    const { signal } = checkOptions('mapIterable', pipeline);
    return new Mapper(input, fn, settings, { window, ordered }, signal).iterator();
  };
  return isCurried ? stage : stage(args[0] as Input<unknown>);
}
