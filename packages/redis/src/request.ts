// What an exchange says, and the form in which the script takes it.
import { now } from '@erelong/core';
import { toMicroseconds, type Rules } from './rules.js';
import { LONGEST } from './scripts/constants.js';

/** A moment on our clock. It is sent as the time that is left of it then. */
export class Moment {
  readonly time: number;

  constructor(msFromNow: number) {
    this.time = now() + Math.min(msFromNow, LONGEST);
  }

  toJSON(): number {
    return toMicroseconds(Math.max(0, this.time - now()));
  }
}

/** What the server is to do or tell, apart from taking in new calls. A mark is what a call was admitted with. */
export type Errand =
  /** Gives up a place, a permit or a start. Buckets and caps give theirs back only to a mark, and a bucket all of it only if it `wasKept` aside throughout. */
  | ['leave', id: string, mark?: string, wasKept?: boolean]
  /** Extends a lease, or answers `lost`. */
  | ['renew', id: string]
  /** Counts a call as starting so many microseconds from now. Until then it is set aside. */
  | ['stamp', id: string, lead: number, isFirst?: boolean]
  /** After a charge that may have been lost, the call has one of several `possible` amounts. */
  | ['charge', id: string, mark: string, unit: string, possible: number[], amount: number]
  | ['sync', unit: string, remaining: number, reset: Moment | false]
  | ['syncFrom', mark: string, unit: string, remaining: number, reset: Moment | false]
  | ['pause', end: Moment]
  | ['resume']
  /** Answers what is spent of the first meter, and how many calls wait. */
  | ['inspect']
  /** Answers what is left, and the milliseconds until there is more. */
  | ['quota', unit: string];

export interface Request {
  errands: Errand[];
  /** The names of the new calls. */
  arrivals: string[];
  /** The milliseconds that are left of their `maxWait`s. */
  maxWaits?: Record<string, number> | undefined;
  /** How many of the owner's calls may be in line, with the new ones. */
  waiting: number;
  /** The first that was there before. */
  oldest?: string | undefined;
  /** The end of a pause whose errand may have been lost. */
  pause?: Moment | undefined;
}

/** The verb of a short cut, and the one call that it is about, if `request` is no more than that. */
export function shortCutFor(
  request: Request,
  { isRate, isPlain }: Rules,
): [verb: string, id: string] | undefined {
  const { errands, arrivals, waiting, maxWaits, pause } = request;
  const isAlone = errands.length + arrivals.length === 1 && waiting === arrivals.length;
  if (!isPlain || !isAlone || maxWaits || pause) return;
  const [errand] = errands;
  if (!errand) return [isRate ? 'start' : 'permit', arrivals[0]!];
  if (errand[0] === 'leave' && !isRate) return ['release', errand[1]];
}
