// What needs no server. The rest is in ../test, for `pnpm test:redis`.
import { redisMutex, redisRateLimit, redisSemaphore } from './index.js';

const client = { evalsha() {}, duplicate() {} };
const rate = { limit: 2, interval: 1000 };

test.each([
  [
    () => redisMutex({}, 'k'),
    'redisMutex: client must be an ioredis or node-redis client, got object',
  ],
  [() => redisMutex(client, ''), 'redisMutex: key must be a string that is not empty, got ""'],
  [() => redisMutex(client, 'k', { lease: Infinity }), 'redisMutex: lease must be at most'],
  [
    () => redisMutex(client, 'k', { timeout: 0 }),
    'redisMutex: timeout must be a number of at least 1, got 0',
  ],
  [() => redisMutex(client, 'k').run(1), 'redisMutex: task must be a function, got 1'],
  [
    () => redisSemaphore(client, 'k', 0),
    'redisSemaphore: permits must be a number of at least 1, got 0',
  ],
  [
    () => redisSemaphore(client, 'k', 2).run(() => {}, { weight: 3 }),
    'redisSemaphore: weight must be a whole number from 1 to 2, got 3',
  ],
  [
    () => redisRateLimit(client, 'k', []).run(() => {}, { weight: 1e21 }),
    'redisRateLimit: weight must be a whole number from 1 to 9007199254740991',
  ],
  [
    () => redisRateLimit(client, 'k'),
    'redisRateLimit: limit must be a number of at least 1, got undefined',
  ],
  [
    () => redisRateLimit(client, 'k', { limit: 1, interval: Infinity }),
    'redisRateLimit: interval must be at most',
  ],
  [
    () => redisRateLimit(client, 'k', rate).pause(NaN),
    'redisRateLimit: ms must be a number, got NaN',
  ],
])('misuse %# throws at the call', (misuse, message) => expect(misuse).toThrow(message));
