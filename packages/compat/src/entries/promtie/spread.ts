import { spread as nativeSpread } from '@erelong/spread';
import { withArray } from '../../promtie/arrays.js';
import type { AwaitedProps, Eventually } from '../../common/types.js';

type Fn<Args extends readonly unknown[], R> = (...args: AwaitedProps<Args>) => Eventually<R>;

/** Awaits the items, and calls `fn` with them as its arguments and with `context` as `this`. */
export default function spread<Args extends readonly unknown[] | [], R>(
  array: Args,
  fn: Fn<Args, R>,
  context?: unknown,
): Promise<R>;
/** The same, for `then`. */
export default function spread<Args extends readonly unknown[], R>(
  fn: Fn<Args, R>,
  context?: unknown,
): (array: Args) => Promise<R>;
export default function spread(...args: unknown[]): unknown {
  return withArray('spread', args, (array, fn: Fn<unknown[], unknown>, context) =>
    nativeSpread<unknown[], unknown>(fn.bind(context ?? fn))(array),
  );
}
