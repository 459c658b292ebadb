// Warnings about options and stages that were probably meant to do something. Programs may pass extra keys, so
// nothing throws. Production bundles drop this file: see `advise`.
import type { Limit } from '../limiters/limit.js';

/** A helper's options, and what other libraries' words for them should be. */
type Vocabulary = [options: string, foreign?: Record<string, string>];

const LIMIT = { limit: 'concurrency', concurrent: 'concurrency', maxConcurrent: 'concurrency' };
const WAIT = { timeout: 'maxWait', acquireTimeout: 'maxWait' };
const IN_ORDER = { priority: 'a queue with this as its limiter' };
const UNREF = { unref: 'ref: false' };
const RUN = 'signal weight cost maxWait';

const collection: Vocabulary = [
  'signal concurrency chunk limiter cost weight errors onProgress',
  {
    ...LIMIT,
    parallel: 'concurrency',
    stopOnError: "errors: 'collect'",
    timeout: 'limiter: withDeadline(ms)',
    retries: 'limiter: withRetry({ retries })',
  },
];

const retry: Vocabulary = [
  `${RUN} retries delay retryable onRetry maxElapsed ref`,
  {
    shouldRetry: 'retryable',
    errorFilter: 'retryable',
    retryIf: 'retryable',
    onFailedAttempt: 'onRetry',
    maxRetryTime: 'maxElapsed',
    maxRetries: 'retries',
    maxAttempts: 'retries',
    attempts: 'retries',
    numOfAttempts: 'retries',
    times: 'retries',
    forever: 'retries: Infinity',
    ...UNREF,
    interval: 'delay',
    backoff: 'delay: backoff()',
    factor: 'delay: backoff({ factor })',
    minTimeout: 'delay: backoff({ initial })',
    maxTimeout: 'delay: backoff({ max })',
    randomize: 'delay: backoff({ jitter })',
  },
];

const deadline: Vocabulary = [
  `${RUN} error grace`,
  { message: 'error', fallback: '.catch() on the call' },
];

const rate: Vocabulary = [
  `${RUN} limit interval unit burst remaining resetIn timeout`,
  {
    ...IN_ORDER,
    intervalCap: 'limit',
    points: 'limit',
    tokensPerInterval: 'limit',
    reservoir: 'limit',
    duration: 'interval',
    windowMs: 'interval',
    minTime: 'interval',
  },
];

const lease: Vocabulary = [
  `${RUN} lease timeout`,
  { ...IN_ORDER, lockTimeout: 'lease', ttl: 'lease', acquireTimeout: 'maxWait' },
];

const VOCABULARIES: Record<string, Vocabulary> = {
  'all each every filter find flatMap forEach map mapValues settle some times': collection,
  mapIterable: [
    `${collection[0]} buffer ordered`,
    { ...collection[1], backpressure: 'buffer', highWaterMark: 'buffer', preserveOrder: 'ordered' },
  ],
  'retry withRetry': retry,
  backoff: [
    'initial factor max jitter',
    {
      minTimeout: 'initial',
      initialDelay: 'initial',
      maxTimeout: 'max',
      maxDelay: 'max',
      exponent: 'factor',
      randomize: 'jitter',
    },
  ],
  parseRetryAfter: ['date max'],
  'deadline withDeadline': deadline,
  'semaphore mutex': [RUN, { ...WAIT, ...IN_ORDER }],
  // These pass their options on, perhaps to a limiter that has priorities.
  'keyed policy': [RUN, WAIT],
  'rateLimit redisRateLimit': rate,
  'redisSemaphore redisMutex': lease,
  adaptive: [`${RUN} initial min max isOverload slow`, { ...WAIT, ...IN_ORDER }],
  circuitBreaker: [
    `${RUN} threshold cooldown isFailure onStateChange failureRate window minimum`,
    {
      resetTimeout: 'cooldown',
      halfOpenAfter: 'cooldown',
      errorThresholdPercentage: 'failureRate',
      rollingCountTimeout: 'window',
      volumeThreshold: 'minimum',
      errorFilter: 'isFailure',
      timeout: 'a policy with withDeadline(ms)',
    },
  ],
  queue: [
    `${RUN} concurrency capacity limiter timeout grace paused onError priority perKey key`,
    {
      ...LIMIT,
      intervalCap: 'limiter: rateLimit({ limit, interval })',
      interval: 'limiter: rateLimit({ limit, interval })',
      minTime: 'limiter: rateLimit({ limit, interval })',
      autoStart: 'paused',
      highWater: 'capacity',
    },
  ],
  funnel: ['concurrency onEmpty', LIMIT],
  memoize: [
    'key ttl stale max',
    {
      maxAge: 'ttl',
      expires: 'ttl',
      cacheKey: 'key',
      resolver: 'key',
      normalizer: 'key',
      maxSize: 'max',
      allowStale: 'stale',
      staleWhileRevalidate: 'stale',
    },
  ],
  batch: [
    'signal maxSize wait ref group',
    { ...UNREF, maxBatchSize: 'maxSize', batchScheduleFn: 'wait' },
  ],
  debounce: ['maxWait leading', { before: 'leading', immediate: 'leading' }],
  'delay delayChain delayUntil': ['signal ref', UNREF],
  poll: ['signal interval timeout', { delay: 'interval', intervalBetweenAttempts: 'interval' }],
  'whilst doWhilst': ['signal initial delay maxIterations', { interval: 'delay' }],
  nextEvent: ['signal filter rejectOn timeout', { rejectionEvents: 'rejectOn' }],
  scope: ['signal background'],
  channel: ['signal capacity overflow', { highWaterMark: 'capacity', buffer: 'capacity' }],
  merge: ['signal concurrency', LIMIT],
  chunks: ['signal size wait ref', { ...UNREF, maxSize: 'size', maxWait: 'wait', timeout: 'wait' }],
  'any atLeast props quorum race reduce': ['signal'],
};

const EVERYWHERE: Record<string, string> = { abortSignal: 'signal', cancelToken: 'signal' };

/** How many letters must be added, dropped, changed or swapped with a neighbour to get from `a` to `b`. */
function distance(a: string, b: string, most: number): number {
  if (a === b) return 0;
  if (most === 0 || Math.abs(a.length - b.length) > most) return Infinity;
  if (a[0] === b[0]) return distance(a.slice(1), b.slice(1), most);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  const after = (fromA: number, fromB: number) =>
    distance(a.slice(fromA), b.slice(fromB), most - 1);
  return 1 + Math.min(after(1, 0), after(0, 1), after(1, 1), isSwap ? after(2, 2) : Infinity);
}

function isNearMiss(name: string, option: string): boolean {
  const most = option.length > 8 ? 2 : 1;
  return distance(name.toLowerCase(), option.toLowerCase(), most) <= most;
}

function meaningOf(helper: string, name: string): string | undefined {
  const [options, foreign] =
    Object.entries(VOCABULARIES).find(([helpers]) => helpers.split(' ').includes(helper))?.[1] ??
    [];
  const known = options?.split(' ') ?? [];
  if (known.includes(name)) return;
  const words = new Map(Object.entries({ ...EVERYWHERE, ...foreign }));
  return words.get(name) ?? known.find((option) => isNearMiss(name, option));
}

/** By helper, the names that need no second look. */
const seenBy = /* @__PURE__ */ new Map<string, Set<string>>();

/** Warns of a misspelt option, another library's word for one, or a signal in place of options. */
function lookAtOptions(helper: string, options: object): void {
  if (!seenBy.has(helper)) seenBy.set(helper, new Set());
  const seen = seenBy.get(helper)!;
  for (const name in options) {
    if (name === 'aborted' && 'addEventListener' in options) {
      warnOnce(`${helper}: a signal is not options. Pass { signal }.`);
    }
    if (seen.has(name)) continue;
    const meant = meaningOf(helper, name);
    if (meant) warnOnce(`${helper}: there is no option "${name}". Use ${meant}.`);
    // Names that come from data could fill this without end.
    if (seen.size < 200) seen.add(name);
  }
}

const said = /* @__PURE__ */ new Set<string>();

function warnOnce(message: string): void {
  if (!said.has(message)) console.warn(message);
  said.add(message);
}

/** A limit after a deadline takes a timeout for an abort by its caller, which counts for nothing. */
function lookAtStages(stages: readonly Limit[]): void {
  const kinds = stages.map(({ kind }) => kind);
  if (!kinds.includes('deadline')) return;
  const later = kinds.slice(kinds.lastIndexOf('deadline'));
  const blind = later.find((kind) => kind === 'breaker' || kind === 'adaptive');
  if (!blind) return;
  const name = blind === 'breaker' ? 'circuitBreaker' : blind;
  warnOnce(`policy: ${name} sees no timeout of a deadline before it. List withDeadline last.`);
}

function lookAtLimiterInsideKeys(limit: Limit | undefined): void {
  if (!limit || !(limit.stages ?? [limit]).some(({ kind }) => kind === 'retry')) return;
  warnOnce("queue: a retry in limiter passes no key's limit. List withRetry in perKey's policy.");
}

/** Each of these looks at what a helper was given, and warns once of each mistake. */
export const mistakes = {
  options: lookAtOptions,
  stages: lookAtStages,
  limiterInsideKeys: lookAtLimiterInsideKeys,
};
