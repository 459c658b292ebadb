import {
  backoff,
  circuitBreaker,
  CircuitOpenError,
  policy,
  rateLimit,
  times,
  withDeadline,
  withRetry,
} from 'erelong';
import type { CircuitState, Context } from 'erelong';

class HttpError extends Error {
  readonly status: number;

  constructor({ url, status }: Response) {
    super(`${url} answered ${status}`);
    this.status = status;
  }
}

const isRefusal = (error: unknown) => error instanceof HttpError && error.status < 500;

interface FetchOptions {
  onStateChange?: (state: CircuitState) => void;
  signal?: AbortSignal;
}

/** Fetches records 0 to `count - 1` from a rate-limited API that has outages. */
export function fetchRecords(origin: string, count: number, options: FetchOptions = {}) {
  const { onStateChange, signal } = options;
  const rate = rateLimit({ limit: 50, interval: 125 });
  const wait = backoff({ initial: 20, max: 500 });
  const api = policy(
    withRetry({
      retries: Infinity,
      maxElapsed: 60_000,
      retryable: (error) => !isRefusal(error) || (error as HttpError).status === 429,
      delay: (attempt, error) =>
        wait(attempt) + (error instanceof CircuitOpenError ? error.retryAfter : 0),
    }),
    // Being told to slow down is no sign that the service is broken.
    circuitBreaker({ cooldown: 200, isFailure: (error) => !isRefusal(error), onStateChange }),
    rate,
    withDeadline(2000),
  );

  async function get(id: number, context: Context) {
    const response = await fetch(`${origin}/records/${id}`, context);
    const body = await response.text();
    if (response.status === 429)
      rate.pause(1000 * Number(response.headers.get('retry-after') ?? 1));
    if (!response.ok) throw new HttpError(response);
    return JSON.parse(body) as { id: number; name: string };
  }

  return times(count, { concurrency: 16, limiter: api, signal }, get);
}
