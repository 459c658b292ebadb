import type { Eventually } from '../common/types.js';
import type { List, Reducer, Visitor } from './list.js';

/** A function that waits for its list. */
export type Awaiting<T, Result> = (list: List<T>) => Promise<Result>;

/** `map` and `mapSeries`, data last. */
export interface CurriedMap {
  <T, R>(fn: Visitor<T, R>): Awaiting<T, R[]>;
  <T, R>(fn: Visitor<T, R>, list: List<T>): Promise<R[]>;
}

/** `mapLimit`, data last. */
export interface CurriedMapLimit {
  <T, R>(fn: Visitor<T, R>): (limit: number) => Awaiting<T, R[]>;
  <T, R>(fn: Visitor<T, R>, limit: number): Awaiting<T, R[]>;
  <T, R>(fn: Visitor<T, R>, limit: number, list: List<T>): Promise<R[]>;
}

/** `filter`, data last. */
export interface CurriedFilter {
  <T>(fn: Visitor<T>): Awaiting<T, T[]>;
  <T>(fn: Visitor<T>, list: List<T>): Promise<T[]>;
}

/** `filterLimit`, data last. */
export interface CurriedFilterLimit {
  <T>(fn: Visitor<T>): (limit: number) => Awaiting<T, T[]>;
  <T>(fn: Visitor<T>, limit: number): Awaiting<T, T[]>;
  <T>(fn: Visitor<T>, limit: number, list: List<T>): Promise<T[]>;
}

/** `each`, data last. */
export interface CurriedEach {
  <T>(fn: (value: T, index: number, length: number) => unknown): Awaiting<T, Awaited<List<T>>>;
  <T>(
    fn: (value: T, index: number, length: number) => unknown,
    list: List<T>,
  ): Promise<Awaited<List<T>>>;
}

/** `reduce`, data last. */
export interface CurriedReduce {
  <T, R>(fn: Reducer<T, R>): (initial: Eventually<R>) => Awaiting<T, R>;
  <T, R>(fn: Reducer<T, R>, initial: Eventually<R>): Awaiting<T, R>;
  <T, R>(fn: Reducer<T, R>, initial: Eventually<R>, list: List<T>): Promise<R>;
}

/** `some`, data last. */
export interface CurriedSome {
  (count: number): <T>(list: List<T>) => Promise<T[]>;
  <T>(count: number, list: List<T>): Promise<T[]>;
}

/** `flow`, data last. */
export interface CurriedFlow {
  <R = unknown>(steps: Iterable<(value: never) => unknown>): (value: unknown) => Promise<R>;
  <R = unknown>(steps: Iterable<(value: never) => unknown>, value: unknown): Promise<R>;
}
