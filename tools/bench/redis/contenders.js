// Each loads its library and gives `run(task)`, under a limit on `key`, of `permits` for a semaphore.
const UNREACHED = 1_000_000;
// By default redis-semaphore fails a call after 10 s. Its retry interval is left as it is.
const PATIENT = { acquireTimeout: 3_600_000 };

async function bottleneck(client, id, limits) {
  const { default: Bottleneck } = await import('bottleneck');
  const connection = new Bottleneck.IORedisConnection({ client, Redis: client.constructor });
  const limiter = new Bottleneck({ id, connection, ...limits });
  return (task) => limiter.schedule(task);
}

const underLock = (create) => async (task) => {
  const lock = create();
  await lock.acquire();
  try {
    return await task();
  } finally {
    await lock.release();
  }
};

const erelong = (create) => async (client, key, permits) => {
  const limiter = create(await import('@erelong/redis'), client, key, permits);
  return (task) => limiter.run(task);
};

export const contenders = {
  semaphore: {
    erelong: erelong(({ redisSemaphore }, client, key, permits) =>
      redisSemaphore(client, key, permits),
    ),
    async 'redis-semaphore'(client, key, permits) {
      const { Semaphore } = await import('redis-semaphore');
      return underLock(() => new Semaphore(client, key, permits, PATIENT));
    },
    bottleneck: (client, key, permits) => bottleneck(client, key, { maxConcurrent: permits }),
  },
  rate: {
    erelong: erelong(({ redisRateLimit }, client, key) =>
      redisRateLimit(client, key, { limit: UNREACHED, interval: 1000 }),
    ),
    async 'rate-limiter-flexible'(client, key) {
      const { RateLimiterRedis } = await import('rate-limiter-flexible');
      const limiter = new RateLimiterRedis({ storeClient: client, points: UNREACHED, duration: 1 });
      return (task) => limiter.consume(key).then(task);
    },
    bottleneck: (client, key) =>
      bottleneck(client, key, {
        reservoir: UNREACHED,
        reservoirRefreshAmount: UNREACHED,
        reservoirRefreshInterval: 1000,
      }),
  },
  mutex: {
    erelong: erelong(({ redisMutex }, client, key) => redisMutex(client, key)),
    async 'redis-semaphore'(client, key) {
      const { Mutex } = await import('redis-semaphore');
      return underLock(() => new Mutex(client, key, PATIENT));
    },
  },
};
