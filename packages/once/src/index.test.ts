import { contract, throwing } from '#testing';
import { once } from './index.js';

contract('once', {
  follows: (promise) => once(() => promise)(),
  misuse: [
    [() => once(undefined), 'fn', 'undefined'],
    [() => once()(5), 'fn', '5'],
  ],
});

test("forwards the first call's this and arguments, and repeats its result", () => {
  const object = {
    method: once(function (...args) {
      return [this, args];
    }),
  };
  const first = object.method(1, 2);
  expect(first).toEqual([object, [1, 2]]);
  expect(object.method(3)).toBe(first);
});

test('repeats a throw without running again', () => {
  const fn = jest.fn(throwing(new Error('first')));
  const wrapped = once(fn);
  expect(wrapped).toThrow('first');
  expect(wrapped).toThrow('first');
  expect(fn).toHaveBeenCalledTimes(1);
});

test('does not run again from within itself', () => {
  const wrapped = once(() => [wrapped()]);
  expect(wrapped()).toEqual([undefined]);
});

test('a runner calls each function once, apart from other runners', () => {
  const [a, b] = [jest.fn((...args) => args), jest.fn(() => 'b')];
  const run = once();
  expect([run(a, 1, 2), run(b), run(a, 3), run(b)]).toEqual([[1, 2], 'b', [1, 2], 'b']);
  expect(once()(a, 4)).toEqual([4]);
  expect(b).toHaveBeenCalledTimes(1);
});
