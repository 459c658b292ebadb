import { mapItems } from '../common/items.js';
import type { AwaitedProps, Eventually } from '../common/types.js';
import { ErrorList } from './error-list.js';

type Arrival<T> = [index: number, value: T];

/** The first `count` items to fulfil, or as many as do, unless more than `ignore` reject before. */
function arrivals<T>(
  items: readonly Eventually<T>[],
  count: number,
  ignore: number,
): Promise<Arrival<T>[]> {
  return new Promise((resolve, reject) => {
    const arrived: Arrival<T>[] = [];
    const errors: Error[] = [];
    let isOver = false;
    const judge = () => {
      if (isOver) return;
      if (errors.length > ignore) {
        reject(Object.assign(new ErrorList('too many failures'), { errors: errors.slice() }));
      } else if (arrived.length >= count || arrived.length + errors.length === items.length) {
        resolve(arrived.slice());
      } else return;
      isOver = true;
    };
    for (const [index, item] of items.entries()) {
      Promise.resolve(item)
        .then(
          (value) => arrived.push([index, value]),
          (error: Error) => errors.push(error),
        )
        .then(judge, reject);
    }
    judge();
  });
}

/** The first `count` values, as they fulfil. Up to `ignore` of the spare promises may reject. */
export async function set<T>(
  items: readonly Eventually<T>[],
  count = Infinity,
  ignore = 0,
): Promise<T[]> {
  count = Math.min(count, items.length);
  const arrived = await arrivals(items, count, Math.min(ignore, items.length - count));
  return arrived.slice(0, count).map(([, value]) => value);
}

/** The first value to fulfil. Up to `ignore` promises may reject before it. */
export async function single<T>(items: readonly Eventually<T>[], ignore = 0): Promise<T> {
  if (items.length === 0) throw new ErrorList('no promises to wait for');
  return (await set(items, 1, ignore))[0]!;
}

/** All values, in order. Up to `ignore` promises may reject, and leave `undefined` in their place. */
export async function list<T>(items: readonly Eventually<T>[], ignore = 0): Promise<T[]> {
  const values = Array.from<T>({ length: items.length });
  for (const [index, value] of await arrivals(items, Infinity, ignore)) values[index] = value;
  return values;
}

/** Like {@link list}, for the properties of an object. */
export async function object<T extends object>(container: T, ignore = 0): Promise<AwaitedProps<T>> {
  const keys = Object.keys(container);
  const values = await list<unknown>(Object.values(container), ignore);
  return Object.fromEntries(keys.map((key, index) => [key, values[index]])) as AwaitedProps<T>;
}

/** Maps `items`, at most `concurrency` at once. A failure gives an {@link ErrorList} with its message. */
export async function map<T, R>(
  items: readonly T[],
  concurrency: number,
  fn: (item: T) => Eventually<R>,
): Promise<R[]> {
  return mapItems(items, concurrency, (item) => fn(item)).catch((error: Error | undefined) => {
    throw Object.assign(new ErrorList(error?.message, { cause: error }), { errors: [error] });
  });
}
