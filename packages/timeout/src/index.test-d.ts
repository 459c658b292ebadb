import { expectTypeOf } from 'expect-type';
import { timeout } from './index.js';

const { timedout, reflection } = await timeout(Promise.resolve(1), 10);
if (timedout) expectTypeOf(reflection).toBeUndefined();
else expectTypeOf(reflection.value).toEqualTypeOf<number | undefined>();
