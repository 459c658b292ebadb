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
import type { CircuitState, Progress, RateContext } from 'erelong';
import { QUOTAS } from './server.js';

interface FetchOptions {
  onProgress?: (progress: Progress) => void;
  onStateChange?: (state: CircuitState) => void;
  signal?: AbortSignal;
}

class HttpError extends Error {
  readonly status: number;

  constructor({ url, status }: Response) {
    super(`${url} answered ${status}`);
    this.status = status;
  }
}

/** The status of the answer, or 500 for anything that went wrong before there was one. */
const statusOf = (error: unknown) => (error instanceof HttpError ? error.status : 500);

/** Fetches records 0 to `count - 1` from an API that meters requests and tokens, and has outages. */
export function fetchRecords(origin: string, count: number, options: FetchOptions = {}) {
  const { onProgress, onStateChange, signal } = options;
  // Our bursts are smaller than the server's, since the network can bunch requests up.
  const rate = rateLimit([
    { limit: QUOTAS.requests.perSecond, interval: 1000, burst: 60 },
    { limit: QUOTAS.tokens.perSecond, interval: 1000, burst: 1800, unit: 'tokens' },
  ]);
  const wait = backoff({ initial: 20, max: 500 });
  const api = policy(
    withRetry({
      retries: Infinity,
      maxElapsed: 60_000,
      retryable: (error) => statusOf(error) === 429 || statusOf(error) >= 500,
      delay: (attempt, error) =>
        wait(attempt) + (error instanceof CircuitOpenError ? error.retryAfter : 0),
    }),
    // Being told to slow down is no sign that the service is broken.
    circuitBreaker({ cooldown: 100, isFailure: (error) => statusOf(error) >= 500, onStateChange }),
    rate,
    withDeadline(2000),
  );

  async function get(id: number, { signal, charge }: RateContext) {
    const response = await fetch(`${origin}/records/${id}`, { signal });
    const { headers, status } = response;
    const body = await response.text();
    if (status === 429) rate.pause(parseRetryAfter(headers.get('retry-after')) ?? 1000);
    if (!response.ok) {
      charge({ tokens: 0 });
      throw new HttpError(response);
    }

    const record = JSON.parse(body) as { id: number; name: string; tokens: number };
    charge({ tokens: record.tokens });
    rate.sync({
      unit: 'tokens',
      remaining: Number(headers.get('x-tokens-remaining')),
      resetIn: Number(headers.get('x-tokens-reset-ms')),
    });
    return record;
  }

  // What a record costs is known only from the reply, so each call sets aside the most that it could.
  const cost = { tokens: QUOTAS.mostTokensPerRecord };
  return times(count, get, { concurrency: 16, limiter: api, cost, onProgress, signal });
}
