/** The same as `Promise.all`. */
export default function all<T>(items: Iterable<T>): Promise<Awaited<T>[]> {
  return Promise.all(items);
}
