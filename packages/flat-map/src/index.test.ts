import { delay } from '@erelong/delay';
import { scope } from '@erelong/scope';
import { contract, flush, gate, never, pending, rejected, stateOf } from '#testing';
import { flatMap } from './index.js';

contract('flatMap', {
  failsEarly: true,
  collection: (input, options, fn) =>
    flatMap(input, options, (v, i, _, context) => fn(v, i, context)),
});

test('flattens one level and awaits the elements', async () => {
  const results = [
    1,
    [2, Promise.resolve(3)],
    Promise.resolve([[4], Promise.resolve([5])]),
    [],
    'ab',
  ];
  expect(await flatMap([0, 1, 2, 3, 4], (index) => results[index])).toEqual([
    1,
    2,
    3,
    [4],
    [5],
    'ab',
  ]);
});

test("the elements are awaited within their item's slot", async () => {
  const fn = jest.fn(() => [never()]);
  await stateOf(flatMap([0, 1], { concurrency: 1 }, fn));
  expect(fn).toHaveBeenCalledTimes(1);
});

test('a rejected element fails the call', async () => {
  const call = flatMap([0], () => [never(), Promise.reject('first'), Promise.reject('second')]);
  expect(await stateOf(call)).toEqual(rejected('first'));
});

test.each([
  ['drain', 1],
  ['collect', 2],
])(
  'under %s, an item that has failed keeps its slot until its other promises end',
  async (errors, calls) => {
    const slow = gate();
    const fn = jest.fn(() => [slow.promise, Promise.reject('bad')]);
    const state = await stateOf(flatMap([1, 2], { concurrency: 1, errors }, fn));
    expect([state, fn.mock.calls.length]).toEqual([pending, 1]);
    slow.resolve();
    await flush();
    expect([state.status, fn.mock.calls.length]).toEqual(['rejected', calls]);
  },
);

test('those promises are told to stop, so a scope can end', async () => {
  const fn = (_n, _i, _all, context) => [Promise.reject('bad'), delay(Infinity, 0, context)];
  const state = await stateOf(
    scope(({ signal }) => flatMap([1], { errors: 'collect', signal }, fn)),
  );
  expect(state.reason.errors).toEqual(['bad']);
});
