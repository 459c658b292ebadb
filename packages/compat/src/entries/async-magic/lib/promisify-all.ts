import type { Promisified } from '@erelong/promisify';
import promisify from './promisify.js';

/** A new object with the promisified functions of `object` that are listed. Other names are skipped. */
export default function promisifyAll<T extends object, Name extends keyof T & string>(
  object: T,
  names: Iterable<Name>,
): { [K in Name]: Promisified<T[K]> } {
  const entries = [...names]
    .filter((name) => typeof object[name] === 'function')
    .map((name) => [name, promisify<[], unknown>(object[name] as () => unknown, name)]);
  return Object.fromEntries(entries) as { [K in Name]: Promisified<T[K]> };
}
