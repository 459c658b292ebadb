import { settle as nativeSettle } from '@erelong/settle';
import type { Items } from '../../promtie/arrays.js';

/** The outcome of one item. */
export type Settled<T> =
  | { fulfilled: true; rejected: false; value: T; reason: null }
  | { fulfilled: false; rejected: true; value: null; reason: unknown };

/** Waits for every item, and resolves to their outcomes. */
export default function settle<T>(array: Items<T>): Promise<Settled<T>[]> {
  return nativeSettle(array.map((item) => Promise.resolve(item))).then((outcomes) =>
    outcomes.map((outcome) =>
      outcome.isResolved
        ? { fulfilled: true, rejected: false, value: outcome.value, reason: null }
        : { fulfilled: false, rejected: true, value: null, reason: outcome.error },
    ),
  );
}
