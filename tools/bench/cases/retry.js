import { increment, inSeries } from '../work.js';

export default {
  'retry, succeeding first time, in series': {
    contenders: {
      async erelong() {
        const { retry } = await import('erelong');
        return inSeries((x) => retry({ retries: 3 }, () => increment(x)));
      },
      async cockatiel() {
        const { handleAll, retry } = await import('cockatiel');
        const policy = retry(handleAll, { maxAttempts: 3 });
        return inSeries((x) => policy.execute(() => increment(x)));
      },
      async 'async-retry'() {
        const { default: retry } = await import('async-retry');
        return inSeries((x) => retry(() => increment(x), { retries: 3 }));
      },
      async 'p-retry'() {
        const { default: pRetry } = await import('p-retry');
        return inSeries((x) => pRetry(() => increment(x), { retries: 3 }));
      },
    },
    targets: [{ of: ['cockatiel', 'async-retry', 'p-retry'], most: 1 }],
  },
};
