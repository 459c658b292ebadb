import { contract, flush, manualTask } from '#testing';
import { concurrent } from './index.js';

contract('concurrent', {
  limiter: concurrent,
  lacks: ['signal', 'context'],
  misuse: [
    [() => concurrent(0), 'size', '0', RangeError],
    [() => concurrent(NaN), 'size', 'NaN', RangeError],
    [() => concurrent('2'), 'size', '"2"'],
    [() => concurrent(1, null), 'fn', 'null'],
    [() => concurrent(1)(Promise.resolve()), 'fn', 'object'],
  ],
});

test('passes exactly the arguments, and starts at once in a free slot', () => {
  const fn = jest.fn();
  concurrent(1, fn)('a', 'b');
  concurrent(1)(fn, 'c');
  expect(fn.mock.calls).toEqual([['a', 'b'], ['c']]);
});

test('counts running and waiting calls, with the size rounded down', async () => {
  const task = manualTask();
  const limited = concurrent(2.5, task);
  for (let call = 0; call < 3; call++) limited();
  expect([limited.running, limited.waiting]).toEqual([2, 1]);
  for (const call of task.calls) call.resolve();
  await flush();
  expect([limited.running, limited.waiting]).toEqual([1, 0]);
});

test('the next call has started by the time that one settles', async () => {
  const fn = jest.fn(async () => {});
  const limited = concurrent(1, fn);
  const calls = [limited(), limited(), limited()];
  await calls[0];
  expect(fn).toHaveBeenCalledTimes(2);
  await calls[1];
  expect(fn).toHaveBeenCalledTimes(3);
});

test('a wrapped method keeps its this, also when it has waited', async () => {
  const name = concurrent(1, async function () {
    return this.id;
  });
  expect(await Promise.all([{ id: 'a', name }.name(), { id: 'b', name }.name()])).toEqual([
    'a',
    'b',
  ]);
});
