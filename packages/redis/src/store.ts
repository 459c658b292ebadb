import { createHash } from 'node:crypto';
import { attempt, checkNumber, noop, refuse, startTimer, type Cancel } from '@erelong/core';
import { driverFor, type Driver, type RedisClient } from './client.js';
import { RedisUnavailableError } from './errors.js';
import { NAMESPACE } from './scripts/constants.js';

/** The options that every Redis limiter takes. */
export interface RedisOptions {
  /** How long Redis may take to answer before calls fail, in milliseconds. Default: 3000. */
  timeout?: number | undefined;
}

/** What `inspect` gives: how a limit stands, in all processes together. */
export interface RedisUsage {
  /** The permits that are taken, or what has been spent of the first rate. */
  held: number;
  /** What is left of that. */
  free: number;
  /** The calls in line. */
  waiting: number;
}

// As microseconds added to the present, this still fits the integers that a script can hold.
const LONGEST = 1e12;

/** Checks a span of time that the server has to count. */
export function checkSpan(helper: string, name: string, ms: number, least: number): number {
  if (checkNumber(helper, name, ms, least) > LONGEST)
    refuse(helper, name, `at most ${LONGEST}`, ms, RangeError);
  return ms;
}

/** Milliseconds as a script takes them. */
export const toMicroseconds = (ms: number): string => String(Math.ceil(ms * 1000));

// A timeout is counted in parts, so that a stall of this process uses up only one of them.
const TIMEOUT_PARTS = 4;
const RETRY_MS = 25;

/** Whether the same request may do better in a moment. Anything that is no answer from a server may. */
function isPassing(error: unknown): boolean {
  const code = /^[A-Z]{3,}\b/.exec((error as Partial<Error> | undefined)?.message ?? '')?.[0];
  return !code || /^(BUSY|TRYAGAIN|ASK|MOVED|LOADING|CLUSTERDOWN|MASTERDOWN|READONLY)$/.test(code);
}

const digests = new Map<string, string>();

function digestOf(script: string): string {
  if (!digests.has(script)) digests.set(script, createHash('sha1').update(script).digest('hex'));
  return digests.get(script)!;
}

/** The keys of one limiter, and the way to run scripts on them. */
export class Store {
  readonly driver: Driver;
  readonly #keys: string[];
  readonly timeout: number;
  /** Its kind and key, which are the same in every process. */
  readonly name: string;

  constructor(
    readonly helper: string,
    readonly client: RedisClient,
    kind: 'semaphore' | 'rate',
    key: string,
    { timeout = 3000 }: RedisOptions,
    moreParts: string[] = [],
  ) {
    this.driver = driverFor(helper, client);
    if (typeof key !== 'string' || !key) refuse(helper, 'key', 'a string that is not empty', key);
    // With the kind inside the braces, the hash tag is never empty, whatever the key.
    this.name = `${kind}:${key}`;
    const parts = ['state', 'held', 'line', ...moreParts];
    this.#keys = parts.map((part) => `${NAMESPACE}:{${this.name}}:${part}`);
    this.timeout = checkNumber(helper, 'timeout', timeout, 1);
  }

  /**
   * Runs `script`, again after a passing fault, or rejects with a {@link RedisUnavailableError} within
   * the timeout. The scripts are made to be sent twice.
   */
  run<Reply>(script: string, args: string[]): Promise<Reply> {
    return new Promise((resolve, reject) => {
      let isWanted = true;
      let lastError: unknown;
      let cancelTimeout: Cancel;
      const countDown = (parts: number) => {
        cancelTimeout = startTimer(this.timeout / TIMEOUT_PARTS, () => {
          if (parts > 1) return countDown(parts - 1);
          // One more timer lets an answer be read that came while the event loop was blocked.
          const cause = () => lastError ?? new Error(`No answer within ${this.timeout} ms`);
          cancelTimeout = startTimer(0, () => fail(cause()));
        });
      };
      const fail = (cause: unknown) => {
        isWanted = false;
        cancelTimeout();
        const detail = (cause as Partial<Error> | undefined)?.message || String(cause);
        reject(
          new RedisUnavailableError(`${this.helper}: Redis is unavailable: ${detail}`, { cause }),
        );
      };
      const succeed = (reply: unknown) => {
        cancelTimeout();
        resolve(reply as Reply);
      };
      const send = (isWhole = false) => {
        if (!isWanted) return;
        const { driver } = this;
        const [evaluate, text] = isWhole
          ? [driver.eval, script]
          : [driver.evalSha, digestOf(script)];
        attempt(evaluate, text, this.#keys, args).then(succeed, (error?: Error) => {
          if (error?.message?.includes('NOSCRIPT')) return send(true);
          if (!isPassing(error)) return fail(error);
          lastError = error;
          if (isWanted) startTimer(RETRY_MS, send);
        });
      };
      countDown(TIMEOUT_PARTS);
      send();
    });
  }

  /** Runs `script` whenever the client can, and whether or not the server still has it. */
  post(script: string, args: string[]): void {
    attempt(this.driver.eval, script, this.#keys, args).catch(noop);
  }
}
