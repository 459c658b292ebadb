import type { Bluebird } from './bluebird.js';
import { Coroutines } from './coroutines.js';
import { expectFunction, throwOutside } from './errors.js';
import type { PromiseInspection } from './inspection.js';
import type { Resolvable } from './types.js';

type Dispose<T> = (resource: T, outcome: PromiseInspection<unknown>) => unknown;

/** A promised resource and the way to give it back, for `using`. */
export class ResourceDisposer<T> {
  constructor(
    readonly resource: PromiseLike<T>,
    readonly dispose: Dispose<never>,
  ) {}
}

type ResourceOf<T> = Awaited<T> extends ResourceDisposer<infer R> ? R : Awaited<T>;
type ResourcesOf<Args> = { -readonly [K in keyof Args]: ResourceOf<Args[K]> };

/** Resources that are given back whatever happens. */
export class Resources<T> extends Coroutines<T> {
  /** Awaits an array of resources, calls `handler` with it, and then disposes of each in order. */
  static using<Args extends unknown[] | [], R>(
    resources: Args,
    handler: (resources: ResourcesOf<Args>) => Resolvable<R>,
  ): Bluebird<R>;
  /** Awaits the resources, calls the last argument with them, and then disposes of each in order. */
  static using<Args extends unknown[], R>(
    ...args: [...Args, (...resources: ResourcesOf<Args>) => Resolvable<R>]
  ): Bluebird<R>;
  static using(...args: unknown[]): Bluebird<unknown> {
    return this.library.try(() => {
      if (args.length < 2)
        throw new TypeError('you must pass at least 2 arguments to Promise.using');
      const handler = args.pop() as (...resources: unknown[]) => unknown;
      expectFunction(handler);
      const isList = args.length === 1 && Array.isArray(args[0]);
      const acquired: ((outcome: PromiseInspection<unknown>) => unknown)[] = [];

      const acquire = async (item: unknown, index: number) => {
        const source: unknown = item instanceof ResourceDisposer ? item : await item;
        if (!(source instanceof ResourceDisposer)) return source;
        const resource: unknown = await source.resource;
        if (resource !== null)
          acquired[index] = (outcome) => source.dispose(resource as never, outcome);
        return resource;
      };
      // Even after a failure all are awaited, since those that arrive must be given back.
      const use = this.settle((isList ? (args[0] as unknown[]) : args).map(acquire)).then(
        (outcomes) => {
          const failed = outcomes.find((outcome) => outcome.isRejected());
          if (failed) throw failed.reason();
          const resources = outcomes.map((outcome) => outcome.value());
          return isList ? handler(resources) : handler(...resources);
        },
      );
      return use.finally(async () => {
        for (const dispose of acquired) {
          try {
            await dispose?.(use.inspect());
          } catch (error) {
            throwOutside(error);
          }
        }
      });
    });
  }

  /** Pairs the promised resource with the way to give it back. If that fails, it is an uncaught exception. */
  disposer(dispose: Dispose<T>): ResourceDisposer<T> {
    expectFunction(dispose);
    return new ResourceDisposer(this, dispose);
  }
}
