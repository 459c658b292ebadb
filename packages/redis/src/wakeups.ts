import { randomBytes } from 'node:crypto';
import { startTimer, type Cancel } from '@erelong/core';
import type { Driver, RedisClient } from './client.js';
import { NAMESPACE } from './scripts.js';

// Under contention one wait follows another, and each would otherwise open a connection.
const LINGER = 250;

/** The channel on which the limiters of one client hear that their turn has come. */
export class Wakeups {
  static readonly #byClient = new WeakMap<RedisClient, Wakeups>();

  readonly #id = randomBytes(8).toString('hex');
  readonly #listeners = new Map<string, () => void>();
  readonly #driver: Driver;
  #owners = 0;
  #unsubscribe: Cancel | undefined;
  #cancelClosing: Cancel | undefined;

  private constructor(driver: Driver) {
    this.#driver = driver;
  }

  static of(client: RedisClient, driver: Driver): Wakeups {
    if (!this.#byClient.has(client)) this.#byClient.set(client, new Wakeups(driver));
    return this.#byClient.get(client)!;
  }

  /** A name, unique in the world, from which a script can tell this channel. */
  createOwner(): string {
    return `${this.#id}.${++this.#owners}`;
  }

  /** Calls `listener` whenever `owner` should ask again. The connection is open only while someone listens. */
  listen(owner: string, listener: () => void): Cancel {
    this.#listeners.set(owner, listener);
    this.#cancelClosing?.();
    this.#unsubscribe ??= this.#driver.subscribe(
      `${NAMESPACE}:wake:${this.#id}`,
      (woken) => this.#listeners.get(woken)?.(),
      // Any of them may have been woken before the subscription stood.
      () => [...this.#listeners.values()].forEach((wake) => wake()),
    );
    return () => {
      this.#listeners.delete(owner);
      if (this.#listeners.size === 0)
        this.#cancelClosing = startTimer(LINGER, () => this.#close(), false);
    };
  }

  #close(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
