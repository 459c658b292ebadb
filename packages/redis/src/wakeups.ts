import { randomBytes } from 'node:crypto';
import { startTimer, type Cancel } from '@erelong/core';
import { isPassing, type Driver, type RedisClient } from './client.js';
import { NAMESPACE } from './scripts/constants.js';

// Under contention one wait follows another, and each would otherwise open a connection.
const LINGER = 250;
// One can be missed because the process ahead has died.
const MOST_MISSED = 3;

/** The channel on which the limiters of one client hear that their turn has come. */
export class Wakeups {
  static readonly #byClient = new WeakMap<RedisClient, Wakeups>();

  /** Whether the server has refused to subscribe or to publish, so that waiters must poll. */
  isDeaf = false;
  /** By owner, whom to tell that it should ask again. */
  readonly listeners = new Map<string, () => void>();
  #hasWarned = false;
  readonly #id = randomBytes(8).toString('hex');
  readonly #driver: Driver;
  #owners = 0;
  #users = 0;
  #missed = 0;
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

  /** Keeps the connection open until the result is called. */
  subscribe(): Cancel {
    this.#users++;
    this.#cancelClosing?.();
    if (!this.#unsubscribe) this.#open();
    return () => {
      if (--this.#users === 0) this.#cancelClosing = startTimer(LINGER, () => this.#close(), false);
    };
  }

  /** A call's turn had come without a wake-up. If that goes on, the connection has died in silence. */
  onMissed(): void {
    if (this.isDeaf || ++this.#missed < MOST_MISSED) return;
    this.#close();
    this.#open();
  }

  onRefusal(reason: string): void {
    if (!this.isDeaf) this.#setDeaf(true);
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(
      `@erelong/redis: waiters poll, which is slower. Allow SUBSCRIBE and PUBLISH, and the ACL rule &${NAMESPACE}:wake:* (${reason})`,
    );
  }

  #setDeaf(isDeaf: boolean): void {
    this.isDeaf = isDeaf;
    // Any of them may have been woken while there was no subscription.
    for (const listener of [...this.listeners.values()]) listener();
  }

  #open(): void {
    this.#missed = 0;
    this.#unsubscribe = this.#driver.subscribe(`${NAMESPACE}:wake:${this.#id}`, {
      onMessage: (message) => {
        this.#missed = 0;
        // An earlier release may say more after the owner.
        this.listeners.get(message.split(' ')[0]!)?.();
      },
      onReady: () => this.#setDeaf(false),
      onError: (error) => isPassing(error) || this.onRefusal(String(error)),
    });
  }

  #close(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
