import { contract, heapGrowth, manualTask, never, stateOf } from '#testing';
import { forEach } from './index.js';

contract('forEach', { collection: forEach });

test('is serial by default and resolves to nothing', async () => {
  const task = manualTask();
  await stateOf(forEach([1, 2], task));
  expect(task.calls).toHaveLength(1);
  expect(await forEach([1], () => 'ignored')).toBeUndefined();
});

test('holds on to nothing while an endless input runs', async () => {
  function* naturals() {
    for (let n = 0; ; n++) yield n;
  }
  const controller = new AbortController();
  const options = { concurrency: 4, signal: controller.signal };
  const fn = async (n) => (n < 300_000 ? [n] : never());
  expect(await heapGrowth(() => stateOf(forEach(naturals(), options, fn)))).toBeLessThan(1e6);
  controller.abort();
});
