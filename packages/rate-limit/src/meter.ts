import type { Demand, Rate } from '@erelong/core';

/** A start, and what it is charged at present. */
export interface Spending extends Demand {
  time: number;
  /** Counts the starts of one limiter. */
  serial: number;
}

/** One bound on what may start: a rate, or what servers have said of a unit. */
export interface Meter {
  readonly unit: Rate['unit'];
  /** When, left alone, it bounds nothing that a new one would not. */
  readonly emptyAt: number;
  /** `time` if `amount` more fits now, and otherwise the next moment at which that could change. */
  nextChance(amount: number, time: number): number;
  /** The earliest moment by which `amount` more, of any size, could have started. */
  forecast(amount: number, time: number): number;
  /** How much more fits now. It is negative after a charge that was too much. */
  roomAt(time: number): number;
  record(spending: Spending): void;
  /** The charge of `spending` has changed by `change` of the unit. */
  adjust(spending: Spending, change: number, time: number): void;
}
