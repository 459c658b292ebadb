// The contract suite, on a real server.
import { contract, never } from '#testing';
import { redisMutex, redisRateLimit, redisSemaphore } from '../src/index.js';
import { newClient } from './bridged.js';

let keys = 0;
const newKey = () => `key ${++keys}`;
const roomy = { limit: 1000, interval: 1000 };

contract('redisSemaphore', {
  limiter: (permits) => redisSemaphore(newClient(), newKey(), permits).run,
  lacks: ['no timers'],
  misuse: [
    [
      () => redisSemaphore(newClient(), 'k', 1).run(never, { maxWait: -1 }),
      'maxWait',
      '-1',
      RangeError,
    ],
  ],
});
contract('redisMutex', {
  task: (task, signal) => redisMutex(newClient(), newKey()).run(task, { signal }),
  lacks: ['no timers'],
});
contract('redisRateLimit', {
  task: (task, signal) => redisRateLimit(newClient(), newKey(), roomy).run(task, { signal }),
  misuse: [
    [
      () => redisRateLimit(newClient(), 'k', { ...roomy, unit: 'x' }).run(never),
      'cost.x',
      'undefined',
    ],
    [() => redisRateLimit(newClient(), 'k', roomy).quota('x'), 'unit', '"x"', RangeError],
  ],
});
