import {
  checkDuration,
  checkNumber,
  linkBehind,
  linkOf,
  refuse,
  startTimer,
  startWork,
  type AbortSource,
  type Cancel,
  type Context,
  type Link,
  type Task,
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

/** Lets a collection, a queue or a `keyed` whose limiter this is, and which holds the task itself, hear of the grace's end. */
function withGrace(work: unknown): unknown {
  if (typeof work !== 'function') return work;
  return (context: Context) => {
    linkBehind(context).onGraceEnd = new Set();
    return (work as Task<unknown>)(context);
  };
}

function walkAway(link: Link): void {
  link.walkAway();
  link.onGraceEnd?.forEach((release) => release());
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
      if (rules.grace === 0) walkAway(link);
      else cancelTimer = startTimer(rules.grace, () => walkAway(link));
    };
    if (!mayWalkAway) link = startWork(work, signal, answer);
    else link = startWork(withGrace(work), signal, answer, () => cancelTimer?.());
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
