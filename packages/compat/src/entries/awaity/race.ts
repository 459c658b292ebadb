/** The same as `Promise.race`. */
export default function race<T>(items: Iterable<T>): Promise<Awaited<T>> {
  return Promise.race(items);
}
