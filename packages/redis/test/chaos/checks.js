// Each makes a check, which is given a finished run and yields what is wrong with it.
import { LeaseLostError, LimitError, RedisUnavailableError } from '@erelong/redis';
import { delay } from 'erelong';
import { GAVE_UP } from './calls.js';

const sum = (list, amountOf) => list.reduce((total, item) => total + amountOf(item), 0);
const under = (name, calls) => calls.filter(({ names }) => names.includes(name));
const estimateOf = (call, unit) => (unit ? call.cost[unit] : call.weight);
const chargeOf = (call, unit) => call.charges.at(-1)?.[unit] ?? estimateOf(call, unit);

/** A caller's own abort frees no permit, but it would hide a lease that a freeze loses afterwards. */
const isTold = ({ reason }, trouble) =>
  reason instanceof LeaseLostError || (reason === GAVE_UP && trouble.freezeChance > 0);

/** At no start do those who have not been told hold more than `permits` of the lock `name`. */
export const withinPermits = (name, permits) =>
  function* ({ starts, trouble }) {
    for (const { holders } of under(name, starts)) {
      const untold = holders.filter((one) => !isTold(one, trouble)).map(({ holder }) => holder);
      const held = sum(under(name, untold), ({ weight }) => weight);
      if (held > permits) yield `limit passed: ${held} of ${permits} held of ${name}, nobody told`;
    }
  };

export const tokensRise = (name) =>
  function* ({ starts, trouble }) {
    let highest = 0;
    for (const { token, holders } of under(name, starts)) {
      if (isTold(holders.at(-1), trouble)) continue;
      if (!(token > highest)) yield `token ${token} came after ${highest}`;
      highest = Math.max(highest, token);
    }
  };

/**
 * No span has more starts under `name` than `rate` allows, if each start may be as many as
 * `exchanges` behind the moment that was counted. A call counts at the least that it was charged.
 */
export const withinRate = (name, { limit, interval, unit, burst }, exchanges = 1) =>
  function* ({ starts, trouble, clock }) {
    const calls = under(name, starts);
    const allowedIn = (ms) =>
      burst ? burst + (ms * limit) / interval : limit * (Math.floor(ms / interval) + 1);
    for (const [index, first] of calls.entries()) {
      const counted = clock.before(first.started, exchanges * trouble.lag);
      let spent = 0;
      for (const call of calls.slice(index)) {
        const charged = call.charges.map((cost) => cost[unit] ?? Infinity);
        spent += Math.min(estimateOf(call, unit), ...charged);
        if (spent <= allowedIn(call.started - counted)) continue;
        const ms = Math.round(call.started - first.started);
        yield `rate passed: ${spent} started in ${ms} ms under ${name}, of ${limit} per ${interval}`;
        break;
      }
    }
  };

/**
 * While `hasRoom(running, waiting)`, some task starts, or the oldest waiter leaves, within the
 * trouble's `idle` for each of `limits`, and `extra` ms more. A `name` leaves out other calls.
 */
export const neverIdles = ({ name, hasRoom = () => true, limits = 1, extra = 0 }) =>
  function* ({ calls: all, trouble, clock }) {
    const calls = name ? under(name, all) : all;
    const bound = limits * trouble.idle + extra;
    const moments = calls
      .flatMap(({ asked, started, ended, settled }) => [asked, started ?? settled, ended ?? asked])
      .sort((a, b) => a - b);
    let spell;
    for (const now of moments) {
      const running = calls.filter(({ started, ended }) => started <= now && now < ended);
      const waiting = calls.filter((one) => one.asked <= now && now < (one.started ?? one.settled));
      const isIdle = waiting.length > 0 && hasRoom(running, waiting);
      const hasStarted = running.some(({ started }) => started === now);
      if (isIdle && !hasStarted && spell?.oldest === waiting[0]) continue;
      if (spell && clock.before(now, bound) > spell.since) {
        yield `idled for ${Math.round(now - spell.since)} ms while a call waited, of ${bound} allowed`;
      }
      spell = isIdle ? { since: now, oldest: waiting[0] } : undefined;
    }
  };

/** A `hasRoom`. Only the server knows who is first in line, so any of the waiters must fit. */
export const anyFits = (permits) => (running, waiting) =>
  waiting.every(({ weight }) => weight + sum(running, (call) => call.weight) <= permits);

/** Gives what is on its way a moment to arrive: far less than a lease, which would hide a leak. */
async function* comesTo(limiter, name, least, most) {
  let usage;
  for (let tries = 0; tries < 40; tries++) {
    usage = await limiter.inspect();
    if (usage.waiting === 0 && usage.held >= least && usage.held <= most) return;
    await delay(25);
  }
  const expected = least === most ? least : `${least} to ${most}`;
  yield `${name} ends with ${usage.held} held and ${usage.waiting} waiting, not ${expected} and 0`;
}

export const endsEmpty =
  (name) =>
  ({ observers }) =>
    comesTo(observers[name], name, 0, 0);

/** The first rate of `name`, which outlasts the run, holds just what was started and charged. */
export const endsWithSpent =
  (name, unit) =>
  ({ observers, calls, starts }) => {
    const spent = sum(under(name, starts), (call) => chargeOf(call, unit));
    const failed = under(name, calls).filter(({ error }) => error instanceof RedisUnavailableError);
    const unknown = sum(failed, (call) => estimateOf(call, unit));
    return comesTo(observers[name], name, spent, spent + unknown);
  };

function isExplained({ error, started, maxWait }, trouble) {
  if (error === GAVE_UP) return true;
  if (started) return false;
  if (error instanceof LimitError) return maxWait !== undefined;
  if (error instanceof LeaseLostError) return trouble.freezeChance > 0;
  return error instanceof RedisUnavailableError && trouble.cutChance > 0;
}

/** Each call ran its task once, or rejected for a reason that it was given. */
export const outcomesExplained = () =>
  function* ({ calls, starts, trouble }) {
    if (new Set(starts).size < starts.length) yield 'a task ran twice';
    for (const call of calls) {
      if (call.error && !isExplained(call, trouble)) yield `a call rejected with ${call.error}`;
      if (!call.error && !call.ended) yield 'a call resolved without its task';
    }
  };
