import {
  checkCount,
  checkInput,
  checkNumber,
  checkOptions,
  refuse,
  type Input,
  type SignalOptions,
  type Stream,
} from '@erelong/core';
import { Chunker } from './chunker.js';

/** The options of {@link chunks}. Give `size`, `wait` or both. */
export interface ChunksOptions extends SignalOptions {
  /** The most items in a chunk. Default: `Infinity`. */
  size?: number | undefined;
  /** A chunk goes this many milliseconds after its first item came, even if it is not full. Default: `Infinity`. */
  wait?: number | undefined;
  /** Whether the wait keeps the process alive. Default: `true`. */
  ref?: boolean | undefined;
}

/**
 * Yields arrays of up to `size` items: a shorter one `wait` milliseconds after its first item, at the
 * end, or ahead of a failure, and never an empty one. Leaving the loop, or an abort, closes the input.
 *
 * @example
 * for await (const rows of chunks(events, { size: 500, wait: 1000 })) await insert(rows);
 */
export function chunks<T>(input: Input<T>, options: ChunksOptions): Stream<T[]> {
  checkInput('chunks', input);
  const { size, wait, ref, signal } = checkOptions('chunks', options);
  if (size === undefined && wait === undefined)
    refuse('chunks', 'size', 'given if wait is not', size);
  const rules = {
    size: checkCount('chunks', 'size', size ?? Infinity),
    wait: checkNumber('chunks', 'wait', wait ?? Infinity),
    ref,
  };
  return new Chunker<T>(input, rules, signal).iterator();
}
