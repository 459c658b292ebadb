// A client with endless work, and a server whose capacity it is not told, on a simulated clock.

const MEAN_LATENCY_MS = 100;
const SAMPLE_MS = 250;

/** A seeded generator of numbers from 0 up to 1. */
function createRandom(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** A refusal takes a fifth of the time of an answer, and no room on the server. */
export const refusal = (latency) => ({ ms: latency / 5, outcome: 'refused' });

/** Refuses a call that comes past its capacity. */
export const refusing = (capacityAt) => ({
  capacityAt,
  answer: (load, time, latency) => (load > capacityAt(time) ? refusal(latency) : { ms: latency }),
});

/** Fails `shareAt(time)` of the calls that `server` accepts, after `pace` of the time of an answer. */
export const erring = (server, shareAt, pace = 1) => ({
  ...server,
  answer(load, time, latency, random) {
    const reply = server.answer(load, time, latency, random);
    const fails = !reply.outcome && random() < shareAt(time);
    return fails ? { ms: reply.ms * pace, outcome: 'failed' } : reply;
  },
});

export const servers = {
  'a capacity of 20': refusing(() => 20),
  'a capacity of 100': refusing(() => 100),
  '60, then 10, then 60': refusing((time) => (time >= 20_000 && time < 40_000 ? 10 : 60)),
  'only gets slower past 40': {
    capacityAt: () => 40,
    answer: (load, _time, latency) => ({ ms: latency * Math.max(1, load / 40) }),
    options: { slow: 2 * MEAN_LATENCY_MS },
  },
};

const erringAt100 = (share) => erring(servers['a capacity of 100'], () => share);

/** Servers with errors that have nothing to do with load. */
export const erringServers = {
  '100, with 0.5% of errors': erringAt100(0.005),
  '100, with 2% of errors': erringAt100(0.02),
  '100, with 5% of errors': erringAt100(0.05),
};

/**
 * Runs for `duration` ms. `limiter` has `run`, `waiting` and `limit`; `limitAt(time)` in its place is
 * a client that keeps that many calls in flight. `performance.now` reads the simulated time meanwhile.
 */
export async function simulate(server, { limiter, limitAt }, { seed = 1, duration = 60_000 } = {}) {
  const random = createRandom(seed * 7919);
  const tally = { served: 0, refused: 0, failed: 0, limits: [] };
  /** Replies on their way, the earliest last. */
  const replies = [];
  let [time, load, inFlight] = [0, 0, 0];

  function request() {
    const latency = MEAN_LATENCY_MS * (0.5 + random());
    const { ms, outcome = 'served' } = server.answer(load + 1, time, latency, random);
    const isRefused = outcome === 'refused';
    if (!isRefused) load++;
    inFlight++;
    return new Promise((resolve, reject) => {
      const arrive = () => {
        inFlight--;
        if (!isRefused) load--;
        tally[outcome]++;
        (outcome === 'served' ? resolve : reject)();
      };
      const place = replies.findLastIndex((reply) => reply.time > time + ms) + 1;
      replies.splice(place, 0, { time: time + ms, arrive });
    });
  }

  const ignore = () => {};
  const realNow = performance.now;
  performance.now = () => time;
  try {
    while (time < duration) {
      if (limiter) while (limiter.waiting < 4) limiter.run(request).catch(ignore);
      else while (inFlight < limitAt(time)) request().catch(ignore);
      if (time >= tally.limits.length * SAMPLE_MS) {
        tally.limits.push([time, limiter?.limit ?? limitAt(time)]);
      }
      const reply = replies.pop();
      time = reply.time;
      reply.arrive();
      for (let tick = 0; tick < 6; tick++) await null;
    }
  } finally {
    performance.now = realNow;
  }
  return tally;
}

/** How `client` does beside one that knows the capacity and meets the same share of errors. */
export async function score(server, client, settings) {
  const { served, refused, failed, limits } = await simulate(server, client, settings);
  const best = await simulate(server, { limitAt: server.capacityAt }, settings);
  const calls = served + refused + failed;
  return {
    throughput: served / best.served,
    refused: refused / calls,
    failed: failed / calls,
    limits,
  };
}
