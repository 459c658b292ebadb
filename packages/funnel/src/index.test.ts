import {
  contract,
  flush,
  fulfilled,
  gate,
  never,
  range,
  rejected,
  stateOf,
  throwing,
  track,
} from '#testing';
import { funnel } from './index.js';

const behindBarrier = (task) => (shouldRetry, retry) => (shouldRetry() ? retry() : task());

contract('funnel', {
  limiter(concurrency) {
    const run = funnel({ concurrency });
    return (task) => run(behindBarrier(task));
  },
  lacks: ['signal', 'context'],
  misuse: [
    [() => funnel({ concurrency: 0 }), 'concurrency', '0', RangeError],
    [() => funnel({ onEmpty: 1 }), 'onEmpty', '1'],
    [() => funnel(null)(), 'fn', 'undefined'],
  ],
});

test('waiters start over, and find the work done', async () => {
  const run = funnel();
  const connect = jest.fn(async () => 'connection');
  let connection;
  const get = () =>
    run(async (shouldRetry, retry) => {
      if (connection) return connection;
      if (shouldRetry()) return retry();
      return (connection = await connect());
    });
  expect(await Promise.all(range(5).map(get))).toEqual(Array(5).fill('connection'));
  expect(connect).toHaveBeenCalledTimes(1);
});

test('a shortcut lets the next caller through, once', async () => {
  const run = funnel();
  const holder = gate();
  let shortcut;
  run((shouldRetry, _retry, given) => ((shortcut = given), shouldRetry(), holder.promise));
  const [second, third] = [jest.fn(never), jest.fn()];
  run(behindBarrier(second));
  run(behindBarrier(third));
  shortcut();
  shortcut();
  holder.resolve();
  await flush();
  expect([second.mock.calls.length, third.mock.calls.length]).toEqual([1, 0]);
});

test('after a shortcut the barrier is open', async () => {
  const run = funnel();
  run(behindBarrier(never));
  expect(await run((shouldRetry, _retry, shortcut) => (shortcut(), shouldRetry()))).toBe(false);
});

test('a retry that comes after the holder has left does not wait', async () => {
  const run = funnel();
  run(behindBarrier(async () => {}));
  const late = run(async (shouldRetry, retry) => (shouldRetry() ? flush().then(retry) : 'through'));
  expect(await late).toBe('through');
});

test('a retry from the holder goes to the back of the line', async () => {
  let runs = 0;
  expect(await funnel()((shouldRetry, retry) => (shouldRetry(), ++runs < 3 ? retry() : runs))).toBe(
    3,
  );
});

test('onEmpty fires when a task ends with nobody waiting', async () => {
  const onEmpty = jest.fn();
  const run = funnel({ onEmpty });
  await Promise.all(range(3).map(() => run(behindBarrier(flush))));
  expect(onEmpty).toHaveBeenCalledTimes(1);
  await Promise.all(range(2).map(() => run(flush)));
  expect(onEmpty).toHaveBeenCalledTimes(3);
});

test('a throwing onEmpty rejects the call and leaves the funnel usable', async () => {
  const run = funnel({ onEmpty: jest.fn().mockImplementationOnce(throwing('hook')) });
  expect(await stateOf(run(behindBarrier(() => 1)))).toEqual(rejected('hook'));
  const next = track(run(behindBarrier(() => 2)));
  await flush();
  expect(next).toEqual(fulfilled(2));
});

test('refuses the barrier out of order', async () => {
  await expect(funnel()((shouldRetry) => [shouldRetry(), shouldRetry()])).rejects.toThrow(
    'shouldRetry',
  );
  await expect(funnel()((_shouldRetry, retry) => retry())).rejects.toThrow('retry()');
});
