import { unhandledRejections } from '#testing';
import { isThenable, observe } from './thenable.js';

test('observe handles a rejection, and leaves a plain value as it is', async () => {
  expect(await unhandledRejections(() => void observe(Promise.reject('bad')))).toEqual([]);
  expect(observe(1)).toBe(1);
});

test('a primitive is never thenable, as for await', () => {
  Number.prototype.then = () => {};
  const answer = isThenable(1);
  delete Number.prototype.then;
  expect(answer).toBe(false);
});
