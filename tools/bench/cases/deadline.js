import { increment, inSeries } from '../work.js';

const MS = 60_000;

export default {
  'deadline, met in time, in series': {
    contenders: {
      async erelong() {
        const { deadline } = await import('erelong');
        return inSeries((x) => deadline(increment(x), MS));
      },
      async 'p-timeout'() {
        const { default: pTimeout } = await import('p-timeout');
        return inSeries((x) => pTimeout(increment(x), { milliseconds: MS }));
      },
      async bluebird() {
        const { default: Bluebird } = await import('bluebird');
        return inSeries((x) => Bluebird.resolve(increment(x)).timeout(MS));
      },
      'bare timer': () =>
        inSeries(
          (x) =>
            new Promise((resolve, reject) => {
              const timer = setTimeout(reject, MS);
              increment(x).then((result) => {
                clearTimeout(timer);
                resolve(result);
              }, reject);
            }),
        ),
    },
    targets: [
      { of: ['p-timeout', 'bluebird'], most: 1 },
      { of: ['bare timer'], most: 1.5 },
    ],
  },
};
