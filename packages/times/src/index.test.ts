import { contract } from '#testing';
import { times } from './index.js';

contract('times', {
  collection: ({ length }, options, fn) =>
    times(length, options, (i, context) => fn(i, i, context)),
  lacks: ['iterables'],
  misuse: [
    [() => times(-1, String), 'count', '-1', RangeError],
    [() => times(Infinity, String), 'count', 'Infinity', RangeError],
    [() => times(1), 'fn', 'undefined'],
  ],
});

test('maps the indexes from 0, with the count rounded down', async () => {
  expect(await times(3.5, async (index) => index * 2, { concurrency: 2 })).toEqual([0, 2, 4]);
  expect(await times(0, String)).toEqual([]);
});
