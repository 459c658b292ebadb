import { createHash } from 'node:crypto';
import { attempt, checkNumber, noop, refuse, startTimer } from '@erelong/core';
import { driverFor, type Driver, type RedisClient } from './client.js';
import { RedisUnavailableError } from './errors.js';
import { NAMESPACE } from './scripts.js';

/** The options that every Redis limiter takes. */
export interface RedisOptions {
  /** How long Redis may take to answer before calls fail, in milliseconds. Default: 3000. */
  timeout?: number | undefined;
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

const digests = new Map<string, string>();

function digestOf(script: string): string {
  if (!digests.has(script)) digests.set(script, createHash('sha1').update(script).digest('hex'));
  return digests.get(script)!;
}

/** The keys of one limiter, and the way to run scripts on them. */
export class Store {
  readonly driver: Driver;
  readonly #keys: string[];
  readonly #timeout: number;

  constructor(
    readonly helper: string,
    readonly client: RedisClient,
    kind: 'semaphore' | 'rate',
    key: string,
    { timeout = 3000 }: RedisOptions,
  ) {
    this.driver = driverFor(helper, client);
    if (typeof key !== 'string' || !key) refuse(helper, 'key', 'a string that is not empty', key);
    // With the kind inside the braces, the hash tag is never empty, whatever the key.
    this.#keys = ['state', 'held', 'line'].map((name) => `${NAMESPACE}:{${kind}:${key}}:${name}`);
    this.#timeout = checkNumber(helper, 'timeout', timeout, 1);
  }

  /** Runs `script`, or rejects with a {@link RedisUnavailableError} within the timeout. */
  run<Reply>(script: string, args: string[]): Promise<Reply> {
    return new Promise((resolve, reject) => {
      let isWanted = true;
      const fail = (cause: unknown) => {
        isWanted = false;
        cancel();
        const detail = (cause as Partial<Error> | undefined)?.message || String(cause);
        reject(
          new RedisUnavailableError(`${this.helper}: Redis is unavailable: ${detail}`, { cause }),
        );
      };
      // The second timer lets an answer be read that came while the event loop was blocked.
      let cancel = startTimer(this.#timeout, () => {
        cancel = startTimer(0, () => fail(new Error(`No answer within ${this.#timeout} ms`)));
      });
      const succeed = (reply: unknown) => {
        cancel();
        resolve(reply as Reply);
      };
      const { driver } = this;
      attempt(driver.evalSha, digestOf(script), this.#keys, args).then(succeed, (error?: Error) => {
        if (!isWanted || !error?.message?.includes('NOSCRIPT')) return fail(error);
        attempt(driver.eval, script, this.#keys, args).then(succeed, fail);
      });
    });
  }

  /** Runs `script` whenever the client can, and whether or not the server still has it. */
  post(script: string, args: string[]): void {
    attempt(this.driver.eval, script, this.#keys, args).catch(noop);
  }
}
