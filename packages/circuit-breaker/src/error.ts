/** What a circuit breaker rejects a call with when it does not let it through. */
export class CircuitOpenError extends Error {
  /** @param retryAfter The milliseconds left of the cooldown: 0 while a probe is under way. */
  constructor(readonly retryAfter = 0) {
    super('circuitBreaker: the circuit is open');
  }
}
CircuitOpenError.prototype.name = 'CircuitOpenError';
