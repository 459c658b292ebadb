// Another process that uses a limiter. It reports by message, and acts on its parent's word.
import { once } from 'node:events';
import { redisMutex, redisRateLimit, redisSemaphore } from '@erelong/redis';
import { nextEvent, times } from 'erelong';
import { connectors } from './clients.js';

const { role, connector, port, key, ...options } = JSON.parse(process.argv[2]);
const { client, close } = await connectors[connector](port);

const roles = {
  /** Counts who is inside, in a key that the limiter knows nothing of. */
  contend({ permits, runs }) {
    const semaphore = redisSemaphore(client, key, permits);
    return times(runs, { concurrency: 3 }, (index) => {
      const weight = 1 + (index % Math.min(2, permits));
      const task = async ({ token }) => {
        const inside =
          (await client.incrBy?.(`inside:${key}`, weight)) ??
          (await client.incrby(`inside:${key}`, weight));
        await client.get(`inside:${key}`);
        for (let left = weight; left > 0; left--) await client.decr(`inside:${key}`);
        return { inside, token };
      };
      return semaphore.run(task, { weight });
    });
  },

  /** Gives the time of each start. */
  rate({ runs, ...rate }) {
    const limiter = redisRateLimit(client, key, rate);
    return times(runs, () => limiter.run(() => Date.now()));
  },

  /** Holds the mutex until its signal aborts. */
  hold: ({ lease }) =>
    redisMutex(client, key, { lease }).run(async ({ signal, token }) => {
      process.send(token);
      await nextEvent(signal, 'abort');
      return signal.reason.name;
    }),
};

process.send('ready');
await once(process, 'message');
process.send(await roles[role](options), () => {
  close();
  process.disconnect();
});
