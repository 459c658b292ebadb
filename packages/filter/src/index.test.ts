import { contract, lazy, manualTask } from '#testing';
import { filter } from './index.js';

contract('filter', {
  failsEarly: true,
  collection: (input, options, fn) =>
    filter(input, options, (v, i, _, context) => fn(v, i, context)),
});

test('keeps awaited items in input order, whichever verdict comes first', async () => {
  const task = manualTask();
  const call = filter(['a', 'b', 'c'], task);
  for (const { args, resolve } of task.calls.toReversed()) resolve(args[0] !== 'b');
  expect(await call).toEqual(['a', 'c']);
});

test('keeps falsy items, on any truthy verdict', async () => {
  const input = lazy([undefined, Promise.resolve(0), null], { async: true });
  expect(await filter(() => 'yes')(input)).toEqual([undefined, 0, null]);
});
