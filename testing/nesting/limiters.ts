// A limiter of each kind that users may write, none of which knows of links.
import { delay } from 'erelong';

export const userLimiters = {
  /** Wraps the task in steps of its own, and hands its options on as the context. */
  transaction: () => ({
    async run(task, options) {
      await null;
      try {
        return await task(options);
      } finally {
        await delay(1);
      }
    },
  }),
  failingCommit: () => ({
    async run(task) {
      await task();
      throw 'commit';
    },
  }),
  refusing: () => ({ run: () => Promise.reject('refused') }),
  cached: () => ({ run: async () => 'cached' }),
  /** Waits, deaf to its signal. */
  slow: () => ({ run: (task) => delay(3).then(() => task({ extra: 1 })) }),
  twice: () => ({ run: (task) => task().then(task, task) }),
  hedging: () => ({ run: (task) => Promise.any([task(), delay(2).then(task)]) }),
  /** Gives up without a word to the task. */
  impatient: () => ({
    run: (task) => Promise.race([task(), delay(4).then(() => Promise.reject('late'))]),
  }),
  ownSignal: () => ({
    run(task) {
      const controller = new AbortController();
      const timer = setTimeout(() => controller.abort('lease'), 4);
      return task({ signal: controller.signal }).finally(() => clearTimeout(timer));
    },
  }),
  /** Answers at once, and lets the task run on. */
  detached: () => ({
    async run(task) {
      task().catch(() => {});
      return 'early';
    },
  }),
};
