import { contract } from '#testing';
import { reflect } from './index.js';

contract('reflect', {
  follows: (promise) => reflect(promise).then(({ error }) => Promise.reject(error)),
});

test('describes either outcome', async () => {
  expect(await reflect(Promise.resolve(1))).toStrictEqual({
    isResolved: true,
    isRejected: false,
    value: 1,
  });
  expect(await reflect(Promise.reject(0))).toStrictEqual({
    isResolved: false,
    isRejected: true,
    error: 0,
  });
});
