import { allAtOnce } from '../work.js';

const incrementAll = async (keys) => keys.map((x) => x + 1);

export default {
  'batch, all at once, 100 keys a batch': {
    contenders: {
      async erelong() {
        const { batch } = await import('erelong');
        return allAtOnce(() => batch(incrementAll, { maxSize: 100 }));
      },
      async dataloader() {
        const { default: DataLoader } = await import('dataloader');
        return allAtOnce(() => {
          const loader = new DataLoader(incrementAll, { cache: false, maxBatchSize: 100 });
          return (x) => loader.load(x);
        });
      },
    },
    targets: [{ of: ['dataloader'], most: 1 }],
  },
};
