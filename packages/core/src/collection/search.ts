import type { CollectionOptions, Context } from '../types/shared.js';
import { defineCollection } from './define.js';
import { refuseCollect } from './settings.js';

/** The options of a helper that stops at a match, and so cannot collect every outcome. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Options with no `T` must fit any input.
export interface SearchOptions<T = any, C extends Context = Context> extends CollectionOptions<
  T,
  C
> {
  /** Whether to wait for the tasks that were told to stop (`'drain'`). Default: `'fail-fast'`. */
  errors?: 'fail-fast' | 'drain' | undefined;
}

/**
 * Makes a serial-by-default helper that looks for the earliest item, by index, whose callback gives
 * a truthy result. It resolves to `answer` of that match, or else to `otherwise`.
 */
export function defineSearch<Helper>(
  helper: string,
  answer: (result: unknown, value: unknown) => unknown,
  otherwise: unknown,
): Helper {
  return defineCollection(helper, 1, (fn, settings) => {
    refuseCollect(settings);
    return (_input, _copy, control) => {
      const ruledOut = new Set<number>();
      let earliestOpen = 0;
      let match: number | undefined;
      let found = otherwise;
      return {
        call: (value, index, context) => fn(value, index, context),
        keep(result, index, value) {
          if (result) {
            // Earlier items run on, and a match among them replaces this one.
            found = answer(result, value);
            match = index;
            control.stop(index);
          } else if (index === earliestOpen) {
            do earliestOpen++;
            while (ruledOut.delete(earliestOpen));
          } else ruledOut.add(index);
          if (earliestOpen === match) control.stop(0);
        },
        end: () => found,
      };
    };
  });
}
