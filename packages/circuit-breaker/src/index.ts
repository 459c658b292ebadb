import {
  checkCount,
  checkFunction,
  checkNumber,
  checkOptions,
  noop,
  runUnder,
  type Limiter,
} from '@erelong/core';
import { Circuit, type CircuitState } from './circuit.js';

export { CircuitOpenError } from './error.js';
export type { CircuitState };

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
  const { threshold = 5, cooldown = 10_000, isFailure = () => true, onStateChange = noop } = given;
  const most = checkCount('circuitBreaker', 'threshold', threshold);
  checkNumber('circuitBreaker', 'cooldown', cooldown);
  checkFunction('circuitBreaker', 'isFailure', isFailure);
  checkFunction('circuitBreaker', 'onStateChange', onStateChange);

  const circuit = new Circuit({ threshold: most, cooldown, isFailure, onStateChange });
  return {
    run: runUnder('circuitBreaker', [circuit]),
    get state() {
      return circuit.state;
    },
    forgetsIn: () => circuit.forgetsIn(),
  };
}
