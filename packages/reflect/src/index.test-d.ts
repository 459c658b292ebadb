import { expectTypeOf } from 'expect-type';
import { reflect } from './index.js';

const { isResolved, value, error } = await reflect(Promise.resolve(1));
if (isResolved) expectTypeOf(value).toEqualTypeOf<number>();
else expectTypeOf(error).toEqualTypeOf<Error>();
