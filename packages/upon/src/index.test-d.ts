import { expectTypeOf } from 'expect-type';
import { upon } from './index.js';

const [error, value] = await upon(Promise.resolve(1));
if (error) expectTypeOf(value).toBeUndefined();
else expectTypeOf(value).toEqualTypeOf<number>();
