import { promisify } from '@erelong/promisify';
import { readTarget, type Target } from '../../../await-the/target.js';

/** Calls `target` with `args` and an error-first callback, and resolves to the first result. */
export default async function result<R = unknown>(target: Target, ...args: unknown[]): Promise<R> {
  const [fn, receiver] = readTarget('result', target);
  return Reflect.apply(promisify(fn), receiver, args) as Promise<R>;
}
