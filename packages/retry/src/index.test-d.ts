import { expectTypeOf } from 'expect-type';
import { backoff, parseRetryAfter, retry } from './index.js';

expectTypeOf(retry(3, () => 1)).toEqualTypeOf<number>();
expectTypeOf(retry(3, async () => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(retry({ delay: backoff() }, ({ attempt }) => attempt)).toEqualTypeOf<
  Promise<number>
>();
expectTypeOf(retry(async ({ signal }) => signal, { retries: 1 })).toEqualTypeOf<
  Promise<AbortSignal>
>();
retry(() => 1, { onRetry: ({ error }) => expectTypeOf(error).toBeUnknown() });

expectTypeOf(retry({ delay: async () => 5 }, () => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(['1'].map(parseRetryAfter)).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(Array.from(['1'], parseRetryAfter)).toEqualTypeOf<(number | undefined)[]>();
