import { expectTypeOf } from 'expect-type';
import { defer } from './index.js';

expectTypeOf(defer<string>().promise).toEqualTypeOf<Promise<string>>();
defer(void 0).resolve();
// @ts-expect-error The value is required.
defer<string>().resolve();
