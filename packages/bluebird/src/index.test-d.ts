import { expectTypeOf } from 'expect-type';
import V1 from './entries/v1.js';
import Bluebird, { map } from './index.js';

declare const read: (path: string, done: (error: Error | null, text?: string) => void) => void;
const numbers = Bluebird.resolve([1, Promise.resolve(2)]);

expectTypeOf(numbers.map((n) => n.toFixed()).tap(() => 1)).toEqualTypeOf<Bluebird<string[]>>();
expectTypeOf(map([1], async (n) => n > 0, { concurrency: 2 })).toEqualTypeOf<Bluebird<boolean[]>>();
expectTypeOf(await Bluebird.all([1, Promise.resolve('a')])).toEqualTypeOf<[number, string]>();
expectTypeOf(await Bluebird.props({ a: Promise.resolve(1) })).toEqualTypeOf<{ a: number }>();
expectTypeOf(
  await Bluebird.join(Promise.resolve(1), 'a', (n, text) => text.repeat(n)),
).toBeString();
expectTypeOf(await Bluebird.resolve(1).catch(TypeError, () => 'a')).toEqualTypeOf<
  number | string
>();
expectTypeOf(await Bluebird.resolve({ a: 1 }).get('a')).toBeNumber();
expectTypeOf(await Bluebird.resolve(1).reflect()).toEqualTypeOf<Bluebird.Inspection<number>>();
expectTypeOf(await Bluebird.promisify(read)('path')).toBeString();
expectTypeOf(
  await Bluebird.using(
    Bluebird.resolve(1).disposer(() => {}),
    (n) => n,
  ),
).toBeNumber();
expectTypeOf(await new Bluebird<number>((resolve) => resolve(1))).toBeNumber();
expectTypeOf(await V1.delay('value', 5)).toBeString();
expectTypeOf(Bluebird.resolve(1)).toExtend<Promise<number>>();
expectTypeOf(Bluebird.resolve(1)).toExtend<Bluebird<unknown>>();
