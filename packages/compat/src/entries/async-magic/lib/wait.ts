/** The same as `Promise.all`. */
export default function wait<T>(promises: Iterable<T>): Promise<Awaited<T>[]> {
  return Promise.all(promises);
}
