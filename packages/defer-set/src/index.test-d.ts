import { expectTypeOf } from 'expect-type';
import { deferSet } from './index.js';

expectTypeOf(deferSet().resolve(0).wait([0, 1], 2, null)).toExtend<Promise<void>>();
// @ts-expect-error Indexes are numbers.
deferSet().wait('first');
