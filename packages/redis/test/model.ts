// The model test of the local rate limit, on a real server whose script reads the fake clock.
import fc from 'fast-check';
import { scriptsOf, useFakeClock } from '#testing';
import { playAgainstModel, RATE_SETS, VERBS } from '../../../testing/rate-model.js';
import { redisRateLimit } from '../src/index.js';
import { clientOnFakeClock } from './bridged.js';

// Room that comes in the very millisecond at which a `maxWait` runs out is one trip too late.
const withoutTies = ([verb, pick]) => [verb, verb === 'hurry' ? pick * 25 : pick];

let keys = 0;

test.each(Object.entries(RATE_SETS))(
  '%s follow a model that keeps every start',
  async (_, rateSets) => {
    useFakeClock();
    const client = await clientOnFakeClock();
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...rateSets), scriptsOf(...VERBS), (rates, script) => {
        jest.clearAllTimers();
        const limiter = redisRateLimit(client, `key ${++keys}`, rates);
        return playAgainstModel(limiter, [rates], script.map(withoutTies));
      }),
      { numRuns: 60 },
    );
  },
  120_000,
);
