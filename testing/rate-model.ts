// A rate limit as plainly as it can be said: it keeps every start and every word, and counts them all
// again for each millisecond. Both bounds are checked at once, since each call must start at the very
// millisecond that the model says.
import { advance, flush, removeFrom, track } from './support.js';

const amountOf = (call, unit) => (unit ? call.tokens : call.weight);
const sum = (calls, unit) => calls.reduce((total, call) => total + amountOf(call, unit), 0);
const nameOf = ({ unit, interval }) => `${unit} ${interval}`;

/** Its buckets must gain a binary fraction in each millisecond, and keep their units and intervals. */
class Model {
  time = 0;
  pausedUntil = 0;
  started = [];
  caps = [];
  /** By unit, the place among the starts of the newest call that has been told anything. */
  newest = new Map();
  /** By bucket: what it lacks by its own count, by the limiter's sync, and by what a call was told, as of its start and as of then. */
  lacks = new Map();

  constructor(rates) {
    this.rates = rates;
    for (const rate of this.buckets)
      this.lacks.set(
        nameOf(rate),
        [0, 1, 2, 3, 4].map(() => ({ lack: 0, since: 0 })),
      );
  }

  get buckets() {
    return this.rates.filter(({ burst }) => burst);
  }

  /** How much of `unit` could start `ms` from now, if nothing else did. */
  room(unit, ms = 0) {
    const time = this.time + ms;
    if (time < this.pausedUntil) return 0;
    const byRates = this.rates
      .filter((rate) => rate.unit === unit)
      .map((rate) => {
        const { limit, interval, burst } = rate;
        const recent = this.started.filter(({ at }) => at > time - interval);
        if (!burst) return limit - sum(recent, unit);
        const lack = Math.max(...this.lacks.get(nameOf(rate)).map(({ lack }) => lack));
        return Math.floor(burst - Math.max(0, lack - (ms * limit) / interval));
      });
    const byCaps = this.caps
      .filter((cap) => cap.unit === unit && time < cap.until)
      .map(({ remaining, since }) => Math.max(0, remaining - sum(this.started.slice(since), unit)));
    return Math.min(...byRates, ...byCaps);
  }

  quota(unit) {
    const roomIn = (ms) => Math.max(0, this.room(unit, ms));
    const remaining = roomIn(0);
    let resetIn = 0;
    if (roomIn(1e6) > remaining) while (roomIn(resetIn) === remaining) resetIn++;
    return { remaining, resetIn };
  }

  fits(call) {
    return [undefined, 'tokens'].every((unit) => amountOf(call, unit) <= this.room(unit));
  }

  start(call) {
    this.started.push(Object.assign(call, { at: this.time, place: this.started.length }));
    this.#spend(({ unit }) => amountOf(call, unit));
  }

  charge(call, tokens) {
    this.#spend(({ unit }) => (unit ? tokens - call.tokens : 0), call.place);
    call.tokens = tokens;
  }

  /** What a server has said is a level, whatever the bucket holds. */
  setRates(rates) {
    for (const old of this.buckets) {
      const { burst } = rates.find((rate) => rate.burst && nameOf(rate) === nameOf(old));
      for (const word of this.lacks.get(nameOf(old)).slice(1)) {
        word.lack &&= Math.max(0, word.lack + burst - old.burst);
      }
    }
    this.rates = rates;
  }

  tick() {
    this.time++;
    this.#spend(({ limit, interval }) => -limit / interval);
  }

  sync({ unit, remaining, resetIn }) {
    const since = this.started.length;
    if (resetIn !== undefined)
      this.caps.push({ unit, remaining, until: this.time + resetIn, since });
    for (const rate of resetIn === undefined ? this.#bucketsOf(unit) : []) {
      const [, tightest, newest] = this.lacks.get(nameOf(rate));
      const lack = rate.burst - remaining;
      if (lack > tightest.lack) Object.assign(tightest, { lack, since });
      Object.assign(newest, { lack: Math.max(0, lack), since });
    }
  }

  syncFrom(call, { unit, remaining, resetIn }) {
    const [buckets, since] = [this.#bucketsOf(unit), call.place + 1];
    if (call.place < this.newest.get(unit) || (resetIn === undefined && !buckets.length)) return;
    this.newest.set(unit, call.place);
    this.caps = this.caps.filter((cap) => !cap.call || cap.call === call || cap.unit !== unit);
    if (resetIn !== undefined)
      this.caps.push({ unit, remaining, until: this.time + resetIn, since, call });
    for (const rate of resetIn === undefined ? buckets : []) {
      const [own, tightest, newest, ...before] = this.lacks.get(nameOf(rate));
      const gained = ((this.time - call.at) * rate.limit) / rate.interval;
      const lack = Math.max(0, rate.burst - remaining);
      const told = [
        { lack: Math.max(0, lack + sum(this.started.slice(since), unit) - gained), since },
        { lack, since: this.started.length },
      ];
      if (before[0].since === since)
        told.forEach((one, at) => (one.lack = Math.max(one.lack, before[at].lack)));
      this.lacks.set(nameOf(rate), [own, tightest, newest, ...told]);
    }
  }

  #bucketsOf(unit) {
    return this.buckets.filter((rate) => rate.unit === unit);
  }

  #spend(amountFor, place = Infinity) {
    for (const rate of this.buckets) {
      const [own, ...words] = this.lacks.get(nameOf(rate));
      for (const count of [own, ...words.filter(({ lack }) => lack > 0)]) {
        if (place >= count.since || (count === words[0] && amountFor(rate) > 0))
          count.lack = Math.max(0, count.lack + amountFor(rate));
      }
    }
  }
}

const window = (limit, interval, unit) => ({ limit, interval, unit });
const bucket = (limit, interval, burst, unit) => ({ limit, interval, burst, unit });

/** Each is a list of rates that can replace each other without forgetting a start. */
export const RATE_SETS = {
  windows: [
    [window(3, 20), window(10, 20, 'tokens')],
    [window(2, 10), window(6, 20, 'tokens')],
    [window(12, 15, 'tokens'), window(4, 20), window(2, 5)],
  ],
  buckets: [
    [bucket(1, 4, 3), bucket(5, 8, 9, 'tokens')],
    [bucket(3, 8, 7, 'tokens'), bucket(2, 4, 2)],
  ],
  'two buckets of each unit': [
    [bucket(2, 2, 2), bucket(4, 64, 6), bucket(8, 4, 6, 'tokens'), bucket(16, 128, 20, 'tokens')],
    [bucket(32, 128, 16, 'tokens'), bucket(4, 4, 8, 'tokens'), bucket(8, 64, 5), bucket(1, 2, 3)],
  ],
  'windows and buckets': [
    [
      window(3, 10),
      window(8, 60),
      bucket(1, 8, 4),
      window(14, 25, 'tokens'),
      bucket(1, 2, 8, 'tokens'),
    ],
    [bucket(2, 2, 7, 'tokens'), bucket(2, 8, 3), window(30, 60, 'tokens'), window(5, 30)],
  ],
  'one window': [[window(3, 20)], [window(2, 20)]],
  'no rates': [[]],
};

export const VERBS =
  'run run run run hurry charge charge sync tell tell pause resume advance advance'.split(' ');

/** Follows `script` with `limiter`, which has the first of `rateSets`, and with the model. It needs a fake clock. */
export async function playAgainstModel(limiter, rateSets, script) {
  const model = new Model(rateSets[0]);
  const [calls, line, actual] = [[], [], []];
  const hasTokens = model.rates.length === 0 || model.rates.some(({ unit }) => unit);
  const origin = performance.now();
  const refuse = (call) => removeFrom(line, call) && (call.isRefused = true);

  function serve() {
    for (;;) {
      if (line[0] && model.fits(line[0])) model.start(line.shift());
      else if (!refuse(line.find((call) => call.giveUpAt <= model.time))) return;
    }
  }

  async function run(id, pick, maxWait) {
    const [weight, tokens] = [pick % 5 ? 1 : 2, pick % 7];
    const call = { id, weight, tokens, giveUpAt: model.time + maxWait };
    const task = (context) => {
      call.context = context;
      actual.push([id, performance.now() - origin]);
    };
    call.state = track(limiter.run(task, { weight, cost: { tokens }, maxWait }));
    calls.push(call);
    line.push(call);
    await flush();
    // It may be refused ahead of time, but only with a wait that is too long.
    if (!(call.state.reason?.retryAfter > maxWait)) return;
    serve();
    refuse(call);
    expect(call.isRefused).toBe(true);
  }

  for (const [id, [verb, pick]] of script.entries()) {
    const recent = model.started.at(-1 - (pick % Math.min(model.started.length, 4)));
    const unit = pick % 2 && hasTokens ? 'tokens' : undefined;
    const word = { unit, remaining: pick % 11, resetIn: pick % 3 ? pick % 31 : undefined };
    if (verb === 'run' || verb === 'hurry') {
      await run(id, pick, verb === 'hurry' ? pick % 25 : undefined);
    } else if (verb === 'charge' && recent) {
      recent.context.charge({ tokens: pick % 9, other: 0.5 });
      model.charge(recent, pick % 9);
    } else if (verb === 'tell' && recent) {
      recent.context.sync(word);
      model.syncFrom(recent, word);
    } else if (verb === 'sync') {
      limiter.sync(word);
      model.sync(word);
    } else if (verb === 'pause') {
      limiter.pause(pick % 20);
      model.pausedUntil = Math.max(model.pausedUntil, model.time + (pick % 20));
    } else if (verb === 'resume') {
      limiter.resume();
      model.pausedUntil = 0;
    } else if (verb === 'setRates') {
      model.setRates(rateSets[pick % rateSets.length]);
      limiter.setRates(model.rates);
    } else if (verb === 'advance') {
      await advance(pick % 30);
      for (let ms = 0; ms < pick % 30; ms++) serve(model.tick());
    }
    serve();
    await flush();
    expect(actual).toEqual(model.started.map((call) => [call.id, call.at]));
    expect(calls.filter(({ state }) => state.reason?.name === 'LimitError')).toEqual(
      calls.filter((call) => call.isRefused),
    );
    expect(await limiter.quota(unit)).toEqual(model.quota(unit));
    expect(limiter.waiting ?? (await limiter.inspect()).waiting).toBe(line.length);
  }
}
