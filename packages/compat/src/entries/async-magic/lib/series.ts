import { map } from '@erelong/map';
import type { Resolver } from './PromiseResolver.js';

/** Runs one resolver after another, and resolves to their results. */
export default function series<R>(
  resolvers: Iterable<Resolver<R>>,
  failOnError?: true,
): Promise<Awaited<R>[]>;
/** With `false`, an error takes the place of a result. */
export default function series<R>(
  resolvers: Iterable<Resolver<R>>,
  failOnError: boolean,
): Promise<(Awaited<R> | Error)[]>;
export default async function series(
  resolvers: Iterable<Resolver<unknown>>,
  failOnError = true,
): Promise<unknown[]> {
  return map(resolvers, { concurrency: 1 }, async (resolver) => {
    try {
      return await resolver.resolve();
    } catch (error) {
      if (failOnError) throw error;
      return error;
    }
  });
}
