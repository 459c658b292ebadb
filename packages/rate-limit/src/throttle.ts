import { now, startTimer, Throttle, type Cancel } from '@erelong/core';
import type { SlidingWindow } from './window.js';

/**
 * A throttle whose room comes back with time. `used` is the weight that has been let through but has
 * not started; it enters the windows only at its real start, which a stalled event loop can delay.
 */
export class RateThrottle extends Throttle {
  pausedUntil = -Infinity;
  #nextChance = Infinity;
  #armedFor = Infinity;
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

  /** Also keeps one timer for the front of the line, and none while nobody waits. */
  override dispatch(): void {
    super.dispatch();
    const wakeAt = this.line.first ? this.#nextChance : Infinity;
    if (wakeAt === this.#armedFor) return;
    this.#cancelTimer?.();
    this.#armedFor = wakeAt;
    // The timer only prompts another look at the clock, so one that fires early does no harm.
    this.#cancelTimer = startTimer(Math.ceil(wakeAt - now()), () => {
      this.#armedFor = Infinity;
      this.dispatch();
    });
  }
}
