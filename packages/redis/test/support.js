import { fork } from 'node:child_process';
import { on, once } from 'node:events';
import { defer, poll } from 'erelong';
import { connectors } from './clients.js';

let keys = 0;
export const newKey = () => `key ${++keys}`;

export const until = (condition) => poll(condition, { interval: 5, timeout: 15_000 });

/** A client that is closed when test `t` ends. */
export async function connect(t, connector, port) {
  const { client, close } = await connectors[connector](port);
  t.after(close);
  return client;
}

/** Takes a permit, and gives the task's context, the call's `outcome`, and `release(value)`. */
export async function hold(limiter, options) {
  const [started, finished] = [defer(), defer()];
  const outcome = limiter.run((context) => (started.resolve(context), finished.promise), options);
  const context = await Promise.race([started.promise, outcome]);
  return { context, outcome, release: (value) => (finished.resolve(value), outcome) };
}

/** A worker.js that has connected. `go()` starts its role, and `next()` is its next message. */
export async function startWorker(t, settings) {
  const child = fork(new URL('worker.js', import.meta.url), [JSON.stringify(settings)], {
    execArgv: [],
  });
  t.after(() => child.kill('SIGKILL'));
  const messages = on(child, 'message');
  const next = async () => (await messages.next()).value[0];
  await next();
  return { child, next, exited: once(child, 'exit'), go: () => (child.send('go'), next()) };
}

/** Resolves once `count` calls stand in the line of `key`. */
export const lineReaches = (admin, key, count, kind = 'semaphore') =>
  until(async () => (await admin.zcard(`erelong:v1:{${kind}:${key}}:line`)) === count);

/** How many scripts the server runs during `action`. */
export async function scriptsDuring(admin, action) {
  await admin.config('RESETSTAT');
  await action();
  const counts = (await admin.info('commandstats')).matchAll(/cmdstat_eval(?:sha)?:calls=(\d+)/g);
  return [...counts].reduce((sum, [, calls]) => sum + Number(calls), 0);
}

/** Blocks this process. */
export const stall = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** `client`, with each run of a script going through `intercept(send)`. */
export const intercepted = (client, intercept) => ({
  duplicate: (...args) => client.duplicate(...args),
  eval: (...args) => intercept(() => client.eval(...args)),
  evalsha: (...args) => intercept(() => client.evalsha(...args)),
});
