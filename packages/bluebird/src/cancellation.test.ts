import original from 'bluebird';
import { after, compare, echo, fails, heapGrowth, range } from '#testing';
import main from './index.js';

const [ours, theirs] = [main, original].map((library) => {
  const copy = library.getNewLibraryCopy();
  copy.config({ cancellation: true, warnings: false });
  return copy;
});

/** Runs `use` with a log, and a way to make promises that write in it when they are cancelled. */
const logged = (use) => async (P) => {
  const log = [];
  const hung = (name) => new P((_resolve, _reject, onCancel) => onCancel(() => log.push(name)));
  await use(P, hung, log);
  await after(50);
  return log;
};

compare({ ours, theirs }, [
  [
    'of the handlers, only finally runs, after the hook',
    logged((P, hung, log) => {
      const note = (name) => () => void log.push(name);
      const last = hung('hook').then(note('then')).catch(note('catch')).finally(note('finally'));
      last.cancel();
      log.push(last.isCancelled());
    }),
    [true, 'hook', 'finally'],
  ],
  [
    'a source is cancelled when its last consumer is',
    logged(async (P, hung, log) => {
      const source = hung('source');
      const [first, second] = [source.then(echo), source.then(echo)];
      first.cancel();
      await after(1);
      log.push(source.isCancelled());
      second.break();
    }),
    [false, 'source'],
  ],
  [
    'it reaches a promise that a handler returned',
    logged(async (P, hung) => {
      const outer = P.resolve().then(() => hung('inner'));
      await after(1);
      outer.cancel();
    }),
    ['inner'],
  ],
  [
    'a timeout cancels the work',
    logged((P, hung) => hung('work').timeout(5).catch(echo)),
    ['work'],
  ],
  [
    'a delay lets go of its timer',
    async (P) => {
      P.delay(1000).cancel();
      await after(1);
      return jest.getTimerCount();
    },
    0,
  ],
  ...['all', 'any', 'allSettled'].map((name) => [
    `${name} cancels its items`,
    logged((P, hung) => void P[name]([hung('a'), hung('b')]).cancel()),
    ['a', 'b'],
  ]),
  ...['map', 'filter', 'mapSeries', 'each'].map((name) => [
    `${name} cancels what its callback gave, and starts no more`,
    logged(async (P, hung) => {
      const call = P[name](['a', 'b'], hung, { concurrency: 1 });
      await after(1);
      call.cancel();
    }),
    ['a'],
  ]),
  [
    'a coroutine runs its finally blocks',
    logged(
      (P, hung, log) =>
        void P.coroutine(function* () {
          try {
            yield hung('yielded');
          } finally {
            yield P.delay(1);
            log.push('finally');
          }
        })().cancel(),
    ),
    ['yielded', 'finally'],
  ],
  [
    'using disposes',
    logged(async (P, hung, log) => {
      const resource = P.resolve('resource').disposer((name) => log.push(name));
      const use = P.using(resource, () => hung('use'));
      await after(1);
      use.cancel();
    }),
    ['use', 'resource'],
  ],
  [
    'whoever comes afterwards is rejected',
    (P) => {
      const promise = new P(() => {});
      promise.cancel();
      return promise.then(echo);
    },
    fails('late cancellation observer'),
  ],
]);

test('one copy has it without the others', () => {
  const argumentCount = (P) => new P((...args) => args[0](args.length)).value();
  expect([argumentCount(ours), argumentCount(main)]).toEqual([3, 2]);
});

describe.each([main, ours])('recursion through then (%#)', (P) => {
  test('takes constant memory', async () => {
    let [poller, reached] = [];
    const round = (n) =>
      n ? new P((resolve) => setImmediate(resolve, n - 1)).then(round) : new P(reached);
    const growth = await heapGrowth(
      () => new Promise((resolve) => ([reached, poller] = [resolve, round(30_000)])),
    );
    expect([poller.isPending(), growth < 1e6]).toEqual([true, true]);
  });

  test('still settles a round that someone kept', async () => {
    const rounds = [];
    const round = (n) => n && rounds[rounds.push(P.delay(0, n - 1).then(round)) - 1];
    await round(5);
    expect(await P.all(rounds)).toEqual([0, 0, 0, 0, 0]);
  });

  test('takes no stack, however deep promises follow each other', async () => {
    const { promise, resolve } = P.defer();
    const outermost = range(50_000).reduce((inner) => new P((follow) => follow(inner)), promise);
    resolve('done');
    expect(await outermost).toBe('done');
  });
});
