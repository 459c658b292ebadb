import { increment, range } from '../work.js';

/** A hundred workers share the input, and each item is done under `acquire` and its release. */
const contending = (create) => async (input) => {
  const { acquire, release } = create();
  const results = Array(input.length);
  let next = 0;
  const work = async () => {
    while (next < input.length) {
      const index = next++;
      const held = await acquire();
      results[index] = await increment(input[index]);
      release(held);
    }
  };
  await Promise.all(range(100).map(work));
  return results;
};

const withReleaseFunction = (lock) => ({
  acquire: () => lock.acquire(),
  release: (held) => held(),
});

export default {
  'mutex, 100 contending workers': {
    contenders: {
      async erelong() {
        const { mutex } = await import('erelong');
        return contending(() => withReleaseFunction(mutex()));
      },
      async 'async-sema'() {
        const { Sema } = await import('async-sema');
        return contending(() => {
          const lock = new Sema(1);
          return { acquire: () => lock.acquire(), release: () => lock.release() };
        });
      },
      async 'async-mutex'() {
        const { Mutex } = await import('async-mutex');
        return contending(() => withReleaseFunction(new Mutex()));
      },
    },
    targets: [{ of: ['async-sema', 'async-mutex'], most: 1 }],
  },
};
