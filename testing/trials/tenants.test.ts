import { LimitError } from 'erelong';
import { range } from '../support.js';
import { Ledger } from './ledger.js';
import { recipe } from './recipe.js';
import { begin, between, callService, finish, MINUTE, SECOND, SEEDS, sleep } from './world.js';

const { createWorker } = recipe('Share a worker between tenants');

/** For a minute, 50 jobs a second come from `tenants` at random, and `flood` a second from the first. */
async function run({ tenants = 1000, serviceOf = () => ({ ms: 200 }), flood = 0, meddle, ms }) {
  const ledger = new Ledger();
  const ledgers = range(tenants).map(() => new Ledger());
  const [answers, errors, waits] = [[], [], []];
  const { submit, jobs } = createWorker(({ tenant }, { signal }) =>
    ledger.run(() => ledgers[tenant].run(() => callService(serviceOf(tenant), signal))),
  );

  function offer(tenant, options) {
    const [job, time] = [ledger.offer({ tenant }), performance.now()];
    const done = () => {
      ledger.done.push(job);
      if (tenant > 0) waits.push(performance.now() - time);
    };
    const failed = (error) => ledger.failed.push(job) && errors.push(error);
    const answer = submit(String(tenant), job, options).then(done, failed);
    answers.push(answer);
    return answer;
  }

  async function produce() {
    for (let tenth = 0; tenth < 600; tenth++) {
      for (let job = 0; job < flood / 10; job++) offer(0);
      for (let job = 0; job < 5; job++) offer(between(1, tenants - 1));
      await sleep(100);
    }
  }

  async function program() {
    await Promise.all([produce(), meddle?.({ jobs, offer, ledger })]);
    await Promise.all([jobs.close(), ...answers]);
  }

  await finish(program(), ms, { lingers: true });
  ledger.expectBalanced();
  // What hangs is given up, and then no longer counts.
  const isOver = (one, most) => one.mostRunning - one.running > most;
  expect([isOver(ledger, 20), jobs.running, jobs.waiting]).toEqual([false, 0, 0]);
  expect(ledgers.filter((one) => isOver(one, 4) || one.mostStartsIn(SECOND) > 10)).toEqual([]);
  const hurt = ledger.failed.filter(({ tenant }) => tenant > 0);
  return { ledger, errors, hurt, longestWait: Math.max(...waits) };
}

test('a backlog of 10,000 tenants fails no job, and an urgent one goes first', async () => {
  begin();
  async function meddle({ offer }) {
    for (const tenant of range(10_000)) offer(tenant);
    await sleep(10 * SECOND);
    await offer(9999, { priority: 1 });
    expect(performance.now()).toBeLessThan(10.5 * SECOND);
  }
  const forced = (13_000 * 200) / 20;
  expect((await run({ tenants: 10_000, meddle, ms: 1.02 * forced })).errors).toEqual([]);
}, 60_000);

describe.each(SEEDS)('seed %d', (seed) => {
  beforeEach(() => begin(seed));

  test('a tenant that floods is shed, and delays nobody', async () => {
    const { errors, hurt, longestWait } = await run({ flood: 100, ms: 72 * SECOND });
    expect([hurt, errors.every((error) => error instanceof LimitError)]).toEqual([[], true]);
    expect([errors.length < 5400, longestWait < 500]).toEqual([true, true]);
  });

  test.each([
    ['is slow', { ms: 4000 }],
    ['is down', { ms: 200, fails: 1 }],
    ['hangs', { ms: 200, hangs: 1 }],
  ])('a busy tenant that %s delays nobody', async (_trouble, service) => {
    const serviceOf = (tenant) => (tenant === 0 ? service : { ms: 200 });
    const { hurt, longestWait } = await run({ serviceOf, flood: 10, ms: 30 * MINUTE });
    expect([hurt, longestWait < 500]).toEqual([[], true]);
  });

  test('scattered errors and calls that hang cost no job', async () => {
    const serviceOf = () => ({ ms: 200, fails: 0.03, hangs: 0.01 });
    const { errors, ledger } = await run({ serviceOf, ms: 80 * SECOND });
    expect([errors, ledger.running > 10]).toEqual([[], true]);
  });

  test('a long pause starts nothing, and times nothing out', async () => {
    async function meddle({ jobs, ledger }) {
      await sleep(between(SECOND, 30 * SECOND));
      jobs.pause();
      const { length } = ledger.starts;
      await sleep(MINUTE);
      expect([ledger.starts.length, jobs.waiting + ledger.done.length]).toEqual([length, 3000]);
      jobs.resume();
    }
    const serviceOf = () => ({ ms: 200, fails: 0.05 });
    expect((await run({ serviceOf, meddle, ms: 130 * SECOND })).errors).toEqual([]);
  });

  test('a clear in an outage ends it, and nothing is called afterwards', async () => {
    let starts;
    async function meddle({ jobs, ledger }) {
      await sleep(between(61 * SECOND, 62 * SECOND));
      jobs.clear('cleared');
      starts = ledger.starts.length;
    }
    const serviceOf = () => ({ ms: 200, outage: [50 * SECOND, Infinity] });
    const { errors, ledger } = await run({ serviceOf, meddle, ms: 62.3 * SECOND });
    expect([ledger.starts.length, errors.includes('cleared')]).toEqual([starts, true]);
  });
});
