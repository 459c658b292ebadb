import { allAtOnce, increment, SIZE } from '../work.js';

async function erelong() {
  const { concurrent } = await import('erelong');
  return allAtOnce(() => concurrent(16, increment));
}

export default {
  'concurrent(16), all at once': {
    contenders: {
      erelong,
      async throat() {
        const { default: throat } = await import('throat');
        return allAtOnce(() => throat(16, increment));
      },
      async 'p-limit'() {
        const { default: pLimit } = await import('p-limit');
        return allAtOnce(() => {
          const limit = pLimit(16);
          return (x) => limit(increment, x);
        });
      },
      async '@henrygd/queue'() {
        const { newQueue } = await import('@henrygd/queue');
        return allAtOnce(() => {
          const queue = newQueue(16);
          return (x) => queue.add(() => increment(x));
        });
      },
      async fastq() {
        const { default: fastq } = await import('fastq');
        return allAtOnce(() => fastq.promise(increment, 16).push);
      },
    },
    targets: [
      { of: ['throat'], most: 1 },
      { of: ['p-limit'], most: 0.6 },
      { of: ['@henrygd/queue', 'fastq'], most: 1.25 },
    ],
  },
  'concurrent, ten times the calls': {
    contenders: { erelong, 'a tenth': erelong },
    sizes: { erelong: SIZE * 10 },
    targets: [{ of: ['a tenth'], most: 15 }],
  },
};
