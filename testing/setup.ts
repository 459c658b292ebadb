import fc from 'fast-check';
import { flush } from './support.js';

fc.configureGlobal({ seed: 20_261_220, numRuns: 100 });

// No option that a test uses rightly may be taken for a mistake.
beforeEach(() => {
  jest.spyOn(console, 'warn').mockImplementation((message) => {
    if (/there is no option|is not options/.test(message)) throw new Error(message);
  });
});

afterEach(async () => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  // Jest fails a test that leaves an unhandled rejection, but only if it is reported in time.
  await flush();
});
