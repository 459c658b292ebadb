import { checkCount } from '@erelong/core';
import { map } from '@erelong/map';
import type { Resolver } from './PromiseResolver.js';

/** Runs `resolvers` in batches of `limit` (default: 1000), each after the last, and resolves to their results. */
export default async function parallel<R>(
  resolvers: readonly Resolver<R>[],
  limit?: number,
): Promise<Awaited<R>[]> {
  const size = checkCount('parallel', 'limit', limit || 1000);
  const batches: unknown[][] = [];
  for (let start = 0; start < resolvers.length; start += size) {
    batches.push(await map(resolvers.slice(start, start + size), (resolver) => resolver.resolve()));
  }
  return batches.flat() as Awaited<R>[];
}
