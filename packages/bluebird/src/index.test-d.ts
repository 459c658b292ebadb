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

// As programs written against @types/bluebird have it.
expectTypeOf(Bluebird.all<string>(['a', Promise.resolve('b')])).toEqualTypeOf<Bluebird<string[]>>();
expectTypeOf(Bluebird.all<number, string>([1, 'b'])).toEqualTypeOf<Bluebird<[number, string]>>();
expectTypeOf(Bluebird.promisify<string, string>(read)('path')).toEqualTypeOf<Bluebird<string>>();
expectTypeOf(
  await Bluebird.join<number, string, boolean>(1, 'a', (n, s) => n > s.length),
).toBeBoolean();
expectTypeOf(
  await Bluebird.join<boolean, number, string>(1, 'a', (n, s) => n > s.length),
).toBeBoolean();
expectTypeOf(await numbers.map<string, number>((n) => n.toFixed())).toEqualTypeOf<string[]>();
expectTypeOf((await Bluebird.reject(new Error()).reflect()).reason().message).toBeAny();
new Bluebird<void>((_resolve, _reject, onCancel) => onCancel?.(() => {})).cancel();
const limited: Bluebird.ConcurrencyOption = { concurrency: 2 };
Bluebird.config({ cancellation: true, monitoring: true }).map([1], String, limited);

class Mine<T> extends Bluebird<T> {}
expectTypeOf(await new Mine<number>((resolve) => resolve(1))).toBeNumber();
expectTypeOf(V1.defer<number>().timeout).toBeFunction();
