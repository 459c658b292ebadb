import { contract, fulfilled, rejected, stateOf } from '#testing';
import { deferInspectable } from './index.js';

contract('deferInspectable', {
  follows(promise) {
    const deferred = deferInspectable();
    promise.catch(deferred.reject);
    return deferred.promise;
  },
});

test.each([
  ['resolve', 'reject', fulfilled('first')],
  ['reject', 'resolve', rejected('first')],
])('%s sets the flags at once, and a later %s does nothing', async (first, second, outcome) => {
  const deferred = deferInspectable();
  expect(deferred).toMatchObject({ isPending: true, isResolved: false, isRejected: false });
  deferred[first]('first');
  deferred[second]('second');
  const isResolved = first === 'resolve';
  expect(deferred).toMatchObject({ isPending: false, isResolved, isRejected: !isResolved });
  expect(await stateOf(deferred.promise)).toEqual(outcome);
});
