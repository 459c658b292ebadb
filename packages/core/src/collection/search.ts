import type { CollectionOptions } from '../types.js';
import { refuse } from '../validate.js';
import { defineCollection } from './define.js';

/** The options of a helper that stops at a match, and so cannot collect every outcome. */
export interface SearchOptions extends CollectionOptions {
  /** Whether to wait for the tasks that were told to stop (`'drain'`). Default: `'fail-fast'`. */
  errors?: 'fail-fast' | 'drain' | undefined;
}

/**
 * Makes a serial-by-default helper that looks for the earliest item, by index, whose callback gives
 * a result as truthy as `wanted`. It resolves to `answer` of that match, or else to `otherwise`.
 */
export function defineSearch<Helper>(
  helper: string,
  wanted: boolean,
  answer: (result: unknown, value: unknown) => unknown,
  otherwise: unknown,
): Helper {
  return defineCollection(helper, 1, (fn, { errors }) => {
    if (errors === 'collect') refuse(helper, 'errors', 'fail-fast or drain', errors);
    return (_input, _total, stop) => {
      let found = otherwise;
      return {
        call: (value, index, context) => fn(value, index, context),
        keep(result, index, value) {
          if (!!result !== wanted) return;
          // Earlier items run on, and a match among them replaces this one.
          found = answer(result, value);
          stop(index);
        },
        end: () => found,
      };
    };
  });
}
