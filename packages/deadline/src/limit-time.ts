import {
  checkDuration,
  checkNumber,
  linkOf,
  refuse,
  startTimer,
  startWork,
  type AbortSource,
  type Cancel,
  type Link,
  type Work,
} from '@erelong/core';
import { TimeoutError } from './timeout-error.js';

/** A time limit that has been checked. */
export interface Rules {
  ms: number;
  error: string | (() => unknown) | undefined;
  grace: number;
}

const EXPIRED = {};

/** Checks a time limit and its options. */
export function readRules(
  helper: string,
  ms: number,
  { error, grace = Infinity }: { error?: Rules['error']; grace?: number | undefined },
): Rules {
  checkDuration(helper, 'ms', ms);
  if (error !== undefined && typeof error !== 'string' && typeof error !== 'function') {
    refuse(helper, 'error', 'a string or a function', error);
  }
  return { ms, error, grace: checkNumber(helper, 'grace', grace) };
}

/** Settles as `work` does, or fails it when its time is up. `rules.ms` is read once it has begun. */
export function limitTime<T>(
  work: Work<T>,
  rules: Rules,
  signal: AbortSource | undefined,
): Promise<T> {
  // Work that runs on holds the task above it, so its clock runs on too, even after an abort.
  const mayWalkAway = rules.grace < Infinity && !!linkOf(signal);
  let link: Link;
  let cancelTimer: Cancel | undefined;
  return new Promise((resolve, reject) => {
    const answer = (fulfilled: boolean, outcome: unknown) => {
      if (!mayWalkAway) cancelTimer?.();
      (fulfilled ? resolve : reject)(outcome);
    };
    const expire = () => {
      resolve(EXPIRED);
      if (!mayWalkAway) return;
      if (rules.grace === 0) link.walkAway();
      else cancelTimer = startTimer(rules.grace, () => link.walkAway());
    };
    link = startWork(work, signal, answer, mayWalkAway ? () => cancelTimer?.() : undefined);
    if (mayWalkAway ? !link.ended : !link.aborted) cancelTimer = startTimer(rules.ms, expire);
  }).then((value) => {
    if (value !== EXPIRED) return value as T;
    const { ms, error } = rules;
    // Made here and not in the timer, the error has an async stack that leads to the caller.
    try {
      throw typeof error === 'function'
        ? error()
        : new TimeoutError(error ?? `Timed out after ${ms} ms`);
    } catch (reason) {
      link.abort(reason);
      throw reason;
    }
  });
}
