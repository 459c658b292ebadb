import { quorum } from '@erelong/quorum';
import { itemsOf, type List } from '../../awaity/list.js';

/** The first `count` values, as they fulfil. If too many reject, an error named `SubError` with their `errors`. */
export default async function some<T>(list: List<T>, count: number): Promise<T[]> {
  const errors: (Error | undefined)[] = [];
  const promises = (await itemsOf(list)).map((item) => Promise.resolve(item));
  for (const promise of promises) promise.catch((error: Error) => errors.push(error));

  return quorum(promises, count).catch(() => {
    const message = ['SubError ', ...errors.map((error) => error?.stack)].join('\n\n');
    throw Object.assign(new Error(message), { name: 'SubError', errors: errors.slice() });
  });
}
