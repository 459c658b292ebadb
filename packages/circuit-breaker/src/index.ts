import {
  checkCount,
  checkFunction,
  checkNumber,
  checkOptions,
  noop,
  refuse,
  runOf,
  type Limiter,
  type LimiterCounts,
} from '@erelong/core';
import { Circuit, type CircuitState } from './circuit.js';

export { CircuitOpenError } from './error.js';
export type { CircuitState };

/** The options of {@link circuitBreaker}. A hook that fails rejects the call that it ran for. */
export interface CircuitBreakerOptions {
  /** How many failures in a row open the circuit. Default: 5, or with `failureRate` its `minimum`. */
  threshold?: number | undefined;
  /** Opens the circuit when this share of the calls in the `window` has failed: above 0, up to 1. */
  failureRate?: number | undefined;
  /** The milliseconds over which `failureRate` is measured. Default: 10,000. */
  window?: number | undefined;
  /** The fewest calls in the window for `failureRate` to count. While it holds fewer, that many failures in a row open the circuit. Default: 20. */
  minimum?: number | undefined;
  /** The milliseconds from opening until a probe is allowed. Default: 10,000. */
  cooldown?: number | undefined;
  /** Whether an error means that the service is failing. Others count as success. Default: all do. */
  isFailure?: ((error: unknown) => unknown) | undefined;
  /** Called with each new state. It hears of `half-open` when the probe arrives. */
  onStateChange?: ((state: CircuitState) => unknown) | undefined;
}

/** A limiter that refuses calls while a service is failing. Made by {@link circuitBreaker}. */
export interface CircuitBreaker extends Limiter, LimiterCounts {
  readonly state: CircuitState;
  forgetsIn(): number;
}

function checkShare(value: unknown): void {
  const isNumber = typeof value === 'number';
  if (isNumber && value > 0 && value <= 1) return;
  const Kind = isNumber ? RangeError : TypeError;
  refuse('circuitBreaker', 'failureRate', 'a number above 0 and at most 1', value, Kind);
}

/**
 * Makes a `Limiter` that, after `threshold` failures in a row or at a `failureRate`, rejects calls with a
 * `CircuitOpenError` for `cooldown` milliseconds. Then the outcome of one probe closes the
 * circuit or opens it again. Meanwhile other callers are refused, and the items of a collection or
 * a queue wait. A call that its caller aborts counts for nothing.
 *
 * @example
 * const breaker = circuitBreaker({ threshold: 3, cooldown: 5000 });
 * const user = await breaker.run((context) => deadline((timed) => loadUser(id, timed), 1000, context));
 */
export function circuitBreaker(options?: CircuitBreakerOptions): CircuitBreaker {
  const given = checkOptions('circuitBreaker', options);
  const { failureRate, window = 10_000, minimum = 20, cooldown = 10_000 } = given;
  const { threshold = failureRate === undefined ? 5 : minimum } = given;
  const { isFailure = () => true, onStateChange = noop } = given;
  if (failureRate !== undefined) checkShare(failureRate);
  const fewest = checkCount('circuitBreaker', 'minimum', minimum);
  checkFunction('circuitBreaker', 'isFailure', isFailure);
  checkFunction('circuitBreaker', 'onStateChange', onStateChange);

  const circuit = new Circuit({
    threshold: checkCount('circuitBreaker', 'threshold', threshold),
    failureRate,
    window: checkNumber('circuitBreaker', 'window', window, 1),
    minimum: fewest,
    cooldown: checkNumber('circuitBreaker', 'cooldown', cooldown),
    isFailure,
    onStateChange,
  });
  return {
    run: runOf('circuitBreaker', circuit),
    get state() {
      return circuit.state;
    },
    get running() {
      return circuit.running;
    },
    get waiting() {
      return circuit.waiting;
    },
    forgetsIn: () => circuit.forgetsIn(),
  };
}
