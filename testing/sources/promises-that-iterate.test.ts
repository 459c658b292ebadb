import {
  advance,
  flush,
  gate,
  lazy,
  never,
  rejected,
  stateOf,
  throwing,
  toArray,
  unhandledRejections,
  useFakeClock,
} from '../support.js';
import { readers } from './readers.js';

const iterating = (promise, values) =>
  Object.assign(promise, {
    async *[Symbol.asyncIterator]() {
      yield* values;
    },
  });

/** Runs once for each way that it is read. */
class Query {
  runs = 0;
  constructor(result) {
    this.result = result;
  }
  then(resolve) {
    this.runs++;
    setImmediate(resolve, this.result);
  }
  async *[Symbol.asyncIterator]() {
    this.runs++;
    yield 'iterated';
  }
}

describe.each(Object.entries(readers))('%s', (_name, read) => {
  async function valuesOf(input) {
    const seen = [];
    await read(input, {}, (value) => void seen.push(value));
    return seen.flat();
  }

  test.each([
    ['a promise of a page', () => Promise.resolve({ data: [1] })],
    ['a promise that waits for the reading to end', never],
    ['a subprocess', () => ({ then() {}, kill() {} })],
  ])('iterates %s', async (_kind, create) => {
    expect(await valuesOf(iterating(create(), [1, 2]))).toEqual([1, 2]);
  });

  test('awaits one that gives an iterable', async () => {
    const query = new Query(['awaited']);
    expect(await valuesOf(iterating(Promise.resolve(['awaited']), [1]))).toEqual(['awaited']);
    expect([await valuesOf(query), query.runs]).toEqual([['awaited'], 1]);
  });

  test('loses no item of a stream that both ways lead to', async () => {
    const promise = flush().then(() => iterating({}, [1, 2, 3])[Symbol.asyncIterator]());
    promise[Symbol.asyncIterator] = async function* () {
      yield* await promise.then();
    };
    expect(await valuesOf(promise)).toEqual([1, 2, 3]);
  });

  test('does not iterate one that has its result already', async () => {
    const open = jest.fn();
    const input = {
      then: (resolve) => resolve([1].values()),
      kill() {},
      [Symbol.asyncIterator]: open,
    };
    expect([await valuesOf(input), open.mock.calls]).toEqual([[1], []]);
  });

  test('fails after its items if it has rejected meanwhile', async () => {
    const [ending, line, seen] = [gate(), gate(), []];
    const input = iterating(ending.promise, [1, line.promise]);
    const state = await stateOf(read(input, {}, (value) => void seen.push(value)));
    ending.reject('exit code 1');
    await flush().then(() => line.resolve(2));
    await flush();
    expect([state, seen.flat()]).toEqual([rejected('exit code 1'), [1, 2]]);
  });

  test('fails if it has rejected and then stays silent', async () => {
    useFakeClock();
    const ending = gate();
    const state = await stateOf(read(iterating(ending.promise, [1, never()]), {}, () => {}));
    ending.reject('job failed');
    await advance(5000);
    expect(state).toEqual(rejected('job failed'));
  });

  test("calls the then of a library's promise once", async () => {
    let calls = 0;
    class Counted extends Promise {
      then(...callbacks) {
        calls++;
        return super.then(...callbacks);
      }
    }
    expect([await valuesOf(Counted.resolve([Counted.resolve(1)])), calls]).toEqual([[1], 2]);
  });

  test('reads one whose then uses up the items in that way alone', async () => {
    const rows = iterating(
      {},
      [1, 2, 3].map((n) => flush().then(() => n)),
    )[Symbol.asyncIterator]();
    const input = {
      then: (resolve) => toArray(rows).then(resolve),
      [Symbol.asyncIterator]: () => rows,
    };
    expect(await valuesOf(input)).toEqual([1, 2, 3]);
  });

  test("iterates a library's promise of a page", async () => {
    class Page extends Promise {
      then(...callbacks) {
        return super.then(...callbacks);
      }
    }
    expect(await valuesOf(iterating(Page.resolve({}), [1]))).toEqual([1]);
  });

  test('iterates a query that gives none', async () => {
    expect(await valuesOf(new Query({ count: 1 }))).toEqual(['iterated']);
  });

  test('closes it when left, and its rejection is no stray', async () => {
    const [ending, source] = [gate(), lazy([1, 2, 3, 4, 5, 6, never()], { async: true })];
    const stray = await unhandledRejections(async () => {
      const call = read(Object.assign(ending.promise, source), {}, throwing('bad'));
      expect(await stateOf(call)).toEqual(rejected('bad'));
      ending.reject('killed');
      await flush();
    });
    expect([stray, source.closes]).toEqual([[], 1]);
  });

  test('fails if it rejects before it has given anything', async () => {
    const call = read(iterating(Promise.reject('not found'), [never()]), {}, String);
    expect(await stateOf(call)).toEqual(rejected('not found'));
  });
});
