import { contract, fulfilled, pending, stateOf } from '#testing';
import { defer } from './index.js';

contract('defer', {
  follows(promise) {
    const deferred = defer();
    promise.catch(deferred.reject);
    return deferred.promise;
  },
});

test('waits to be settled, and only the first call counts', async () => {
  const { promise, resolve, reject } = defer();
  expect(await stateOf(promise)).toEqual(pending);
  resolve('first');
  reject('second');
  expect(await stateOf(promise)).toEqual(fulfilled('first'));
});
