// Runs the same programs on `already` and on erelong.
import * as already from 'already';
import fc from 'fast-check';
import ts from 'typescript';
import {
  advance,
  flush,
  gate,
  never,
  range,
  stateOf,
  throwing,
  track,
  useFakeClock,
} from '#testing';
import * as erelong from './index.js';

beforeEach(useFakeClock);

async function outcomeOf(program, library) {
  const state = track((async () => program(library))());
  await advance(10_000);
  return state;
}

async function expectSame(program) {
  const theirs = await outcomeOf(program, already);
  expect(theirs.status).not.toBe('pending');
  expect(await outcomeOf(program, erelong)).toEqual(theirs);
}

const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

test('every function and documented type of already is exported', () => {
  expect(Object.keys(erelong)).toEqual(expect.arrayContaining(Object.keys(already)));
  for (const name of Object.keys(already.default))
    expect(erelong.default[name]).toBe(erelong[name]);

  const entries = [require.resolve('already').replace(/js$/, 'd.ts'), `${__dirname}/index.ts`];
  const { options } = ts.parseJsonConfigFileContent(
    { extends: './tsconfig.base.json' },
    ts.sys,
    `${__dirname}/../../..`,
  );
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const [theirs, ours] = entries.map((file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => name),
  );
  expect(theirs.filter((name) => !ours.includes(name))).toEqual([]);
});

test.each(['map', 'filter', 'flatMap', 'each'])(
  '%s makes the same calls at the same times',
  (name) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.nat(20)),
        fc.constantFrom(1, 2, 5, Infinity),
        fc.boolean(),
        (waits, concurrency, curried) =>
          expectSame(async (library) => {
            const start = Date.now();
            const calls = [];
            const fn = (ms, index, third) => {
              calls.push([ms, index, third, Date.now() - start]);
              return after(
                ms + 1,
                ms % 3 && [ms, after(0, index)].slice(0, name === 'flatMap' ? 2 : 1),
              );
            };
            const helper = library[name];
            const options = { concurrency };
            // `already` frees the slot before it awaits the elements of a flatMap result.
            const result = await (curried
              ? helper(options, fn)(waits)
              : helper(waits, options, fn));
            return [result, name === 'flatMap' ? calls.map((call) => call.slice(0, 3)) : calls];
          }),
      ),
      { numRuns: 30 },
    ),
);

test('reduce and some agree', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(5)),
      fc.constantFrom(undefined, null, 0, 7),
      fc.boolean(),
      (values, initial, promised) =>
        expectSame(({ reduce, some }) => {
          const wrap = (value) => (promised ? Promise.resolve(value) : value);
          const describeStep = async (sum, value, index, length) =>
            `${sum}|${value},${index},${length}`;
          return Promise.all([
            reduce(wrap(values.map(wrap)), describeStep, wrap(initial)),
            reduce(describeStep, wrap(initial))(new Set(values)),
            some(wrap(values.map(wrap)), async (value) => value > 3 && `found ${value}`),
          ]);
        }),
    ),
    { numRuns: 50 },
  ));

test('funnel lets callers through, and reports being empty, at the same times', () => {
  const caller = fc.record({
    during: fc.nat(3),
    cut: fc.boolean(),
  });
  return fc.assert(
    fc.asyncProperty(
      fc.array(caller, { maxLength: 6 }),
      fc.integer({ min: 1, max: 3 }),
      (callers, concurrency) =>
        expectSame(async ({ funnel }) => {
          const start = Date.now();
          const log = [];
          const note = (event) => log.push(`${event} at ${Date.now() - start}`);
          const run = funnel({ concurrency, onEmpty: () => note('empty') });
          const calls = callers.map(({ during, cut }, id) =>
            run(async (shouldRetry, retry, shortcut) => {
              // With more than one turn, `already` sometimes wakes a waiter only to send it back.
              if (concurrency === 1) note(`top ${id}`);
              await after(1);
              if (shouldRetry()) return retry();
              note(`through ${id}`);
              await after(during * 10 + 1);
              if (cut) shortcut();
              return after(5, id);
            }),
          );
          return [await Promise.all(calls), log];
        }),
    ),
  );
});

test.each(
  Object.entries({
    concurrent: ({ concurrent }) => {
      const start = Date.now();
      const limited = concurrent(2, (ms) => after(ms).then(() => Date.now() - start));
      return Promise.all([30, 10, 10, 10, 5].map((ms) => limited(ms)));
    },
    delay: ({ delay, delayChain }) => delay(5, 'value').then(delayChain(5)),
    tap: ({ tap }) => after(1, 'value').then(tap(() => 'ignored')),
    props: ({ props }) => props({ a: after(5, 1), b: 2, [Symbol()]: 3 }),
    once: ({ once }) => {
      const [triple, run] = [once((n) => n * 3), once()];
      return [triple(4), triple(5), run(String, 1), run(String, 2), run(Number, '3')];
    },
    retry: ({ retry }) => {
      const seen = [];
      const fn = () => Promise.reject(seen.length);
      return retry(3, fn, (...args) => seen.push(args) > 0).catch((error) => [error, seen]);
    },
    defer: ({ defer, deferInspectable }) =>
      [defer(), deferInspectable()].map((deferred) => {
        deferred.resolve(1);
        deferred.reject(2);
        return { ...deferred, promise: 0, resolve: 0, reject: 0 };
      }),
    deferSet: ({ deferSet }) => {
      const order = deferSet();
      order.resolve([0, 1]);
      return Promise.allSettled([order.wait([0, 1], 2, 3), order.wait(2), order.wait(3)]);
    },
    reflect: ({ reflect }) => Promise.all([reflect(after(1, 1)), reflect(Promise.reject(2))]),
    inspect: async ({ inspect }) =>
      [inspect(never()), await inspect(Promise.resolve())].map((flags) => ({
        ...flags,
        promise: 0,
      })),
    specific: ({ specific }) => {
      const error = Object.assign(new TypeError('bad'), { code: 1 });
      const filters = [
        TypeError,
        Error,
        RangeError,
        { code: 1 },
        { code: '1' },
        {},
        null,
        5,
        () => true,
        [RangeError, { code: 1 }],
      ];
      return Promise.allSettled(
        filters.map((filter) => Promise.reject(error).catch(specific(filter, String))),
      );
    },
    rethrow: ({ rethrow }) => Promise.reject('error').catch(rethrow(() => 'ignored')),
    timeout: ({ timeout }) =>
      Promise.all(
        [after(5, 1), after(50, 2), Promise.reject(3)].map((promise) =>
          timeout(promise, 10).then((result) => ({
            ...result,
            promise: result.promise === promise,
          })),
        ),
      ),
    wrapFunction: async ({ wrapFunction }) => {
      const log = [];
      const wrapped = wrapFunction((name) => (log.push(name), () => log.push('after')));
      return [
        wrapped('a', () => 1),
        await wrapped('b', () => Promise.reject(2)).catch(String),
        log,
      ];
    },
  }),
)('%s agrees', (_, program) => expectSame(program));

describe('differs on purpose', () => {
  test.each([
    [
      'map stops after a failure',
      async ({ map }) => {
        const fn = jest.fn(throwing('error'));
        await stateOf(map(range(3), { concurrency: 1 }, fn));
        return fn.mock.calls.length;
      },
      3,
      1,
    ],
    [
      'each stays serial when given other options',
      async ({ each }) => {
        const fn = jest.fn(never);
        await stateOf(each(range(3), {}, fn));
        return fn.mock.calls.length;
      },
      3,
      1,
    ],
    [
      'each call of a curried map has its own limit',
      async ({ map }) => {
        const fn = jest.fn(() => gate().promise);
        const limited = map({ concurrency: 1 }, fn);
        limited([1]);
        limited([2]);
        await flush();
        return fn.mock.calls.length;
      },
      1,
      2,
    ],
    [
      'reduce does not read a generator ahead to count it',
      ({ reduce }) => reduce([1, 2].values(), (_sum, _value, _index, length) => length, 0),
      2,
      undefined,
    ],
  ])('%s', async (_, program, theirs, ours) => {
    expect([await program(already), await program(erelong)]).toEqual([theirs, ours]);
  });
});
