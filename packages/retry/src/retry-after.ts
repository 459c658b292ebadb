import { checkNumber, checkOptions } from '@erelong/core';

const NUMBER = /^\d+(\.\d+)?$/;
// `Date.parse` makes a date of almost anything. All three forms of an HTTP date start and end like this.
const HTTP_DATE = /^[a-z]{3,9},? .*\d\d:\d\d:\d\d (GMT|UTC|[+-]\d{4}|(\d{4}))$/i;
// Nobody asks for a wait of 31 years, or names a moment in the year 33658.
const LEAST_UNIX_SECONDS = 1e9;
const LEAST_UNIX_MS = 1e12;

/** The options of {@link parseRetryAfter}. */
interface RetryAfterOptions {
  /** The reply's `Date` header. A moment is read against it, since our clock may differ. Default: our clock. */
  date?: string | null | undefined;
  /** The most milliseconds to give. Default: `Infinity`. */
  max?: number | undefined;
}

function parseDate(text: string): number {
  const date = HTTP_DATE.exec(text);
  // The form that ends in its year names no zone, and means GMT.
  return date ? Date.parse(date[2] ? `${text} GMT` : text) : NaN;
}

function waitFor(text: string, present: number): number {
  if (!NUMBER.test(text)) return parseDate(text) - present;
  const number = Number(text);
  if (number < LEAST_UNIX_SECONDS) return number * 1000;
  return (number < LEAST_UNIX_MS ? number * 1000 : number) - present;
}

/**
 * The milliseconds that a `Retry-After` header asks for: in seconds, as an HTTP date, or from 10⁹ up as
 * a Unix time. It is `undefined` for a header that is missing or unreadable, and never negative. It can
 * be 0, so add a backoff to it.
 *
 * @example
 * const wait = parseRetryAfter(headers.get('retry-after'), { date: headers.get('date'), max: 60_000 });
 */
export function parseRetryAfter(
  header: string | number | null | undefined,
  options?: RetryAfterOptions,
): number | undefined;
/** As the callback of `map` or `Array.from`. */
export function parseRetryAfter(
  header: string | number | null | undefined,
  index: number,
  headers?: readonly unknown[],
): number | undefined;
export function parseRetryAfter(header: unknown, options?: RetryAfterOptions | number) {
  const given = typeof options === 'object' ? options : undefined;
  const { date, max = Infinity } = checkOptions('parseRetryAfter', given);
  checkNumber('parseRetryAfter', 'max', max);
  const ms = waitFor(String(header).trim(), parseDate(String(date).trim()) || Date.now());
  return Number.isNaN(ms) ? undefined : Math.min(max, Math.max(0, Math.round(ms)));
}
