import {
  awaitWork,
  checkWeight,
  isThenable,
  Line,
  now,
  onAbort,
  reasonOf,
  runTask,
  isPatient,
  type Limit,
  type Linked,
  type Pass,
  type Passage,
} from '@erelong/core';
import { defer, type Deferred } from '@erelong/defer';
import { CircuitOpenError } from './error.js';

/** `closed` lets every call through, `open` none, and `half-open` one probe. */
export type CircuitState = 'closed' | 'open' | 'half-open';

/** The options of a breaker, checked and with their defaults. */
export interface Rules {
  threshold: number;
  cooldown: number;
  isFailure: (error: unknown) => unknown;
  onStateChange: (state: CircuitState) => unknown;
}

/** The time from one change of state to the next. A call from an earlier phase cannot sway it. */
interface Phase {
  state: CircuitState;
  since: number;
  failures: number;
  lastFailure?: number;
}

/** How long `keyed` keeps a breaker that could let calls through, after its last failure. */
const MEMORY_MS = 600_000;

interface Unstarted extends Linked<Unstarted> {
  /** Unset once it has left the line. */
  passage: Passage<unknown> | undefined;
}

/** The state of a breaker, and the way in. */
export class Circuit implements Limit {
  readonly kind = 'health';
  readonly #rules: Rules;
  #phase: Phase = { state: 'closed', since: 0, failures: 0 };
  /** Set while a probe is under way, and resolved when it is over. */
  #probe: Deferred<void> | undefined;
  /** Calls that have been let through, and wait at a later stage of their policy. */
  readonly #unstarted = new Line<Unstarted>();

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  get state(): CircuitState {
    const { state } = this.#phase;
    return state === 'open' && this.#cooldownLeft() === 0 ? 'half-open' : state;
  }

  forgetsIn(): number {
    const { state, failures, since, lastFailure = since } = this.#phase;
    if (state === 'closed' && failures === 0) return 0;
    const cooldown = state === 'open' ? this.#rules.cooldown : 0;
    return Math.max(0, lastFailure + cooldown + MEMORY_MS - now());
  }

  check(options: Parameters<Limit['check']>[0]): void {
    checkWeight('circuitBreaker', options, Infinity);
  }

  enter<R>(passage: Passage<R>): Promise<R> {
    const { signal } = passage;
    if (signal?.aborted) return Promise.reject(reasonOf(signal));
    if (this.#phase.state === 'closed') return passage.proceed(this.#passFor(passage));
    if (this.#probe && isPatient(signal)) {
      return awaitWork(this.#probe.promise, signal).then(() => this.enter(passage));
    }
    if (this.#probe || this.#cooldownLeft() > 0) return Promise.reject(this.#refusal());
    return this.#enterAsProbe(passage);
  }

  #enterAsProbe<R>(passage: Passage<R>): Promise<R> {
    const probe = (this.#probe = defer());
    // A probe that is aborted, never starts, or has a hook that fails leaves the turn to the next call.
    const giveUpTurn = () => {
      if (this.#probe === probe) this.#endProbe();
    };
    const proceed = () => {
      onAbort(passage.link, giveUpTurn);
      return passage.proceed(this.#passFor(passage, giveUpTurn));
    };

    if (this.#phase.state === 'half-open') return proceed();
    return runTask(() => this.#change('half-open'), passage.signal).then(proceed, (error) => {
      giveUpTurn();
      throw error;
    });
  }

  #endProbe(): void {
    this.#probe?.resolve();
    this.#probe = undefined;
  }

  #passFor(passage: Passage<unknown>, onLeave?: () => void): Pass {
    const phase = this.#phase;
    const entry = { passage, ahead: undefined, behind: undefined };
    this.#unstarted.push(entry);
    return {
      start: () => this.#forget(entry),
      record: (fulfilled, outcome) => {
        const { isFailure } = this.#rules;
        const verdict = !fulfilled && isFailure(outcome);
        // A verdict that is ready is recorded at once, ahead of the next call.
        return isThenable(verdict)
          ? verdict.then((failed) => this.#record(phase, failed))
          : this.#record(phase, verdict);
      },
      leave: () => {
        this.#forget(entry);
        onLeave?.();
      },
    };
  }

  #forget(entry: Unstarted): void {
    if (entry.passage) this.#unstarted.remove(entry);
    entry.passage = undefined;
  }

  #record(phase: Phase, failed: unknown): unknown {
    if (phase !== this.#phase) return;
    phase.failures = failed ? phase.failures + 1 : 0;
    if (failed) phase.lastFailure = now();
    if (phase.state === 'half-open') {
      this.#endProbe();
      return this.#change(failed ? 'open' : 'closed');
    }
    if (phase.failures >= this.#rules.threshold) return this.#change('open');
  }

  #change(state: CircuitState): unknown {
    this.#phase = { state, since: now(), failures: 0 };
    if (state === 'open') {
      for (let entry = this.#unstarted.first; entry; entry = this.#unstarted.first) {
        const passage = entry.passage!;
        this.#forget(entry);
        if (!passage.hasStarted) passage.link.abort(this.#refusal());
      }
    }
    const { onStateChange } = this.#rules;
    return onStateChange(state);
  }

  #cooldownLeft(): number {
    const { state, since } = this.#phase;
    return state === 'open' ? Math.max(0, since + this.#rules.cooldown - now()) : 0;
  }

  #refusal(): CircuitOpenError {
    return new CircuitOpenError(Math.ceil(this.#cooldownLeft()));
  }
}
