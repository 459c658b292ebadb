import { amountOf } from '@erelong/core';
import type { Meter, Spending } from './meter.js';

/** What a server has said is left, until a moment. */
export class Cap implements Meter {
  /** @param since The serial of the first start that the server had not counted. */
  constructor(
    readonly unit: string | undefined,
    public remaining: number,
    readonly emptyAt: number,
    readonly since: number,
  ) {}

  /** Whether this leaves `other` nothing to bound. */
  covers(other: Cap): boolean {
    const isAsTight = this.remaining <= other.remaining && this.emptyAt >= other.emptyAt;
    return this.unit === other.unit && isAsTight;
  }

  record(spending: Spending): void {
    this.remaining -= amountOf(spending, this.unit);
  }

  adjust({ serial }: Spending, change: number): void {
    if (serial >= this.since) this.remaining -= change;
  }

  nextChance(amount: number, time: number): number {
    return amount <= Math.max(0, this.remaining) ? time : Math.max(time, this.emptyAt);
  }

  forecast(amount: number, time: number): number {
    return this.nextChance(amount, time);
  }
}
