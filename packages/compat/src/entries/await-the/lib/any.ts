import { any as nativeAny } from '@erelong/any';
import { entriesOf, type Collection, type Task } from '../../../await-the/collection.js';
import { nextTurn } from '../../../common/turn.js';

/** Resolves to `true` as soon as one task fulfils, with whatever value. */
export default function any<T, C>(collection: C & Collection<T>, task: Task<T, C>): Promise<true> {
  const runs = entriesOf<T, C>(collection).map(([key, value]) =>
    nextTurn().then(() => task(value, key)),
  );
  return nativeAny(runs).then(
    () => true,
    (cause: unknown) => Promise.reject(new Error('No promises resolved', { cause })),
  );
}
