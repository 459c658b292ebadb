import { now, startTimer, Throttle, type Cancel, type Waiter } from '@erelong/core';
import type { SlidingWindow } from './window.js';

// There, a timer ends with the request that set it, and a request with no timer of its own is taken for hung.
const timersDieWithRequests = () => globalThis.navigator?.userAgent === 'Cloudflare-Workers';
const LONGEST_POLL_MS = 1000;

/**
 * A throttle whose room comes back with time. `used` is the weight that has been let through but has
 * not started; it enters the windows only at its real start, which a stalled event loop can delay.
 */
export class RateThrottle extends Throttle {
  pausedUntil = -Infinity;
  #nextChance = Infinity;
  #armedFor = Infinity;
  #armedOn: unknown;
  #cancelTimer: Cancel | undefined;

  constructor(readonly windows: SlidingWindow[]) {
    super(Math.min(...windows.map(({ limit }) => limit)));
  }

  override take(weight: number): boolean {
    const time = now();
    let chance = this.pausedUntil;
    for (const window of this.windows) {
      chance = Math.max(chance, window.nextChance(this.used + weight, time));
    }
    this.#nextChance = chance;
    return chance <= time && super.take(weight);
  }

  started(weight: number): void {
    const time = now();
    for (const window of this.windows) window.record(weight, time);
    this.release(weight);
  }

  override enqueue<R>(waiter: Waiter<R>): Promise<R> {
    const outcome = super.enqueue(waiter);
    if (timersDieWithRequests()) this.#keepAsking(waiter);
    return outcome;
  }

  /** Has the waiter's own request look at the clock, for as long as it is in line. */
  #keepAsking(waiter: Waiter): void {
    if (!waiter.wake) return;
    const ms = Math.ceil(this.#nextChance - now());
    startTimer(Math.min(Math.max(ms, 1), LONGEST_POLL_MS), () => {
      this.dispatch();
      this.#keepAsking(waiter);
    });
  }

  /** Also keeps one timer for the front of the line, and none while nobody waits. */
  override dispatch(): void {
    super.dispatch();
    if (timersDieWithRequests()) return;
    const wakeAt = this.line.first ? this.#nextChance : Infinity;
    // A timer is lost when a test swaps the clock that it was set on.
    if (wakeAt === this.#armedFor && this.#armedOn === setTimeout) return;
    this.#cancelTimer?.();
    this.#armedFor = wakeAt;
    this.#armedOn = setTimeout;
    // The timer only prompts another look at the clock, so one that fires early does no harm.
    this.#cancelTimer = startTimer(Math.ceil(wakeAt - now()), () => {
      this.#armedFor = Infinity;
      this.dispatch();
    });
  }
}
