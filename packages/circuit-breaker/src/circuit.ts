import {
  admit,
  checkRunOptions,
  isThenable,
  Line,
  now,
  onAbort,
  reasonOf,
  runTask,
  Throttle,
  isPatient,
  type Limit,
  type Linked,
  type Pass,
  type Passage,
} from '@erelong/core';
import { CircuitOpenError } from './error.js';
import { Tally, type TripRules } from './tally.js';

/** `closed` lets every call through, `open` none, and `half-open` one probe. */
export type CircuitState = 'closed' | 'open' | 'half-open';

/** The options of a breaker, checked and with their defaults. */
export interface Rules extends TripRules {
  cooldown: number;
  isFailure: (error: unknown) => unknown;
  onStateChange: (state: CircuitState) => unknown;
}

/** The time from one change of state to the next. A call from an earlier phase cannot sway it. */
interface Phase {
  state: CircuitState;
  since: number;
  tally: Tally;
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
  /** Calls that have been let through, and have not really ended. */
  running = 0;
  #phase: Phase;
  /** Set while a probe is under way. Those who wait for its verdict stand in it. */
  #probe: Throttle | undefined;
  /** Calls that have been let through, and wait at a later stage of their policy. */
  readonly #unstarted = new Line<Unstarted>();

  constructor(rules: Rules) {
    this.#rules = rules;
    this.#phase = { state: 'closed', since: 0, tally: new Tally(rules) };
  }

  get waiting(): number {
    return this.#probe?.waiting ?? 0;
  }

  get state(): CircuitState {
    const { state } = this.#phase;
    return state === 'open' && this.#cooldownLeft() === 0 ? 'half-open' : state;
  }

  forgetsIn(): number {
    const { state, since, tally } = this.#phase;
    if (state === 'closed') return tally.forgetsIn(MEMORY_MS);
    const cooldown = state === 'open' ? this.#rules.cooldown : 0;
    return Math.max(0, since + cooldown + MEMORY_MS - now());
  }

  check(options: Parameters<Limit['check']>[0]): void {
    checkRunOptions('circuitBreaker', options, Infinity);
  }

  enter<R>(passage: Passage<R>): Promise<R> {
    const { signal } = passage;
    if (signal?.aborted) return Promise.reject(reasonOf(signal));
    if (this.#phase.state === 'closed') return passage.proceed(this.#passFor(passage));
    if (this.#probe && isPatient(signal)) {
      const again = () => this.enter(passage);
      return admit(this.#probe, again, 1, signal, passage.patience('circuitBreaker'));
    }
    if (this.#probe || this.#cooldownLeft() > 0) return Promise.reject(this.#refusal());
    return this.#enterAsProbe(passage);
  }

  #enterAsProbe<R>(passage: Passage<R>): Promise<R> {
    const probe = new Throttle(0);
    this.#probe = probe;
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
    const probe = this.#probe;
    if (!probe) return;
    this.#probe = undefined;
    probe.limit = Infinity;
    probe.dispatch();
  }

  #passFor(passage: Passage<unknown>, onLeave?: () => void): Pass {
    const phase = this.#phase;
    const entry = { passage, ahead: undefined, behind: undefined };
    this.#unstarted.push(entry);
    this.running++;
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
        this.running--;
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
    if (phase.state === 'half-open') {
      this.#endProbe();
      return this.#change(failed ? 'open' : 'closed');
    }
    if (phase.tally.trips(!!failed)) return this.#change('open');
  }

  #change(state: CircuitState): unknown {
    this.#phase = { state, since: now(), tally: new Tally(this.#rules) };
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
