import { contract } from '#testing';
import { spread } from './index.js';

contract('spread', {
  follows: (promise) => spread(String)([1, promise]),
  misuse: [[() => spread([]), 'fn', 'object']],
});

test('passes the awaited elements as arguments', async () => {
  expect(await Promise.resolve([1, Promise.resolve(2)]).then(spread((...args) => args))).toEqual([
    1, 2,
  ]);
});
