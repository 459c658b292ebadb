import fc from 'fast-check';
import { scriptsOf, useFakeClock } from '#testing';
import { playAgainstModel, RATE_SETS, VERBS } from '../../../testing/rate-model.js';
import { rateLimit } from './index.js';

test.each(Object.entries(RATE_SETS))('%s follow a model that keeps every start', (_, rateSets) => {
  useFakeClock();
  return fc.assert(
    fc.asyncProperty(scriptsOf(...VERBS, 'setRates'), (script) => {
      jest.clearAllTimers();
      return playAgainstModel(rateLimit(rateSets[0]), rateSets, script);
    }),
    { numRuns: 100 },
  );
});
