import { increment, range, SIZE } from '../work.js';

const incrementWithCallback = (x, done) => void increment(x).then((y) => done(null, y), done);

// Each loads its library and gives `(input, concurrency) => results`.
const mappers = {
  async erelong() {
    const { map } = await import('erelong');
    return (input, concurrency) => map(input, { concurrency }, increment);
  },
  async 'neo-async'() {
    const { default: neo } = await import('neo-async');
    return (input, concurrency) =>
      new Promise((resolve, reject) => {
        const done = (error, results) => (error ? reject(error) : resolve(results));
        if (concurrency === Infinity) neo.map(input, incrementWithCallback, done);
        else neo.mapLimit(input, concurrency, incrementWithCallback, done);
      });
  },
  async async() {
    const { default: async } = await import('async');
    return (input, concurrency) =>
      concurrency === Infinity
        ? async.map(input, increment)
        : async.mapLimit(input, concurrency, increment);
  },
  async bluebird() {
    const { default: Bluebird } = await import('bluebird');
    return (input, concurrency) =>
      Bluebird.map(input, increment, concurrency === Infinity ? undefined : { concurrency });
  },
  async 'p-map'() {
    const { default: pMap } = await import('p-map');
    return (input, concurrency) => pMap(input, increment, { concurrency });
  },
};

const bareLoop = () => async (input, concurrency) => {
  const results = Array(input.length);
  let next = 0;
  const work = async () => {
    while (next < input.length) {
      const index = next++;
      results[index] = await increment(input[index]);
    }
  };
  await Promise.all(range(concurrency).map(work));
  return results;
};

async function already() {
  const { map } = await import('already');
  return (input, concurrency) => map(input, { concurrency }, increment);
}

/** Turns mappers into contenders, given how each is to be used. */
const using = (all, use) =>
  Object.fromEntries(
    Object.entries(all).map(([name, load]) => [name, async () => use(await load())]),
  );

const atSixteen = (map) => (input) => map(input, 16);
const fastestPeer = { of: ['neo-async', 'async', 'bluebird', 'p-map'], most: 1 };

export default {
  'map, concurrency 16': {
    contenders: using({ ...mappers, 'bare loop': bareLoop }, atSixteen),
    targets: [fastestPeer, { of: ['bare loop'], most: 1.3 }],
  },
  'map, unlimited': {
    contenders: using(mappers, (map) => (input) => map(input, Infinity)),
    targets: [fastestPeer],
  },
  'map, 10,000 maps of 10 at concurrency 4': {
    contenders: using(mappers, (map) => async (input) => {
      const results = [];
      for (let start = 0; start < input.length; start += 10) {
        results.push(...(await map(input.slice(start, start + 10), 4)));
      }
      return results;
    }),
    targets: [fastestPeer],
  },
  'map, concurrency 16, 10,000 items': {
    size: 10_000,
    contenders: using({ erelong: mappers.erelong, already }, atSixteen),
    targets: [{ of: ['already'] }],
  },
  'map, ten times the items': {
    contenders: using({ erelong: mappers.erelong, 'a tenth': mappers.erelong }, atSixteen),
    sizes: { erelong: SIZE * 10 },
    targets: [{ of: ['a tenth'], most: 15 }],
  },
};
