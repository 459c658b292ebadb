import {
  backoff,
  circuitBreaker,
  CircuitOpenError,
  deadline,
  rateLimit,
  retry,
  times,
} from 'erelong';

class HttpError extends Error {
  constructor({ url, status }) {
    super(`${url} answered ${status}`);
    this.status = status;
  }
}

/** Fetches records 0 to `count - 1` from a rate-limited API that has outages. */
export function fetchRecords(origin, count, { onStateChange, signal } = {}) {
  const rate = rateLimit({ limit: 50, interval: 125 });
  const breaker = circuitBreaker({
    threshold: 5,
    cooldown: 200,
    // Being told to slow down is no sign that the service is broken.
    isFailure: (error) => !(error.status < 500),
    onStateChange,
  });

  async function get(id, { signal }) {
    const response = await fetch(`${origin}/records/${id}`, { signal });
    const body = await response.text();
    if (response.status === 429)
      rate.pause(1000 * Number(response.headers.get('retry-after') ?? 1));
    if (!response.ok) throw new HttpError(response);
    return JSON.parse(body);
  }

  // The breaker is outermost, so that a refused call spends none of the rate. The deadline is
  // innermost, so that it times the request alone, and the breaker counts it as a failure.
  const getOnce = (id, context) =>
    breaker.run(
      (context) =>
        rate.run((context) => deadline((context) => get(id, context), 2000, context), context),
      context,
    );

  const wait = backoff({ initial: 20, max: 500 });
  const policy = {
    retries: Infinity,
    maxElapsed: 60_000,
    retryable: (error) => error.status === 429 || !(error.status < 500),
    delay: (attempt, error) =>
      wait(attempt) + (error instanceof CircuitOpenError ? error.retryAfter : 0),
  };

  return times(count, { concurrency: 16, signal }, (id, { signal }) =>
    retry({ ...policy, signal }, (context) => getOnce(id, context)),
  );
}
