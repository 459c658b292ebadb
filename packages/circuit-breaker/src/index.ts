import {
  checkCount,
  checkFunction,
  checkNumber,
  checkOptions,
  isThenable,
  noop,
  now,
  readWeight,
  runTask,
  TaskContext,
  type Limiter,
  type RunOptions,
  type Task,
} from '@erelong/core';
import { CircuitOpenError } from './error.js';

export { CircuitOpenError };

/** `closed` lets every call through, `open` none, and `half-open` one probe. */
export type CircuitState = 'closed' | 'open' | 'half-open';

/** The options of {@link circuitBreaker}. A hook that fails rejects the call that it ran for. */
export interface CircuitBreakerOptions {
  /** How many failures in a row open the circuit. Default: 5. */
  threshold?: number | undefined;
  /** The milliseconds from opening until a probe is allowed. Default: 10,000. */
  cooldown?: number | undefined;
  /** Whether an error means that the service is failing. Others count as success. Default: all do. */
  isFailure?: ((error: unknown) => unknown) | undefined;
  /** Called with each new state. It hears of `half-open` when the probe arrives. */
  onStateChange?: ((state: CircuitState) => unknown) | undefined;
}

/** A limiter that refuses calls while a service is failing. Made by {@link circuitBreaker}. */
export interface CircuitBreaker extends Limiter {
  readonly state: CircuitState;
  forgetsIn(): number;
}

/**
 * Makes a `Limiter` that, after `threshold` failures in a row, rejects calls with a
 * {@link CircuitOpenError} for `cooldown` milliseconds. Then the outcome of one probe closes the
 * circuit or opens it again. A call that its caller aborts counts for nothing.
 *
 * @example
 * const breaker = circuitBreaker({ threshold: 3, cooldown: 5000 });
 * const user = await breaker.run(() => deadline(loadUser(id), 1000));
 */
export function circuitBreaker(options?: CircuitBreakerOptions): CircuitBreaker {
  const given = checkOptions('circuitBreaker', options);
  const { threshold = 5, cooldown = 10_000, isFailure = () => true, onStateChange = noop } = given;
  const most = checkCount('circuitBreaker', 'threshold', threshold);
  checkNumber('circuitBreaker', 'cooldown', cooldown);
  checkFunction('circuitBreaker', 'isFailure', isFailure);
  checkFunction('circuitBreaker', 'onStateChange', onStateChange);

  // Replaced at each change of state, so that a call from an earlier phase cannot sway this one.
  let phase = { state: 'closed' as CircuitState, since: 0, failures: 0, probing: false };

  const cooldownLeft = () =>
    phase.state === 'open' ? Math.max(0, phase.since + cooldown - now()) : 0;

  function enter(state: CircuitState): unknown {
    phase = { state, since: now(), failures: 0, probing: state === 'half-open' };
    return onStateChange(state);
  }

  function record(own: typeof phase, failed: unknown): unknown {
    if (own !== phase) return;
    own.failures = failed ? own.failures + 1 : 0;
    if (own.state === 'half-open') return enter(failed ? 'open' : 'closed');
    if (own.failures >= most) return enter('open');
  }

  async function guard<R>(task: Task<R>, signal: AbortSignal | undefined): Promise<R> {
    if (signal?.aborted) throw signal.reason;
    if (phase.probing || cooldownLeft() > 0) throw new CircuitOpenError(Math.ceil(cooldownLeft()));

    // Under an aborted signal this runs nothing, which is why an abort is never recorded.
    const hook = (call: () => unknown) => runTask(call, new TaskContext(), signal);
    const announced = phase.state === 'open' && hook(() => enter('half-open'));
    const own = phase;
    own.probing = own.state === 'half-open';
    try {
      if (announced) await announced;
      let result: R;
      try {
        result = await runTask(task, new TaskContext(), signal);
      } catch (error) {
        await hook(() => {
          // A verdict that is ready is recorded at once, ahead of the next call.
          const verdict = isFailure(error);
          return isThenable(verdict)
            ? verdict.then((failed) => record(own, failed))
            : record(own, verdict);
        });
        throw error;
      }
      await hook(() => record(own, false));
      return result;
    } finally {
      // A probe that was aborted, or whose hook failed, leaves the turn to the next call.
      own.probing = false;
    }
  }

  return {
    run<R>(task: Task<R>, options?: RunOptions) {
      checkFunction('circuitBreaker', 'task', task);
      readWeight('circuitBreaker', options, Infinity);
      return guard(task, options?.signal);
    },
    get state() {
      return phase.state === 'open' && cooldownLeft() === 0 ? 'half-open' : phase.state;
    },
    forgetsIn: () => (phase.state === 'closed' && phase.failures === 0 ? 0 : Infinity),
  };
}
