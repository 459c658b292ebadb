// What the proxy does to a client, and how long that can rightly hold things up. Times are in ms.

/** The most by which any chunk is delayed. Each draws its own delay, so connections are reordered. */
const DELAY = 8;
/** For timers that are a little late, and the work of the clients. Stalls are measured apart. */
const SLACK = 30;
/** A cut costs the trip that it spoils, 50 to reconnect (see clients.js), and a pause to retry. */
const CUT = 2 * DELAY + 50 + 25;
/** A client has at most two cuts in this span, so no exchange meets a third. */
const CUT_SPAN = 300;
const FREEZE = 600;
/** How often a waiting process asks, if its wake-up is lost. */
const POLL = 500;

/** On a cold server an exchange can take three round trips: a refusal, the script, and the request. */
const EXCHANGE = 3 * 2 * DELAY + SLACK;

/**
 * - `lag` is the longest that one exchange takes, and so the longest from an admission to its start.
 * - `idle` is the longest from a task's end to the next start: a release, a wake-up, an admission.
 */
export const delays = { name: 'delays', lag: EXCHANGE, idle: 2 * EXCHANGE + DELAY };

export const cuts = {
  name: 'cuts',
  cutChance: 0.15,
  lag: EXCHANGE + 2 * CUT,
  idle: 2 * (EXCHANGE + 2 * CUT) + POLL,
};

/** Cuts, and once for each client a silence that outlasts the `options` given to its limiters. */
export const freezes = {
  name: 'cuts and freezes',
  cutChance: 0.05,
  freezeChance: 0.08,
  options: { lease: 400, timeout: 300 },
  lag: cuts.lag + FREEZE,
  // The releasing and the next client can both freeze, and a lease can be left to run out.
  idle: cuts.idle + 2 * FREEZE + 400,
};

/** The rule for one client's proxy. */
export function ruleFor({ cutChance, freezeChance }, random, clock) {
  let lastCuts = [-Infinity, -Infinity];
  let hasFrozen = false;

  return (kind) => {
    if (kind === 'greeting') return;
    const delay = random.between(0, DELAY);
    if (kind === 'subscription' || kind === 'wake-up') {
      return { delay, cut: random.chance(cutChance) };
    }
    if (!hasFrozen && random.chance(freezeChance)) {
      hasFrozen = true;
      return { delay: FREEZE };
    }
    const now = performance.now();
    if (!random.chance(cutChance) || lastCuts[0] > clock.before(now, CUT_SPAN)) return { delay };
    lastCuts = [lastCuts[1], now];
    const isLate = kind === 'request' && random.chance(0.6);
    return isLate ? { late: random.between(CUT, 4 * CUT) } : { delay, cut: true };
  };
}
