import {
  advance,
  contract,
  fulfilled,
  pending,
  rejected,
  stateOf,
  track,
  useFakeClock,
} from '#testing';
import { deferSet, OrderedAsynchrony } from './index.js';

contract('deferSet', { misuse: [[() => deferSet().wait(['1']), 'index', '"1"']] });

beforeEach(useFakeClock);

test('resolves on a later timer turn, once every index has', async () => {
  const order = deferSet();
  expect(order).toBeInstanceOf(OrderedAsynchrony);
  const [first, both] = [order.wait(0), order.wait([0, 1])].map(track);
  expect(await stateOf(order.resolve(0))).toEqual(pending);
  expect(first).toEqual(pending);
  await advance(0);
  expect([first, both]).toEqual([fulfilled(), pending]);
  order.resolve([1]);
  await advance(0);
  expect(both).toEqual(fulfilled());
});

test('an index can be rejected before anyone waits for it', async () => {
  const order = deferSet();
  order.reject(0).reject(1, 'custom');
  await advance(0);
  await expect(order.wait(0)).rejects.toThrow('rejection');
  expect(await stateOf(order.wait(1))).toEqual(rejected('custom'));
});

test('wait goes on to resolve and reject other indexes', async () => {
  const order = deferSet();
  const states = [order.wait([], 1, [2]), order.wait(1), order.wait(2)].map(track);
  await advance(5);
  expect(states).toEqual([fulfilled(), fulfilled(), rejected(expect.any(Error))]);
});
