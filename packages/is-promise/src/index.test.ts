import { runInNewContext } from 'node:vm';
import { contract } from '#testing';
import { isPromise } from './index.js';

contract('isPromise', { follows: (promise) => isPromise(promise) && promise });

const then = () => {};

test('accepts anything that await would wait for', () => {
  const thenables = [
    runInNewContext('Promise.resolve()'),
    { then },
    Object.assign(() => {}, { then }),
  ];
  expect(thenables.map(isPromise)).toEqual([true, true, true]);
});

test.each([[undefined], [null], [0], ['then'], [{ then: 1 }], [async () => {}]])(
  'refuses %p',
  (value) => {
    expect(isPromise(value)).toBe(false);
  },
);
