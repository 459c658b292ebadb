import { expectTypeOf } from 'expect-type';
import { channel } from './index.js';

const numbers = channel<number>({ capacity: 1 });
for await (const value of numbers) expectTypeOf(value).toBeNumber();
expectTypeOf(await numbers.receive()).toEqualTypeOf<IteratorResult<number, undefined>>();
// @ts-expect-error It carries numbers.
numbers.trySend('1');
