// A query builder starts its work at each call of `then`.
import * as erelong from 'erelong';
import { flush, never, range, stateOf, track } from './support.js';

function query(result = 1) {
  const builder = { runs: 0 };
  builder.then = (onValue, onError) => (
    builder.runs++,
    Promise.resolve(result).then(onValue, onError)
  );
  return builder;
}

const lists = {
  all: (queries, options) => erelong.all(queries, options),
  settle: (queries, options) => erelong.settle(queries, options),
  map: (queries, options) => erelong.map(queries, options, String),
  forEach: (queries, options) => erelong.forEach(new Set(queries), options, String),
  mapValues: (queries, options) => erelong.mapValues({ ...queries }, options, String),
  mapIterable: (queries, options) => erelong.mapIterable(queries, options, String).next(),
};

test.each(Object.entries(lists))('%s starts one only when it has a slot', async (_, run) => {
  const queries = range(5).map(() => query(never()));
  await stateOf(run(queries, { concurrency: 2 }));
  expect(queries.map(({ runs }) => runs)).toEqual([1, 1, 0, 0, 0]);
});

const singles = {
  ...Object.fromEntries(Object.entries(lists).map(([name, run]) => [name, (q, o) => run([q], o)])),
  'map, of a query,': (q, options) => erelong.map(q, options, String),
  'mapIterable, of a query,': (q, options) => erelong.mapIterable(q, options, String).next(),
  props: (q, options) => erelong.props(q, options),
  race: (q, options) => erelong.race([q], options),
  deadline: (q, options) => erelong.deadline(q, 5, options),
  atLeast: (q, options) => erelong.atLeast(q, 0, options),
  reduce: (q, options) => erelong.reduce([], String, q, options),
  whilst: (q, options) => erelong.whilst(() => false, String, { ...options, initial: q }),
};

test.each(Object.entries(singles))('%s runs it once, and not if aborted', async (_, run) => {
  const [wanted, unwanted] = [query([1]), query([1])];
  await run(wanted, {});
  await stateOf(run(unwanted, { signal: AbortSignal.abort() }));
  expect([wanted.runs, unwanted.runs]).toEqual([1, 0]);
});

test.each([
  ['timeout', async (q) => (await erelong.timeout(q, 5)).promise],
  ['once', (q) => ((get) => Promise.all([get(), get(), get().catch()]))(erelong.once(() => q))],
  [
    'a curried reduce',
    (q) => ((sum) => Promise.all([sum([]), sum([])]))(erelong.reduce(String, q)),
  ],
  ['batch', (q) => Promise.all([1, 1].map(erelong.batch(() => new Map([[1, q]]))))],
  ['memoize', (q) => ((get) => Promise.all([get(), get()]))(erelong.memoize(() => q))],
])('%s does not hand it back to be run again', async (_, use) => {
  const builder = query();
  await use(builder);
  expect(builder.runs).toBe(1);
});

test("once keeps a thenable's other members, and a library's promise as it is", () => {
  class App {
    #name = 'app';
    then() {}
    name() {
      return this.#name;
    }
  }
  const promise = Promise.resolve();
  expect(
    erelong
      .once(() => new App())()
      .name(),
  ).toBe('app');
  expect(erelong.once(() => promise)()).toBe(promise);
});

test("another library's promise is still observed at once", async () => {
  class Foreign {
    static resolve() {}
    static reject() {}
    then = jest.fn();
  }
  const promise = new Foreign();
  track(erelong.forEach([never(), promise], String));
  await flush();
  expect(promise.then).toHaveBeenCalledTimes(1);
});
