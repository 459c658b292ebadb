import { expectTypeOf } from 'expect-type';
import { inspect, type InspectablePromise } from './index.js';

expectTypeOf(inspect(Promise.resolve(1))).toEqualTypeOf<InspectablePromise<number>>();
