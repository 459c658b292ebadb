import { channel } from '@erelong/channel';
import fc from 'fast-check';
import {
  contract,
  flush,
  gate,
  heapGrowth,
  lazy,
  never,
  range,
  rejected,
  scriptsOf,
  stateOf,
  toArray,
  track,
  unhandledRejections,
} from '#testing';
import { merge } from './index.js';

contract('merge', {
  stream: (source, signal) => merge([source], { signal }),
  misuse: [
    [() => merge(5), 'sources', '5'],
    [() => merge([[], 5]), 'each source', '5'],
    [() => merge([], { concurrency: 0 }), 'concurrency', '0', RangeError],
  ],
});

test('a fast source takes turns with the others', async () => {
  const [fast, slow] = [lazy(range(100)), channel()];
  const stream = merge([fast, slow]);
  await stream.next();
  await stateOf(slow.send('slow'));
  const steps = await Promise.all([stream.next(), stream.next()]);
  expect([steps.map(({ value }) => value), fast.reads]).toEqual([[1, 'slow'], 3]);
});

test('a source is resumed only when the consumer asks again', async () => {
  const acked = [];
  async function* messages(name) {
    for (let id = 1; ; id++) acked.push((yield name + id) ?? name + id);
  }
  const stream = merge([messages('a'), messages('b')]);
  await stateOf(stream.next());
  expect(acked).toEqual([]);
  await stateOf(stream.next());
  await stream.return();
  expect(acked).toEqual(['a1']);
});

test('promised sources are awaited side by side, within the concurrency', async () => {
  const [slow, fast] = [gate(), gate()];
  const values = toArray(merge([slow.promise, fast.promise, ['third']], { concurrency: 2 }));
  fast.resolve(['fast']);
  await flush();
  slow.resolve(['slow']);
  expect(await values).toEqual(['fast', 'third', 'slow']);
});

test.each([1, Infinity])(
  'a source that rejects counts at once (concurrency %d)',
  async (concurrency) => {
    const stream = merge([never(), Promise.reject('refused')], { concurrency });
    expect(await stateOf(stream.next())).toEqual(rejected('refused'));
  },
);

test('a silent source keeps nothing of a busy one alive', async () => {
  function* busy() {
    for (;;) yield Array(20);
  }
  const stream = merge([channel(), busy()]);
  const growth = await heapGrowth(async () => {
    for (let count = 0; count < 50_000; count++) await stream.next();
  });
  expect(growth).toBeLessThan(1e6);
  await stream.return();
});

test("one source's failure closes the others and the list, and opens no more", async () => {
  const [failing, other, unopened] = [channel(), lazy([new Promise(() => {}), 2]), lazy([1])];
  const list = lazy([failing, other, unopened], { async: true });
  const next = await stateOf(merge(list, { concurrency: 2 }).next());
  failing.close('broken');
  await flush();
  expect([next, other.closes, list.closes, unopened.reads]).toEqual([rejected('broken'), 1, 1, 0]);
});

test('takes no stack for many empty sources, and promised ones', async () => {
  const sources = [...range(20_000).map(() => []), Promise.resolve([1])];
  expect(await toArray(merge(sources, { concurrency: 1 }))).toEqual([1]);
  expect(await toArray(merge([]))).toEqual([]);
});

test("every value comes out once and in its source's order, within the concurrency", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 3 }),
      scriptsOf('send', 'send', 'next', 'next', 'close', 'flush'),
      async (concurrency, script) => {
        const inputs = range(3).map(() => ({ values: channel({ capacity: Infinity }), sent: [] }));
        let [open, mostOpen] = [0, 0];
        async function* watched({ values }) {
          mostOpen = Math.max(mostOpen, ++open);
          yield* values;
          open--;
        }
        const stream = merge(inputs.map(watched), { concurrency });
        const steps = [];
        for (const [id, [verb, pick]] of script.entries()) {
          const input = inputs[pick % 3];
          if (verb === 'send' && !input.isClosed)
            input.values.trySend(input.sent[input.sent.push(id) - 1]);
          else if (verb === 'next') steps.push(track(stream.next()));
          else if (verb === 'close' && pick % 2)
            Object.assign(input, { isClosed: true }).values.close();
          else if (verb === 'flush') await flush();
        }
        for (const { values } of inputs) values.close();
        const rest = await toArray(stream);
        const out = [...steps.flatMap(({ value }) => (value.done ? [] : value.value)), ...rest];
        expect(out).toHaveLength(inputs.flatMap(({ sent }) => sent).length);
        for (const { sent } of inputs) expect(out.filter((id) => sent.includes(id))).toEqual(sent);
        expect(mostOpen).toBeLessThanOrEqual(concurrency);
      },
    ),
  ));

test('a lazy list that runs until a source has come is not read without end', async () => {
  let [requests, isDone] = [0, false];
  function* pages() {
    while (!isDone) yield flush(requests++).then(() => [(isDone = true)]);
  }
  expect([(await toArray(merge(pages()))).length, requests]).toEqual([1, 1]);
});

test('under a concurrency, the promised sources of a lazy list are awaited side by side', async () => {
  const stream = merge([never(), Promise.resolve([1])].values(), { concurrency: 2 });
  expect((await stream.next()).value).toBe(1);
});

test('an array keeps its place under the concurrency until its last value is handled', async () => {
  const pages = lazy(range(100).map((page) => [page]));
  await stateOf(merge(pages, { concurrency: 1 }).next());
  expect(pages.reads).toBe(1);
});

test('a consumer can send to a channel that is one of its sources', async () => {
  const [todo, seen] = [channel(), []];
  for await (const n of merge([[0], todo])) {
    if (seen.push(n) < 4) await todo.send(n + 1);
    else todo.close();
  }
  expect(seen).toEqual(range(4));
});

test('a call of next from inside a source is answered', async () => {
  let inner;
  function* asking() {
    yield 1;
    inner = track(stream.next());
    yield* [2, 3];
  }
  const stream = merge([asking()]);
  await stream.next();
  const outer = await stateOf(stream.next());
  expect([outer.value.value, inner.value.value]).toEqual([2, 3]);
});

test('a source that rejects before the first next still has the others closed', async () => {
  const other = lazy([never(), 2]);
  const stream = merge([other, Promise.reject('refused')]);
  await flush();
  expect([await stateOf(stream.next()), other.closes]).toEqual([rejected('refused'), 1]);
});

test.each([
  ['an array', (late) => [[1], late]],
  ['a promised array', (late) => [[1], Promise.resolve(late)]],
  ['an array in a promised list', (late) => Promise.resolve([[1], late])],
])('a promise in %s is observed before its turn', async (_where, listOf) => {
  let stream;
  const start = () => void (stream = merge(listOf([Promise.reject('bad')]), { concurrency: 1 }));
  expect(await unhandledRejections(start)).toEqual([]);
  await expect(toArray(stream)).rejects.toBe('bad');
});
