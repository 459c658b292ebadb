import { amountOf, type Rate } from '@erelong/core';
import type { Meter, Spending } from './meter.js';

/** What a bucket lacks of being full, by one way of counting. */
interface Count {
  /** As of the bucket's last change, and times its interval, so that whole numbers stay whole. */
  lack: number;
  /** It follows the calls with a higher serial than this. */
  after: number;
}

const everyCall = (): Count => ({ lack: 0, after: -1 });

/** Holds `burst`, and gains `limit` each `interval`, evenly. */
export class TokenBucket implements Meter {
  readonly unit: string | undefined;
  readonly interval: number;
  readonly #limit: number;
  readonly #burst: number;
  /** Its own count, two by the limiter's `sync`, and two by what a call was told. The greatest lack holds. */
  readonly #counts = [everyCall(), everyCall(), everyCall(), everyCall(), everyCall()] as const;
  #asOf = -Infinity;

  constructor({ limit, interval, unit, burst }: Rate) {
    this.unit = unit;
    this.#limit = limit;
    // An endless interval would make every product NaN, and this one is as good.
    this.interval = Math.min(interval, Number.MAX_SAFE_INTEGER);
    this.#burst = burst!;
  }

  get emptyAt(): number {
    return this.#asOf + this.#lackAt(this.#asOf) / this.#limit;
  }

  get fillTime(): number {
    return (this.#burst * this.interval) / this.#limit || 0;
  }

  /** How unlike `other` it is, in its interval and in the time that it takes to fill. */
  distanceTo(other: TokenBucket): number {
    const apart = (a: number, b: number) => Math.abs(Math.log(a / b) || 0);
    return apart(this.interval, other.interval) + apart(this.fillTime, other.fillTime);
  }

  /** Takes over what `old` has spent, and the levels that a server has given it. */
  succeed(old: TokenBucket, time: number): void {
    old.#fill(time);
    this.#fill(time);
    const [own, ...told] = this.#counts;
    const [oldOwn, ...oldTold] = old.#counts;
    own.lack = Math.max(own.lack, oldOwn.lack * (this.interval / old.interval));
    for (const [index, { lack, after }] of oldTold.entries()) {
      const level = lack > 0 ? old.#burst - lack / old.interval : Infinity;
      Object.assign(told[index]!, { lack: this.#lackOf(level), after });
    }
  }

  /** `latest` is the serial of the last start. No refund of the calls up to that one raises the level. */
  lowerTo(level: number, latest: number, time: number): void {
    this.#fill(time);
    const [, tightest, newest] = this.#counts;
    const lack = this.#lackOf(level);
    if (lack > tightest.lack) Object.assign(tightest, { lack, after: latest });
    // The tightest may be so only by estimates that are yet to be refunded.
    Object.assign(newest, { lack, after: latest });
  }

  /**
   * Takes the `level` that the call of `spending` was told, after which others have taken `later`. It
   * may be as of the request or as of the reply, so both must hold.
   */
  heed(
    { serial, time: start }: Spending,
    level: number,
    later: number,
    latest: number,
    time: number,
  ): void {
    this.#fill(time);
    const [, , , atRequest, atReply] = this.#counts;
    if (atRequest.after !== serial) atRequest.lack = atReply.lack = 0;
    const lack = this.#lackOf(level);
    atRequest.lack = Math.max(
      atRequest.lack,
      lack + later * this.interval - this.#gain(start, time),
    );
    atRequest.after = serial;
    atReply.lack = Math.max(atReply.lack, lack);
    atReply.after = latest;
  }

  record(spending: Spending): void {
    this.adjust(spending, amountOf(spending, this.unit), spending.time);
  }

  adjust({ serial }: Spending, change: number, time: number): void {
    this.#fill(time);
    const [own, tightest] = this.#counts;
    for (const count of this.#counts) {
      // A server's word has no more to say once the bucket is full by it.
      const isInUse = count === own || count.lack > 0;
      // The limiter's `sync` does not say which calls the server had counted.
      const follows = serial > count.after || (count === tightest && change > 0);
      if (isInUse && follows) count.lack = Math.max(0, count.lack + change * this.interval);
    }
  }

  roomAt(time: number): number {
    return Math.floor(this.#burst - this.#lackAt(time) / this.interval);
  }

  nextChance(amount: number, time: number): number {
    // Only with what is set aside for others can it be this much, and their start will ask again.
    return amount > this.#burst ? Infinity : this.forecast(amount, time);
  }

  forecast(amount: number, time: number): number {
    const shortfall = this.#lackAt(time) + (amount - this.#burst) * this.interval;
    return shortfall > 0 ? time + shortfall / this.#limit : time;
  }

  /** An endless burst has no level to lower. */
  #lackOf(level: number): number {
    return this.#burst < Infinity ? Math.max(0, this.#burst - level) * this.interval : 0;
  }

  #gain(from: number, to: number): number {
    return to > from ? (to - from) * this.#limit : 0;
  }

  #lackAt(time: number): number {
    const lack = this.#counts.reduce((most, count) => Math.max(most, count.lack), 0);
    return Math.max(0, lack - this.#gain(this.#asOf, time));
  }

  #fill(time: number): void {
    const gain = this.#gain(this.#asOf, time);
    for (const count of this.#counts) count.lack = Math.max(0, count.lack - gain);
    this.#asOf = time;
  }
}
