import * as erelong from 'erelong';

const { map, memoize, mutex, queue, retry } = erelong;
let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));

test.each([
  [
    () => map([], { concurency: 2 }, String),
    'map: there is no option "concurency". Use concurrency.',
  ],
  [() => map([], { Signal: 1 }, String), 'map: there is no option "Signal". Use signal.'],
  [() => erelong.delay(0, 0, { singal: 1 }), 'delay: there is no option "singal". Use signal.'],
  [
    () => erelong.all([], { stopOnError: false }),
    `all: there is no option "stopOnError". Use errors: 'collect'.`,
  ],
  [() => memoize(String, { maxAge: 5 }), 'memoize: there is no option "maxAge". Use ttl.'],
  [
    () => retry(String, { shouldRetry: String }),
    'retry: there is no option "shouldRetry". Use retryable.',
  ],
  [
    () => queue({ intervalCap: 1 }),
    'queue: there is no option "intervalCap". Use limiter: rateLimit({ limit, interval }).',
  ],
  [() => retry(String, { unref: true }), 'retry: there is no option "unref". Use ref: false.'],
  ...[
    ['mutex', mutex()],
    ['semaphore', erelong.semaphore(2)],
    ['rateLimit', erelong.rateLimit([])],
    ['adaptive', erelong.adaptive()],
  ].map(([name, limiter]) => [
    () => limiter.run(String, { priority: 1 }),
    `${name}: there is no option "priority". Use a queue with this as its limiter.`,
  ]),
  [
    () => mutex().acquire(new AbortController().signal),
    'mutex: a signal is not options. Pass { signal }.',
  ],
])('warns once, and goes on: %#', async (call, message) => {
  await call();
  await call();
  expect(warn.mock.calls).toEqual([[message]]);
});

test('other keys, and the members of a context, are met with silence', async () => {
  await retry(String, { entries: 1, name: 'mine', constructor: 1, aborted: false });
  await erelong.scope((context) => retry((inner) => erelong.delay(0, 0, { ...inner }), context));
  expect(warn).not.toHaveBeenCalled();
});

describe('stages', () => {
  const { adaptive, circuitBreaker, keyed, policy, withDeadline, withRetry } = erelong;

  test('in the right place get none', () => {
    policy(withDeadline(50), withRetry(), circuitBreaker(), adaptive(), withDeadline(5));
    queue({ limiter: withRetry() });
    queue({ perKey: keyed(() => withRetry()), limiter: mutex() });
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    [() => policy(withDeadline(5), circuitBreaker()), /^policy: circuitBreaker sees no timeout/],
    [
      () => policy(withDeadline(5), policy(mutex(), adaptive())),
      /^policy: adaptive sees no timeout/,
    ],
    [
      () => queue({ perKey: keyed(mutex), limiter: policy(withRetry()) }),
      /^queue: a retry in limiter/,
    ],
  ])('in the wrong place get one warning: %#', (create, message) => {
    create();
    create();
    expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
  });
});
