// The contract suite, on a real server. That suite counts microtasks and fakes the clock, so here a
// script is run by a worker thread while this one waits, and has its answer at once.
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { join } from 'node:path';
import { contract, never } from '#testing';
import { redisMutex, redisRateLimit, redisSemaphore } from '../src/index.js';

const { port1, port2 } = new MessageChannel();
const answered = new Int32Array(new SharedArrayBuffer(4));
const bridge = new Worker(join(__dirname, 'bridge.js'), {
  workerData: { port: port2, answered },
  transferList: [port2],
});
beforeAll(() => once(bridge, 'message'));

// Tasks that never end go on renewing their leases, and must not wait for a bridge that has gone.
let isStopped = false;
afterAll(() => {
  isStopped = true;
  bridge.postMessage('stop');
  port1.close();
  return once(bridge, 'exit');
});

async function ask(command, ...args) {
  if (isStopped) return never();
  Atomics.store(answered, 0, 0);
  port1.postMessage([command, args]);
  Atomics.wait(answered, 0, 0);
  const { reply, error } = receiveMessageOnPort(port1).message;
  if (error) throw new Error(error);
  return reply;
}

// One process needs no wake-ups.
const deaf = { on() {}, disconnect() {} };
const newClient = () => ({
  eval: ask.bind(null, 'eval'),
  evalsha: ask.bind(null, 'evalsha'),
  duplicate: () => deaf,
});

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
