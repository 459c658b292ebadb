import { contract, flush, throwing } from '#testing';
import { nodeify } from './index.js';

contract('nodeify', {
  follows: (promise) => nodeify(promise),
  misuse: [[() => nodeify(1, 2), 'callback', '2']],
});

test('calls back once, later, with either outcome', async () => {
  const callback = jest.fn();
  expect(nodeify('value', callback)).toBeUndefined();
  nodeify(Promise.reject('error'), callback);
  expect(callback).not.toHaveBeenCalled();
  await flush();
  expect(callback.mock.calls).toEqual([[null, 'value'], ['error']]);
});

test('a falsy rejection does not read as success', async () => {
  const callback = jest.fn();
  nodeify(Promise.reject(0), callback);
  await flush();
  expect(callback.mock.calls[0][0]).toMatchObject({ name: 'Error', cause: 0 });
});

test('a throw from the callback is uncaught, not a second call', async () => {
  const microtasks = jest.spyOn(globalThis, 'queueMicrotask').mockImplementation(() => {});
  const callback = jest.fn(throwing(new Error('inside')));
  nodeify('value', callback);
  await flush();
  expect(microtasks.mock.calls[0][0]).toThrow('inside');
  await flush();
  expect([microtasks.mock.calls.length, callback.mock.calls.length]).toEqual([1, 1]);
});
