// Random programs over the public API, run on Bluebird and on ours. Each step makes a promise from
// earlier ones, or acts on one. What every promise comes to, and every call of a callback, must agree.
import theirs from 'bluebird';
import fc from 'fast-check';
import { flush, useFakeClock } from '#testing';
import ours from './index.js';

const PLAIN = [undefined, null, 0, 1, 'text', false];

/** Something that compares equal across the two libraries. */
function describeValue(value) {
  if (Array.isArray(value)) return Array.from(value, describeValue);
  if (value instanceof Map) return describeValue([...value]);
  if (Object(value) !== value) return value;
  if (value.isFulfilled) {
    if (value.isFulfilled()) return { value: describeValue(value.value()) };
    if (value.isRejected()) return { reason: describeValue(value.reason()) };
    return value.isCancelled() ? 'cancelled' : 'pending';
  }
  if (value.name === 'AggregateError')
    return { errors: value.map(describeValue).map(String).sort() };
  // The messages of misuse end differently, and those of the engine's own errors quote the source.
  if (value.name === 'TypeError' || value.name === 'RangeError') return value.name;
  if ('message' in value) return `${value.name}: ${value.message}`;
  return Object.entries(value).map(describeValue);
}

const LISTS = [(items) => items, (items) => new Set(items), (items, P) => P.resolve(items)];

/** What one step can draw on. `n` and `m` are its random numbers. */
function toolsFor(P, world, id, n, m) {
  const { pool, log } = world;
  const earlier = (pick) => pool[pool.length - 1 - (pick % Math.min(pool.length, 4))];
  // No two timers fall due together, so the order of microtasks decides nothing.
  const ms = 1000 * (1 + (m % 3)) + 2 ** (id % 9);
  const value = PLAIN[n % PLAIN.length];
  const note = (thisArg, args) => (log[id] ??= []).push(describeValue([thisArg?.tag, ...args]));
  const results = [
    () => value,
    () => P.resolve(value),
    () => P.delay(ms, value),
    () => new Promise((resolve) => setTimeout(resolve, ms, value)),
    () => P.reject(`rejected in ${id}`),
    () => {
      throw `thrown in ${id}`;
    },
  ];
  function fn(...args) {
    note(this, args);
    return results[m % results.length]();
  }
  /** Calls `use` with a list, and then changes that. */
  function withList(use) {
    const items = [earlier(n), value, earlier(m)].slice(0, 1 + ((n + m) % 3));
    const list = LISTS[m % (world.cancellation ? 1 : LISTS.length)](items, P);
    const promise = use(list);
    if (n % 2) items.pop();
    if (n % 2) list.clear?.();
    return promise;
  }
  return { P, p: earlier(n), q: earlier(m), n, m, id, ms, value, fn, note, withList, world };
}

const makers = {
  resolve: ({ P, value }) => P.resolve(value),
  reject: ({ P, id }) => P.reject(`rejected ${id}`),
  thenable: ({ P, value }) => P.resolve({ then: (resolve) => resolve(value) }),
  construct: ({ P, ms, n, id, value, note }) =>
    new P((resolve, reject, onCancel) => {
      setTimeout(() => (n % 3 ? resolve(value) : reject(`late ${id}`)), ms);
      onCancel?.(() => note(undefined, ['onCancel']));
    }),
  try: ({ P, fn }) => P.try(fn),
  method: ({ P, fn, value }) => P.method(fn).call({ tag: 'receiver' }, value),
  promisify: ({ P, ms, n, value }) =>
    P.promisify((done) => setTimeout(done, ms, n % 3 ? null : new Error('no'), value))(),
  then: ({ p, fn }) => p.then(fn),
  thenBoth: ({ p, fn }) => p.then(fn, fn),
  thenNothing: ({ p, value }) => p.then(value, value),
  catch: ({ p, fn }) => p.catch(fn),
  catchIf: ({ P, p, fn }) => p.catch(P.TimeoutError, { length: 10 }, fn),
  catchReturn: ({ p, value }) => p.catchReturn(value),
  error: ({ p, fn }) => p.error(fn),
  finally: ({ p, fn }) => p.finally(fn),
  tap: ({ p, fn }) => p.tap(fn),
  tapCatch: ({ p, fn }) => p.tapCatch(fn),
  return: ({ p, value }) => p.return(value),
  throw: ({ p, id }) => p.throw(`thrown ${id}`),
  get: ({ p, n }) => p.get([0, -1, 'length'][n % 3]),
  reflect: ({ p }) => p.reflect().then((outcome) => [describeValue(outcome)]),
  bind: ({ p, id }) => p.bind({ tag: id }),
  bindLater: ({ P, p, id, ms }) => p.bind(P.delay(ms, { tag: id })),
  delay: ({ p, ms }) => p.delay(ms),
  timeout: ({ p, ms, n }) =>
    p.timeout(ms, [undefined, null, 0, 'slow', new Error('own'), {}][n % 6]),
  asCallback: ({ p, note }) =>
    p.then().asCallback(function (...args) {
      note(this, args);
    }),
  all: ({ P, withList }) => withList(P.all),
  settle: ({ P, withList }) => withList(P.allSettled),
  race: ({ P, withList }) => withList(P.race),
  any: ({ P, withList }) => withList(P.any),
  some: ({ P, withList, n }) => withList((list) => P.some(list, n % 3)),
  spread: ({ P, withList, fn }) => withList((list) => P.resolve(list).spread(fn)),
  join: ({ P, p, value, fn }) => P.join(p, value, fn),
  props({ P, p, value, n }) {
    const object = n % 2 ? { p, value } : new Map(Object.entries({ p, value }));
    const promise = P.props(object);
    object.clear?.();
    delete object.value;
    return promise;
  },
  map: ({ P, withList, fn }) => withList((list) => P.map(list, fn)),
  filter: ({ P, withList, fn }) => withList((list) => P.filter(list, fn)),
  each: ({ P, withList, fn }) => withList((list) => P.each(list, fn)),
  mapSeries: ({ P, withList, fn }) => withList((list) => P.mapSeries(list, fn)),
  reduce: ({ P, withList, fn, value }) => withList((list) => P.reduce(list, fn, value)),
  ofValue: ({ p, fn, m }) => p[['all', 'any', 'map', 'each'][m % 4]](fn),
  coroutine: ({ P, p, note }) =>
    P.coroutine(function* () {
      try {
        return yield p;
      } finally {
        note(undefined, ['finally']);
      }
    })(),
  using: ({ P, p, id, fn, note }) =>
    P.using(
      p
        .then(() => ({ tag: id }))
        .disposer(function (resource, outcome) {
          note(this, [resource.tag, outcome.isFulfilled()]);
        }),
      fn,
    ),
};

const programs = fc.array(
  fc.tuple(
    fc.oneof(
      { arbitrary: fc.constantFrom(...Object.keys(makers)), weight: 6 },
      { arbitrary: fc.constantFrom('cancel', 'cancel', 'wait'), weight: 2 },
    ),
    fc.nat(35),
    fc.nat(35),
  ),
  { minLength: 1, maxLength: 7, size: 'max' },
);

/** Fires timers one at a time, until `ms` have passed or none is left. */
async function runTimers(ms) {
  let isOver = false;
  if (ms < Infinity) setTimeout(() => (isOver = true), ms);
  while (jest.getTimerCount() > 0 && !isOver) {
    jest.advanceTimersToNextTimer();
    await flush();
  }
}

// What the other methods make of a promise that is cancelled already is a listed difference.
const isLate = (verb, { p, q }) =>
  [p, q].map(describeValue).includes('cancelled') &&
  !['then', 'thenBoth', 'catch', 'reflect'].includes(verb);

// As is how far a cancellation climbs from these. cancellation.test.ts has what they agree on.
const CLIMB_OTHERWISE = [
  'asCallback',
  'bindLater',
  'ofValue',
  'reduce',
  'each',
  'mapSeries',
  'some',
];

async function play(P, program, cancellation) {
  const world = { pool: [], log: {}, cancellation };
  world.pool.push(makers.construct(toolsFor(P, world, 8, 1, 1)));
  for (const [id, [verb, n, m]] of program.entries()) {
    const tools = toolsFor(P, world, id, n, m);
    if (verb === 'wait') await runTimers(1500);
    else if (verb !== 'cancel' && isLate(verb, tools)) continue;
    else if (cancellation && CLIMB_OTHERWISE.includes(verb)) continue;
    else if (verb !== 'cancel') world.pool.push(makers[verb](tools));
    else if (cancellation) tools.p.cancel();
    await flush();
  }
  await runTimers(Infinity);
  return { promises: world.pool.map(describeValue), calls: world.log };
}

test.each([false, true])('agrees with Bluebird, with cancellation: %p', async (cancellation) => {
  useFakeClock();
  const [Ours, Theirs] = [ours, theirs].map((library) => {
    const copy = library.getNewLibraryCopy();
    copy.config({ cancellation, warnings: false });
    // So that neither runs its handlers ahead of the other's turn.
    if (library === theirs) copy.setScheduler(queueMicrotask);
    copy.onPossiblyUnhandledRejection(() => {});
    return copy;
  });
  jest.spyOn(process, 'emit').mockReturnValue(true);
  const agree = async (program) =>
    expect(await play(Ours, program, cancellation)).toEqual(
      await play(Theirs, program, cancellation),
    );
  await fc.assert(fc.asyncProperty(programs, agree), { numRuns: 1500 });
});
