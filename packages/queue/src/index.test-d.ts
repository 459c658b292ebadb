import { expectTypeOf } from 'expect-type';
import { queue } from './index.js';

const tasks = queue({ concurrency: 2 });
expectTypeOf(tasks.add(async ({ signal }) => signal, { priority: 1 })).toEqualTypeOf<
  Promise<AbortSignal>
>();
expectTypeOf(tasks.push(() => 1)).toEqualTypeOf<Promise<void>>();
tasks.concurrency = 4;
// @ts-expect-error The counts are read-only.
tasks.running = 0;
