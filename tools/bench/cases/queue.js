import { allAtOnce, increment, SIZE } from '../work.js';

// The same scatter of distinct priorities for every contender.
const scattered = (x) => ({ priority: (Math.imul(x + 1, 2_654_435_761) >>> 0) / 2 ** 32 });

const adding = (create, optionsFor) =>
  allAtOnce(() => {
    const queue = create({ concurrency: 16 });
    return (x) => queue.add(() => increment(x), optionsFor?.(x));
  });

const contenders = (optionsFor) => ({
  erelong: async () => adding((await import('erelong')).queue, optionsFor),
  async 'p-queue'() {
    const { default: PQueue } = await import('p-queue');
    return adding((options) => new PQueue(options), optionsFor);
  },
});

const { erelong } = contenders();

export default {
  'queue, concurrency 16, all at once': {
    contenders: contenders(),
    targets: [{ of: ['p-queue'], most: 0.6 }],
  },
  'queue, random priorities': {
    contenders: contenders(scattered),
    targets: [{ of: ['p-queue'], most: 0.6 }],
  },
  'queue, ten times the backlog': {
    contenders: { erelong, 'a tenth': erelong },
    sizes: { erelong: SIZE * 10 },
    targets: [{ of: ['a tenth'], most: 15 }],
  },
};
