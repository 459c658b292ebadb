import { createHash } from 'node:crypto';
import { attempt, checkNumber, noop, refuse, startTimer, type Cancel } from '@erelong/core';
import { driverFor, isPassing, type Driver, type RedisClient } from './client.js';
import { RedisUnavailableError } from './errors.js';
import { LONGEST, NAMESPACE } from './scripts/constants.js';
import { EXCHANGE } from './scripts/exchange.js';

/** The options that every Redis limiter takes. */
export interface RedisOptions {
  /** How long Redis may take to answer before calls fail, in milliseconds. Default: 3000. */
  timeout?: number | undefined;
}

/** Checks a span of time that the server has to count. */
export function checkSpan(helper: string, name: string, ms: number): number {
  if (checkNumber(helper, name, ms, 1) > LONGEST)
    refuse(helper, name, `at most ${LONGEST}`, ms, RangeError);
  return ms;
}

// A timeout is counted in parts, so that a stall of this process uses up only one of them.
const TIMEOUT_PARTS = 4;
const RETRY_MS = 25;

let digest: string | undefined;
/** How often each client has sent the whole script. */
const uploads = new WeakMap<RedisClient, number>();

/** The way to run the script on the keys of one limiter. */
export class Store {
  readonly driver: Driver;
  readonly timeout: number;
  /** Its kind and key, which are the same in every process. */
  readonly name: string;
  readonly #keys: string[];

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

  /** Runs the script, again after a passing fault, or rejects with a {@link RedisUnavailableError} within the timeout. */
  run(args: string[]): Promise<string> {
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
        resolve(String(reply));
      };
      const send = () => {
        if (!isWanted) return;
        this.#evaluate(args, () => isWanted).then(succeed, (error: unknown) => {
          if (!isPassing(error)) return fail(error);
          lastError = error;
          if (isWanted) startTimer(RETRY_MS, send);
        });
      };
      send();
      countDown(TIMEOUT_PARTS);
    });
  }

  /** Runs the script whenever the client can. */
  post(args: string[]): void {
    this.#evaluate(args, () => true).catch(noop);
  }

  /** Of a burst that finds the server without the script, one sends it. The others follow that one on the connection. */
  #evaluate(args: string[], isWanted: () => boolean): Promise<unknown> {
    const { client, driver } = this;
    const uploadsBefore = uploads.get(client);
    digest ??= createHash('sha1').update(EXCHANGE).digest('hex');
    return attempt(driver.evalSha, digest, this.#keys, args).catch((error?: Error) => {
      if (!error?.message?.includes('NOSCRIPT') || !isWanted()) throw error as unknown;
      if (uploads.get(client) !== uploadsBefore) return this.#evaluate(args, isWanted);
      uploads.set(client, (uploadsBefore ?? 0) + 1);
      return driver.eval(EXCHANGE, this.#keys, args);
    });
  }
}
