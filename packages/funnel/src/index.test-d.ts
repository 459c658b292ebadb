import { expectTypeOf } from 'expect-type';
import { funnel } from './index.js';

const run = funnel<number>({ concurrency: 2 });
expectTypeOf(run(async (shouldRetry, retry) => (shouldRetry() ? retry() : 1))).toEqualTypeOf<
  Promise<number>
>();
// @ts-expect-error The result must be a number.
run(async () => 'text');
