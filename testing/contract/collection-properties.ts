import fc from 'fast-check';
import { flush, gate, lazy, listenerCount, pending, range, rejected, track } from '../support.js';

/** A plain limiter, written apart from the product, that records the most who waited at once. */
function referenceLimiter(permits) {
  const line = [];
  const limiter = {
    mostWaiting: 0,
    line,
    async run(task, { signal }) {
      if (permits > 0) permits--;
      else {
        const turn = gate();
        limiter.mostWaiting = Math.max(limiter.mostWaiting, line.push(turn));
        signal.addEventListener('abort', () => {
          if (line.includes(turn)) line.splice(line.indexOf(turn), 1)[0].reject(signal.reason);
        });
        await turn.promise;
      }
      try {
        return await task({ signal });
      } finally {
        if (line.length > 0) line.shift().resolve();
        else permits++;
      }
    },
  };
  return limiter;
}

export function collectionProperties(run, { has, carryOn }) {
  const modes = !has('errors') ? [] : has('collect') ? ['drain', 'collect'] : ['drain'];
  const scenarios = fc.record({
    failing: fc.array(fc.constantFrom(false, false, false, true), { maxLength: 10 }),
    concurrency: has('concurrency') ? fc.constantFrom(1, 2, 3, Infinity) : fc.constant(1),
    permits: has('limiter') ? fc.constantFrom(Infinity, 1, 2) : fc.constant(Infinity),
    errors: fc.constantFrom(undefined, ...modes),
    source: has('iterables') ? fc.constantFrom('array', 'sync', 'async') : fc.constant('array'),
    abortAt: fc.nat(25),
    picks: fc.infiniteStream(fc.nat()),
  });

  async function play({ failing, concurrency, permits, errors, source, abortAt, picks }) {
    const size = failing.length;
    const input =
      source === 'array' ? range(size) : lazy(range(size), { async: source === 'async' });
    const limiter = permits < Infinity ? referenceLimiter(permits) : undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const [started, running, finished, reports] = [[], [], [], []];
    const onProgress = has('onProgress') ? (progress) => reports.push(progress) : undefined;
    const options = { concurrency, limiter, errors, signal, onProgress };

    const state = track(
      run(input, options, (value, index, context) => {
        started.push(index);
        running.push({ ...gate(), value, context });
        return running.at(-1).promise;
      }),
    );

    let stop;
    let failures = 0;
    for (let step = 0; ; step++) {
      await flush();
      expect(started).toEqual(range(stop?.started ?? started.length));
      if (has('context')) {
        for (const { context } of running) expect(context.signal.reason).toBe(stop?.reason);
        for (const { context } of finished) expect(context.signal.aborted).toBe(false);
      }
      if (!stop) {
        expect(running).toHaveLength(Math.min(concurrency, permits, size - finished.length));
        if (source !== 'array')
          expect(input.reads).toBeLessThanOrEqual(started.length + +!!limiter);
      }
      if (running.length === 0) break;
      expect(state).toEqual(stop && errors !== 'drain' ? rejected(stop.reason) : pending);

      if (step === abortAt) {
        stop ??= { reason: 'abort', started: started.length };
        controller.abort('abort');
        continue;
      }
      const [task] = running.splice(picks.next().value % running.length, 1);
      if (!stop) finished.push(task);
      if (!failing[task.value]) task.resolve(carryOn);
      else {
        const reason = `error ${task.value}`;
        if (!stop) failures++;
        if (errors !== 'collect') stop ??= { reason, started: started.length };
        task.reject(reason);
      }
    }

    if (stop) expect(state).toEqual(rejected(stop.reason));
    else if (failures === 0) expect(state.status).toBe('fulfilled');
    else {
      const reasons = range(size).flatMap((index) => (failing[index] ? [`error ${index}`] : []));
      expect(state.reason).toBeInstanceOf(AggregateError);
      expect(state.reason.errors).toEqual(reasons);
      expect(state.reason.results.map(({ status }) => status === 'rejected')).toEqual(failing);
    }
    expect(listenerCount(signal)).toBe(0);
    if (source !== 'array') expect(input.closes).toBe(input.ended ? 0 : 1);
    if (limiter) expect([limiter.mostWaiting <= 1, limiter.line]).toEqual([true, []]);
    if (onProgress && finished.length > 0) {
      const total = source === 'array' ? size : undefined;
      expect(reports).toHaveLength(finished.length);
      expect(reports.at(-1)).toEqual({ done: finished.length - failures, failed: failures, total });
    }
  }

  test('1-5, 7, 9: holds for any completion order, failures and abort time', () =>
    fc.assert(fc.asyncProperty(scenarios, play), { numRuns: 200 }));
}
