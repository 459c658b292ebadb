import { Readable } from 'node:stream';
import { increment } from '../work.js';

const options = { concurrency: 16 };

const gather = (stream) => async (input) => {
  const results = [];
  for await (const result of stream(input)) results.push(result);
  return results;
};

export default {
  'mapIterable, concurrency 16': {
    contenders: {
      async erelong() {
        const { mapIterable } = await import('erelong');
        return gather((input) => mapIterable(input, options, increment));
      },
      async pMapIterable() {
        const { pMapIterable } = await import('p-map');
        return gather((input) => pMapIterable(input, increment, options));
      },
      'Readable.map': () => gather((input) => Readable.from(input).map(increment, options)),
    },
    targets: [{ of: ['pMapIterable', 'Readable.map'], most: 0.5 }],
  },
};
