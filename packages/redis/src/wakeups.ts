import { randomBytes } from 'node:crypto';
import { startTimer, type Cancel } from '@erelong/core';
import type { Driver, RedisClient } from './client.js';
import { NAMESPACE } from './scripts/constants.js';

// Under contention one wait follows another, and each would otherwise open a connection.
const LINGER = 250;

/** Is given a call's name and token if it has been admitted, and otherwise nothing. */
type Listener = (id?: string, token?: string) => void;

/** The channel on which the limiters of one client hear that their turn has come. */
export class Wakeups {
  static readonly #byClient = new WeakMap<RedisClient, Wakeups>();

  /** Whether the server has refused the subscription, so that waiters must poll. */
  isDeaf = false;
  #hasWarned = false;
  readonly #id = randomBytes(8).toString('hex');
  readonly #listeners = new Map<string, Listener>();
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
  listen(owner: string, listener: Listener): Cancel {
    this.#listeners.set(owner, listener);
    this.#cancelClosing?.();
    this.#unsubscribe ??= this.#driver.subscribe(`${NAMESPACE}:wake:${this.#id}`, {
      onMessage: (message) => {
        const [woken, id, token] = message.split(' ');
        this.#listeners.get(woken!)?.(id, token);
      },
      onReady: () => this.#setDeaf(false),
      onError: (error) => {
        if (/NOPERM/.test(String(error))) this.#setDeaf(true);
      },
    });
    return () => {
      this.#listeners.delete(owner);
      if (this.#listeners.size === 0)
        this.#cancelClosing = startTimer(LINGER, () => this.#close(), false);
    };
  }

  #setDeaf(isDeaf: boolean): void {
    if (isDeaf && this.isDeaf) return;
    this.isDeaf = isDeaf;
    if (isDeaf && !this.#hasWarned) {
      this.#hasWarned = true;
      const rule = `&${NAMESPACE}:wake:*`;
      console.warn(
        `@erelong/redis: this user may not subscribe, so waiters poll. Add the ACL rule ${rule}`,
      );
    }
    // Any of them may have been woken while there was no subscription.
    for (const listener of [...this.#listeners.values()]) listener();
  }

  #close(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
