// Random stacks of helpers. Building one gives `(context, trail) => promise`, where the trail lists
// what the call is inside of, so that a task at the bottom can check every limit above it.
import * as erelong from 'erelong';
import fc from 'fast-check';
import { range } from '../support.js';
import { userLimiters } from './limiters.js';

const small = fc.integer({ min: 1, max: 3 });
const pick = (...values) => fc.constantFrom(...values);

const ownKinds = [
  'semaphore',
  'mutex',
  'rate',
  'breaker',
  'retry',
  'deadline',
  'keyed',
  'adaptive',
];
const ownStage = fc.record({ kind: pick(...ownKinds), size: small });
const stage = fc.oneof(ownStage, ownStage, fc.record({ kind: pick(...Object.keys(userLimiters)) }));
const policy = fc.record({ kind: pick('policy'), stages: fc.array(stage, { maxLength: 4 }) });
const limiter = fc.option(fc.oneof(stage, policy), { nil: undefined, freq: 3 });

const asTasks = (items, fn) => items.map((index) => (context) => fn(context, index));

const collections = {
  map: (items, options, fn) => erelong.map(items, options, (_v, i, _all, c) => fn(c, i)),
  filter: (items, options, fn) => erelong.filter(items, options, (_v, i, _all, c) => fn(c, i)),
  flatMap: (items, options, fn) => erelong.flatMap(items, options, (_v, i, _all, c) => fn(c, i)),
  forEach: (items, options, fn) => erelong.forEach(items.values(), options, (_v, i, c) => fn(c, i)),
  mapValues: (items, options, fn) =>
    erelong.mapValues({ ...items }, options, (i, _key, c) => fn(c, i)),
  times: (items, options, fn) => erelong.times(items.length, options, (i, c) => fn(c, i)),
  some: (items, options, fn) => erelong.some(items, options, (_v, i, c) => fn(c, i)),
  every: (items, options, fn) => erelong.every(items, options, (_v, i, c) => fn(c, i)),
  find: (items, options, fn) => erelong.find(items, options, (_v, i, c) => fn(c, i)),
  all: (items, options, fn) => erelong.all(asTasks(items, fn), options),
  settle: (items, options, fn) => erelong.settle(asTasks(items, fn), options),
  async mapIterable(items, options, fn) {
    for await (const result of erelong.mapIterable(items, options, (_v, i, c) => fn(c, i))) {
      if (result === 'enough') break;
    }
  },
};

const plainCalls = {
  retry: (task, context) => erelong.retry(task, { ...context, retries: 1, delay: 2 }),
  deadline: (task, context) => erelong.deadline(task, 5, context),
  atLeast: (task, context) => erelong.atLeast(task, 2, context),
  race: (task, context) => erelong.race([task, task], context),
  any: (task, context) => erelong.any([task, task], context),
  poll: (task, { signal }) => erelong.poll(task, { signal, interval: 1, timeout: 6 }),
  reduce: (task, context) => erelong.reduce([1, 2], (_a, _v, _i, _n, c) => task(c), 0, context),
  doWhilst: (task, context) =>
    erelong.doWhilst(
      (_last, c) => task(c),
      () => false,
      context,
    ),
};

const layer = fc.oneof(
  fc.record({ layer: pick('limiter'), limiter: fc.oneof(ownStage, policy, policy) }),
  fc.record({ layer: pick('call'), name: pick(...Object.keys(plainCalls)) }),
  fc.record({
    layer: pick('collection'),
    name: pick(...Object.keys(collections)),
    concurrency: small,
    errors: pick('fail-fast', 'drain'),
    limiter,
  }),
  fc.record({
    layer: pick('queue'),
    concurrency: small,
    timeout: pick(Infinity, 3),
    hasKeys: fc.boolean(),
    limiter,
  }),
  fc.record({ layer: pick('scope') }),
);

export const stacks = fc.array(layer, { minLength: 1, maxLength: 4 });

const REPEATING = ['retry', 'twice', 'hedging'];

/** A limiter, with the `bounds` and `rates` that the tasks under it must keep. */
function buildLimiter({ kind, size, stages }, world) {
  if (kind === 'policy') {
    const parts = stages.map((one) => buildLimiter(one, world));
    // A limit holds for the calls of the stage after it, which may make several of the task.
    const lastRepeat = stages.findLastIndex((one) => REPEATING.includes(one.kind));
    const binding = parts.slice(lastRepeat + 1);
    return {
      limiter: erelong.policy(...parts.map((part) => part.limiter)),
      bounds: binding.flatMap((part) => part.bounds ?? []),
      rates: binding.flatMap((part) => part.rates ?? []),
    };
  }
  if (kind === 'semaphore' || kind === 'mutex') {
    const most = kind === 'mutex' ? 1 : size;
    const permits = kind === 'mutex' ? erelong.mutex() : erelong.semaphore(size);
    world.atEnd.push(() => expect([permits.available, permits.waiting]).toEqual([most, 0]));
    return { limiter: permits, bounds: [{ most }] };
  }
  if (kind === 'keyed') {
    const locks = erelong.keyed(erelong.mutex);
    world.atEnd.push(() => expect(locks.size).toBe(0));
    const run = (task, options) => locks.run('key', task, options);
    return { limiter: { run }, bounds: [{ most: 1 }] };
  }
  if (kind === 'rate') {
    const rate = { limit: size, interval: 4 };
    return { limiter: erelong.rateLimit(rate), rates: [{ ...rate, starts: [] }] };
  }
  const others = {
    breaker: () => erelong.circuitBreaker({ threshold: size, cooldown: 5 }),
    adaptive: () => erelong.adaptive({ initial: size }),
    retry: () => erelong.withRetry({ retries: 1, delay: size - 1 }),
    deadline: () => erelong.withDeadline(size * 2),
    ...userLimiters,
  };
  return { limiter: others[kind]() };
}

/** Notes a start of a task under `built`, and gives its trail. */
function pass({ bounds = [], rates = [] }, trail, world) {
  for (const { limit, interval, starts } of rates) {
    starts.push(performance.now());
    if (starts.at(-1) - starts.at(-1 - limit) < interval) world.fault('a rate was exceeded');
  }
  return [...trail, ...bounds.map((bound) => ({ bound }))];
}

const isDetached = (limiter) =>
  [limiter, ...(limiter?.stages ?? [])].some((one) => ['detached', 'hedging'].includes(one?.kind));

function buildLayer(spec, inner, world) {
  const built = spec.limiter ? buildLimiter(spec.limiter, world) : {};
  const marks = isDetached(spec.limiter) ? [{ isDetached: true }] : [];
  const enter = (context, trail) => inner(context, pass(built, [...trail, ...marks], world));

  if (spec.layer === 'limiter') {
    return (context, trail) => built.limiter.run((granted) => enter(granted, trail), context);
  }
  if (spec.layer === 'call') {
    return (context, trail) => plainCalls[spec.name]((granted) => enter(granted, trail), context);
  }

  if (spec.layer === 'collection') {
    return async ({ signal }, trail) => {
      const call = {};
      const bound = { most: spec.concurrency };
      const slots = range(3).map(() => ({ bound }));
      const { concurrency, errors } = spec;
      const options = { concurrency, errors, signal, limiter: built.limiter };
      try {
        return await collections[spec.name](range(3), options, (context, index) => {
          if (call.hasRejected) world.fault('a callback began after its collection had rejected');
          return enter(context, [...trail, call, slots[index]]);
        });
      } catch (error) {
        call.hasRejected = true;
        throw error;
      } finally {
        if (errors === 'drain') world.expectEnded(call, 'drain');
      }
    };
  }

  if (spec.layer === 'queue') {
    const { concurrency, timeout } = spec;
    const perKey = spec.hasKeys ? erelong.keyed(erelong.mutex) : undefined;
    const jobs = erelong.queue({ concurrency, timeout, limiter: built.limiter, perKey });
    const bound = { most: concurrency };
    world.queues.push(jobs);
    world.atEnd.push(() => expect([jobs.running, jobs.waiting]).toEqual([0, 0]));
    return async (context, trail) => {
      const call = {};
      const added = range(2).map((key) => {
        const slot = { bound };
        return jobs.add((granted) => enter(granted, [...trail, call, slot]), { ...context, key });
      });
      void jobs.idle().then(() => world.expectEnded(call, 'idle'));
      const outcomes = await Promise.allSettled(added);
      const failure = outcomes.find(({ status }) => status === 'rejected');
      if (failure) throw failure.reason;
      return outcomes[0].value;
    };
  }

  return (context, trail) => {
    const call = {};
    return erelong.scope(({ spawn, defer }) => {
      defer(() => world.expectEnded(call, 'a clean-up'));
      spawn((child) => enter(child, [...trail, call]));
      return spawn((child) => enter(child, [...trail, call]));
    }, context);
  };
}

/** Builds `stack`, outermost first, around `task`. */
export const build = (stack, task, world) =>
  stack.reduceRight((inner, spec) => buildLayer(spec, inner, world), task);
