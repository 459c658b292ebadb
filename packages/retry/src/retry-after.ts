const SECONDS = /^\d+(\.\d+)?$/;
// `Date.parse` makes a date of almost anything. All three forms of an HTTP date start and end like this.
const HTTP_DATE = /^[a-z]{3,9},? .*\d\d:\d\d:\d\d (GMT|UTC|[+-]\d{4}|(\d{4}))$/i;

/**
 * The milliseconds that a `Retry-After` header asks for, in seconds or as an HTTP date. It is never
 * negative, and `undefined` for a header that is missing or unreadable, which as a `delay` takes the
 * default backoff.
 *
 * @example
 * const wait = parseRetryAfter(response.headers.get('retry-after'));
 */
export function parseRetryAfter(header: string | number | null | undefined): number | undefined {
  const text = String(header).trim();
  if (SECONDS.test(text)) return Math.round(Number(text) * 1000);
  const date = HTTP_DATE.exec(text);
  if (!date) return undefined;
  // The form that ends in its year names no zone, and means GMT.
  const ms = Date.parse(date[2] ? `${text} GMT` : text) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}
