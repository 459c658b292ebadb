import { contract } from '#testing';
import { upon } from './index.js';

contract('upon', { follows: (promise) => upon(promise).then(([error]) => Promise.reject(error)) });

test('gives a pair for either outcome, and for a plain value', async () => {
  const pairs = await Promise.all([Promise.resolve(1), Promise.reject('error'), 2].map(upon));
  expect(pairs).toStrictEqual([
    [null, 1],
    ['error', undefined],
    [null, 2],
  ]);
});
