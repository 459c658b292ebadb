// Resources that are given back whatever happens.
import { cast, tried, type Chain, type Library } from '../chain.js';
import { expectFunction, throwOutside } from '../errors.js';
import { ResourceDisposer, type PromiseInspection } from '../inspection.js';
import { outcomesOf } from './groups.js';
import { lastly } from './handlers.js';
import { inspect } from './state.js';

type Outcome = PromiseInspection<unknown>;

function using(
  library: Library,
  sources: unknown[],
  use: (resources: unknown[]) => unknown,
): Chain {
  const acquired: (((outcome: Outcome) => unknown) | undefined)[] = [];

  function open(source: unknown, index: number): unknown {
    if (!(source instanceof ResourceDisposer)) return source;
    return cast(library, source.resource)._then((resource: unknown) => {
      if (resource !== null) {
        acquired[index] = (outcome) => source.dispose.call(resource, resource as never, outcome);
      }
      return resource;
    });
  }

  const acquisitions = sources.map((source, index) =>
    source instanceof ResourceDisposer
      ? open(source, index)
      : cast(library, source)._then((arrived: unknown) => open(arrived, index)),
  );
  // Even after a failure all are awaited, since those that arrive must be given back.
  const used = outcomesOf(library, acquisitions)._then((outcomes: Outcome[]) => {
    const failed = outcomes.find((outcome) => outcome.isRejected());
    if (failed) throw failed.reason();
    return use(outcomes.map((outcome) => outcome.value()));
  });

  return lastly(used, async () => {
    for (const dispose of acquired) {
      try {
        await dispose?.(inspect(used));
      } catch (error) {
        throwOutside(error);
      }
    }
  });
}

export const resourceStatics = (library: Library) => ({
  using: (...args: unknown[]) =>
    tried(library, () => {
      if (args.length < 2)
        throw new TypeError('you must pass at least 2 arguments to Promise.using');
      const handler = args.pop() as (...resources: unknown[]) => unknown;
      expectFunction(handler);
      const [first] = args;
      return args.length === 1 && Array.isArray(first)
        ? using(library, first, (resources) => handler(resources))
        : using(library, args, (resources) => handler(...resources));
    }),
});

export const resourceMembers = {
  disposer(this: Chain, dispose: ResourceDisposer<unknown>['dispose']) {
    expectFunction(dispose);
    return new ResourceDisposer(this as PromiseLike<unknown>, dispose);
  },
};
