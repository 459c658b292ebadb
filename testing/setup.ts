import fc from 'fast-check';
import { flush } from './support.js';

fc.configureGlobal({ seed: 20_261_220, numRuns: 100 });

afterEach(async () => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  // Jest fails a test that leaves an unhandled rejection, but only if it is reported in time.
  await flush();
});
