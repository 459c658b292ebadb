// Makes calls as a program would, and records what really happens to each.
import { delay } from 'erelong';

/** The reason with which callers abort. */
export const GAVE_UP = new Error('The caller gave up');

/** The options with which a share of the calls abort or set `maxWait`. */
function impatience(random, share) {
  if (!random.chance(share)) return {};
  if (random.chance(0.5)) return { maxWait: random.chance(0.3) ? 0 : random.between(1, 150) };
  const controller = new AbortController();
  setTimeout(() => controller.abort(GAVE_UP), random.between(0, 100));
  return { signal: controller.signal };
}

/**
 * The record of one run. Each of its `calls` has the members of its plan, and:
 *
 * - `asked` and `settled`, and `error` if it rejected;
 * - if its task ran, `started`, `ended`, `token`, and `holders`: each call that was running at that
 *   start, itself included, with the `reason` that its signal had then.
 */
export class History {
  calls = [];
  /** The calls whose tasks ran, in the order of their starts. */
  starts = [];
  #signals = new Map();

  /**
   * Makes one call, and resolves when it settles. A plan has the `limiter`, the `names` of the
   * limits in that, and may have a `weight`, `cost`, `charges` to make in turn, and the task's `ms`.
   */
  async call(plan, random, impatientShare) {
    const call = { weight: 1, ms: 0, charges: [], ...plan, ...impatience(random, impatientShare) };
    const { limiter, weight, cost, signal, maxWait } = call;
    this.calls.push(call);
    call.asked = performance.now();
    try {
      await limiter.run((context) => this.#task(call, context), { weight, cost, signal, maxWait });
    } catch (error) {
      call.error = error;
    }
    call.settled = performance.now();
  }

  async #task(call, context) {
    call.started = performance.now();
    call.token = context.token;
    this.starts.push(call);
    this.#signals.set(call, context.signal);
    call.holders = [...this.#signals].map(([holder, { reason }]) => ({ holder, reason }));
    try {
      await delay(call.ms);
      for (const cost of call.charges) context.charge(cost);
    } finally {
      this.#signals.delete(call);
      call.ended = performance.now();
    }
  }
}
