const SOURCES = 4;
const CHUNK = 100;

async function* incremented(input, from = 0, step = 1) {
  for (let index = from; index < input.length; index += step) yield input[index] + 1;
}

/** A case's `run`: a producer sends the input in bursts, while a consumer reads it. */
const pushing = (open) => async (input) => {
  const { stream, push, end } = open();
  const results = [];
  const reading = (async () => {
    for await (const result of stream) results.push(result);
  })();
  for (const x of input) {
    push(x + 1);
    if (x % CHUNK === 0) await new Promise(setImmediate);
  }
  end();
  await reading;
  return results;
};

const merging = (merge) => async (input) => {
  const results = Array(input.length);
  const sources = Array.from({ length: SOURCES }, (_, from) => incremented(input, from, SOURCES));
  for await (const result of merge(sources)) results[result - 1] = result;
  return results;
};

const chunking = (chunk) => async (input) => {
  const results = [];
  for await (const some of chunk(incremented(input))) results.push(...some);
  return results;
};

const againstPeers = (contenders) => ({
  contenders,
  targets: [{ of: Object.keys(contenders).slice(1), most: 1 }],
});

export default {
  'channel, sent to in bursts': againstPeers({
    async erelong() {
      const { channel } = await import('erelong');
      return pushing(() => {
        const stream = channel({ capacity: Infinity });
        return { stream, push: stream.trySend, end: stream.close };
      });
    },
    async 'it-pushable'() {
      const { pushable } = await import('it-pushable');
      return pushing(() => {
        const stream = pushable({ objectMode: true });
        return { stream, push: (x) => stream.push(x), end: () => stream.end() };
      });
    },
    async ix() {
      const { AsyncSink } = await import('ix/asynciterable');
      return pushing(() => {
        const stream = new AsyncSink();
        return { stream, push: (x) => stream.write(x), end: () => stream.end() };
      });
    },
    async repeater() {
      const { Repeater } = await import('@repeaterjs/repeater');
      return pushing(() => {
        const ends = {};
        const stream = new Repeater((push, stop) => (Object.assign(ends, { push, stop }), stop));
        return { stream, push: (x) => ends.push(x), end: () => ends.stop() };
      });
    },
  }),
  'merge, of four generators': againstPeers({
    erelong: async () => merging((await import('erelong')).merge),
    async 'it-merge'() {
      const { default: merge } = await import('it-merge');
      return merging((sources) => merge(...sources));
    },
    async ix() {
      const { merge } = await import('ix/asynciterable');
      return merging((sources) => merge(...sources));
    },
    async 'streaming-iterables'() {
      const { parallelMerge } = await import('streaming-iterables');
      return merging((sources) => parallelMerge(...sources));
    },
    async repeater() {
      const { Repeater } = await import('@repeaterjs/repeater');
      return merging((sources) => Repeater.merge(sources));
    },
  }),
  'chunks, of 100': againstPeers({
    async erelong() {
      const { chunks } = await import('erelong');
      return chunking((source) => chunks(source, { size: CHUNK }));
    },
    async ix() {
      const { buffer } = await import('ix/asynciterable/operators');
      return chunking(buffer(CHUNK));
    },
    async 'streaming-iterables'() {
      const { batch } = await import('streaming-iterables');
      return chunking(batch(CHUNK));
    },
  }),
};
