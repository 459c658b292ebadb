// A client for suites that count microtasks and fake the clock. A worker thread runs each command on a
// real server while this one waits, so it has its answer at once.
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { join } from 'node:path';
import { never } from '#testing';
import { EXCHANGE } from '../src/scripts/exchange.js';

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
export const newClient = () => ({
  eval: ask.bind(null, 'eval'),
  evalsha: ask.bind(null, 'evalsha'),
  duplicate: () => deaf,
});

// Ahead of the server's own clock, by which the keys expire.
const ORIGIN = Date.now() + 3_600_000;
const SCRIPT = EXCHANGE.replace("redis.call('TIME')", "redis.call('HMGET', 'clock', 's', 'us')");

/** A client whose script reads the fake clock. */
export async function clientOnFakeClock() {
  const digest = await ask('script', 'LOAD', SCRIPT);
  function evalsha(_digest, ...rest) {
    const ms = ORIGIN + performance.now();
    void ask('hset', 'clock', 's', Math.floor(ms / 1000), 'us', (ms % 1000) * 1000);
    return ask('evalsha', digest, ...rest);
  }
  return { ...newClient(), evalsha };
}
