import {
  backoff,
  circuitBreaker,
  CircuitOpenError,
  parseRetryAfter,
  policy,
  rateLimit,
  times,
  withDeadline,
  withRetry,
} from 'erelong';
import type { CircuitState, Progress, Rate, RateContext } from 'erelong';

/** What the service's documentation says. A rate with a `burst` is a bucket. */
export interface Quotas {
  requests: Rate;
  tokens: Rate;
  mostTokensPerRecord: number;
}

interface ApiRecord {
  id: number;
  name: string;
  tokens?: number;
}

interface FetchOptions {
  onProgress?: (progress: Progress) => void;
  onStateChange?: (state: CircuitState) => void;
  signal?: AbortSignal;
}

/** How much longer one request may take to reach the server than another. */
const JITTER_MS = 120;
/** No header stops the client for longer than this. */
const LONGEST_WAIT_MS = 120_000;

/** The milliseconds that a header asks for, in seconds or as a moment on the server's clock. */
const waitIn = (headers: Headers, name: string, max: number) =>
  parseRetryAfter(headers.get(name), { date: headers.get('date'), max });

class HttpError extends Error {
  readonly status: number;
  readonly retryAfter: number | undefined;

  constructor({ url, status, headers }: Response) {
    super(`${url} answered ${status}`);
    this.status = status;
    this.retryAfter = waitIn(headers, 'retry-after', LONGEST_WAIT_MS);
  }
}

/** The status of the answer, or 500 for anything else that went wrong. */
const statusOf = (error: unknown) => (error instanceof HttpError ? error.status : 500);

const askedWait = (error: unknown) =>
  error instanceof HttpError || error instanceof CircuitOpenError ? (error.retryAfter ?? 0) : 0;

/** We count a request as it leaves and the server as it arrives, so the network can bunch them up. `most` is what one may take. */
function withMargin({ limit, interval, burst }: Rate, most: number): Rate {
  if (!burst) return { limit, interval: interval + JITTER_MS };
  const smaller = burst - (limit * JITTER_MS) / interval;
  if (smaller >= most) return { limit, interval, burst: smaller };
  // A bucket with nothing to spare is left to fill between bursts.
  return { limit: burst, interval: (burst * interval) / limit + JITTER_MS };
}

/** What the headers say of one quota, of which a request takes `most` at most. */
function quotasIn(headers: Headers, name: string, { interval, burst }: Rate, most: number) {
  const remaining = parseFloat(headers.get(`x-ratelimit-remaining-${name}`) ?? '');
  if (!(remaining >= 0)) return [];
  // A bucket fills long before its reset, so only its level counts.
  if (burst) return [{ remaining }];
  const longest = Math.min(interval, LONGEST_WAIT_MS);
  // A reset in another form, such as `1m30s`, is taken to be as late as it could be. That is slower, so parse yours.
  const resetIn = waitIn(headers, `x-ratelimit-reset-${name}`, longest) ?? longest;
  // The reset of a sliding window may free only a little, so one request goes ahead to find out.
  const scout = { remaining: remaining + most, resetIn: resetIn + longest / 30 };
  return [{ remaining, resetIn }, scout];
}

/**
 * Fetches records 0 to `count - 1` from an API that meters requests and tokens, and has outages. It
 * rejects if the API refuses a record for good, or is down for several minutes.
 */
export function fetchRecords(
  origin: string,
  count: number,
  quotas: Quotas,
  options: FetchOptions = {},
) {
  const { onProgress, onStateChange, signal } = options;
  const { requests, tokens, mostTokensPerRecord: most } = quotas;
  const rate = rateLimit([
    withMargin(requests, 1),
    { ...withMargin(tokens, most), unit: 'tokens' },
  ]);
  const wait = backoff({ initial: 20 });
  const api = policy(
    withRetry({
      retries: 30,
      retryable: (error) => statusOf(error) === 429 || statusOf(error) >= 500,
      delay: (attempt, error) => askedWait(error) + wait(attempt),
    }),
    // Being told to slow down is no sign that the service is broken.
    circuitBreaker({ cooldown: 100, isFailure: (error) => statusOf(error) >= 500, onStateChange }),
    rate,
    withDeadline(10_000, { grace: 1000 }),
  );

  async function get(id: number, { signal, charge, sync }: RateContext) {
    const response = await fetch(`${origin}/records/${id}`, { signal });
    const { headers } = response;
    // Others may use the same quota.
    for (const quota of quotasIn(headers, 'requests', requests, 1)) sync(quota);
    for (const quota of quotasIn(headers, 'tokens', tokens, most))
      sync({ ...quota, unit: 'tokens' });
    if (response.ok) {
      const record = (await response.json()) as ApiRecord;
      charge({ tokens: record.tokens });
      return record;
    }

    const error = new HttpError(response);
    if (error.status === 429) rate.pause(error.retryAfter ?? 1000);
    // After the pause, since a refund lets others start.
    charge({ tokens: 0 });
    response.body?.cancel().catch(() => {});
    throw error;
  }

  // What a record costs is known only from the reply, so each call sets aside the most that it could.
  const cost = { tokens: most };
  return times(count, get, { concurrency: 50, limiter: api, cost, onProgress, signal });
}
