import { contract, gate, lazy, never, rejected, stateOf, unhandledRejections } from '#testing';
import { reduce } from './index.js';

contract('reduce', {
  collection: (input, { signal }, fn) =>
    reduce(input, (_sum, value, index, _length, context) => fn(value, index, context), 0, {
      signal,
    }),
  lacks: ['concurrency', 'limiter', 'errors', 'onProgress'],
  waits: (signal) => reduce([1], add, never(), { signal }),
  misuse: [[() => reduce([], 0), 'fn', '0']],
});

const add = async (sum, value) => sum + value;

test('starts from the initial value, which may be a promise', async () => {
  expect(await reduce([1, Promise.resolve(2)], add, Promise.resolve(10))).toBe(13);
  expect(await reduce(add, 10)(lazy([1, 2], { async: true }))).toBe(13);
  expect(await reduce([], add, Promise.resolve(10))).toBe(10);
});

test('without one, starts from the first item', async () => {
  const fn = jest.fn();
  await reduce(['a', 'b', 'c'], fn);
  expect(fn.mock.calls.map((args) => args.slice(0, 4))).toEqual([
    ['a', 'b', 1, 3],
    [undefined, 'c', 2, 3],
  ]);
  expect(await reduce([], add)).toBeUndefined();
});

test.each([
  [new Set([1, 2]), 2],
  [new Map([[1, 2]]), 1],
  ['abc', 3],
  [lazy([1]), undefined],
])('gives the length of %p as %p', async (input, length) => {
  expect(await reduce(input, (_sum, _value, _index, given) => given, 0)).toBe(length);
});

test('observes the items while the initial value is pending', async () => {
  const initial = gate();
  let call;
  const start = () => void (call = reduce([Promise.reject('item')], add, initial.promise));
  expect(await unhandledRejections(start)).toEqual([]);
  initial.resolve(0);
  expect(await stateOf(call)).toEqual(rejected('item'));
});

test('rejects with a rejected initial value', () =>
  expect(reduce([], add, Promise.reject('initial'))).rejects.toBe('initial'));

test('opens its input only once a promised initial value has come', async () => {
  const [initial, open] = [gate(), jest.fn(() => [1].values())];
  const state = await stateOf(reduce({ [Symbol.iterator]: open }, add, initial.promise));
  expect(open).not.toHaveBeenCalled();
  await stateOf(Promise.resolve(initial.resolve(10)));
  expect(state.value).toBe(11);
});
