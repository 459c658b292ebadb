import { expectTypeOf } from 'expect-type';
import { props } from './index.js';

const object = { a: Promise.resolve(1), b: 'text' };
type Resolved = Promise<{ a: number; b: string }>;

expectTypeOf(props(object)).toEqualTypeOf<Resolved>();
expectTypeOf(props(Promise.resolve(object))).toEqualTypeOf<Resolved>();
expectTypeOf(Promise.resolve(object).then(props)).toEqualTypeOf<Resolved>();
expectTypeOf([object].map(props)).toEqualTypeOf<Resolved[]>();
expectTypeOf(props(new Map([['a', object.a]]))).toEqualTypeOf<Promise<Map<string, number>>>();

// An array gives an object.
expectTypeOf(await props([Promise.resolve(1)])).toEqualTypeOf<{ [index: number]: number }>();
expectTypeOf((await props([1, Promise.resolve('a')] as const))[1]).toBeString();
