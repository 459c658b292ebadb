import { expectTypeOf } from 'expect-type';
import * as erelong from './index.js';
import type { CollectionOptions, Context, Mutex, Queue, RetryContext } from './index.js';

const { keyed, map, mutex, policy, queue, rateLimit, withRetry } = erelong;
const rate = rateLimit({ limit: 1000, interval: 1000, unit: 'tokens' });
const limiter = policy(withRetry(), rate);
const texts = ['a', 'bb'];

expectTypeOf(
  map(texts, { limiter, cost: (text) => ({ tokens: text.length }) }, (_text, _i, _all, context) => {
    context.charge({ tokens: 1 });
    return context.attempt;
  }),
).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(
  map(texts, (_text, _i, _all, { attempt }) => attempt, {
    limiter,
    weight: (text, i) => text.length + i,
  }),
).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(
  Promise.resolve(texts).then(map({ limiter }, (_text, _i, _all, { attempt }) => attempt)),
).toEqualTypeOf<Promise<number[]>>();

const weighed = { limiter, weight: (text: string) => text.length };
erelong.forEach(texts, weighed, (_text, _i, { attempt }) => expectTypeOf(attempt).toBeNumber());
erelong.filter(texts, weighed, (_text, _i, _all, { attempt }) => attempt > 1);
erelong.flatMap(texts, weighed, (_text, _i, _all, { attempt }) => [attempt]);
erelong.find(texts, weighed, (_text, _i, { attempt }) => attempt > 1);
erelong.some(texts, weighed, (_text, _i, { attempt }) => attempt > 1);
erelong.every(texts, weighed, (_text, _i, { attempt }) => attempt > 1);
erelong.mapIterable(texts, weighed, (_text, _i, { attempt }) => attempt.toFixed());
erelong.mapValues({ a: 'a' }, weighed, (_text, _key, { attempt }) => attempt.toFixed());
erelong.times(2, { limiter, weight: (index) => index + 1 }, (_i, { attempt }) => attempt.toFixed());
expectTypeOf(erelong.all([({ attempt }) => attempt], { limiter })).toEqualTypeOf<
  Promise<[number]>
>();
erelong.settle([({ attempt }) => attempt.toFixed()], { limiter });

// Options that name no item type leave the results as they are.
declare const options: CollectionOptions;
expectTypeOf(map(texts, options, (text) => text)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(erelong.filter(texts, options, Boolean)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(
  erelong.mapIterable(texts, { ...options, errors: 'drain' }, (text) => text).next(),
).resolves.toEqualTypeOf<IteratorResult<string>>();

// @ts-expect-error Without a limiter, nothing counts attempts.
map(texts, (_text, _i, _all, { attempt }: RetryContext) => attempt);
// @ts-expect-error The items are strings.
map(texts, { limiter, weight: (item: number) => item }, String);

const jobs = queue({
  limiter: rate,
  perKey: keyed((host: string) => withRetry({ retries: host.length })),
});
expectTypeOf(
  jobs.add(({ attempt, charge }) => (charge({}), attempt), { timeout: 5 }),
).toEqualTypeOf<Promise<number>>();
expectTypeOf(jobs).toExtend<Queue>();
expectTypeOf(jobs.paused).toBeBoolean();
queue().push((context) => expectTypeOf(context).toEqualTypeOf<Context>());

expectTypeOf(mutex()).toEqualTypeOf<Mutex>();
expectTypeOf(keyed(() => rate).limiter('host')).toEqualTypeOf<typeof rate>();
