import {
  admit,
  checkRunOptions,
  isThenable,
  Line,
  Link,
  linkOf,
  MEMORY_MS,
  momentIn,
  now,
  onAbort,
  reasonOf,
  runTask,
  runWithHooks,
  Throttle,
  timeUntil,
  waitTooLong,
  type Checked,
  type Hooks,
  type Limit,
  type Linked,
  type RunOptions,
  type Task,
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

const tooLong = () => waitTooLong('circuitBreaker');

interface Unstarted extends Linked<Unstarted> {
  /** Unset once it has left the line. */
  link: Link | undefined;
}

/** The state of a breaker, and the way in. */
export class Circuit implements Limit {
  readonly kind = 'breaker';
  readonly lookout: Limit = {
    kind: 'breaker',
    enter: (task, { signal }) => {
      if (this.#cooldownLeft() > 0) return Promise.reject(this.#refusal());
      const link = new Link(signal);
      const forget = this.#untilStarted(link);
      return runWithHooks(task, link, { start: forget, leave: forget });
    },
  };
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

  check(options: Checked<RunOptions>): void {
    checkRunOptions('circuitBreaker', options, Infinity);
  }

  enter<R>(task: Task<R>, options: Checked<RunOptions>): Promise<R> {
    const { signal, maxWait } = options;
    if (signal?.aborted) return Promise.reject(reasonOf(signal));
    if (this.#phase.state === 'closed') {
      const link = new Link(signal);
      return runWithHooks(task, link, this.#hooksFor(link));
    }
    // An item of a collection or a queue waits for the verdict. Any other caller is refused.
    if (this.#probe && linkOf(signal)?.onWait) {
      const giveUpAt = momentIn(maxWait);
      const again = () => this.enter(task, { signal, maxWait: timeUntil(giveUpAt) });
      return admit(this.#probe, again, 1, signal, maxWait, tooLong);
    }
    if (this.#probe || this.#cooldownLeft() > 0) return Promise.reject(this.#refusal());
    return this.#enterAsProbe(task, options);
  }

  #enterAsProbe<R>(task: Task<R>, { signal }: Checked<RunOptions>): Promise<R> {
    const probe = new Throttle(0);
    this.#probe = probe;
    // A probe that is aborted, never starts, or has a hook that fails leaves the turn to the next call.
    const giveUpTurn = () => {
      if (this.#probe === probe) this.#endProbe();
    };
    const proceed = () => {
      const link = new Link(signal);
      const unsubscribe = onAbort(link, giveUpTurn)!;
      return runWithHooks(task, link, this.#hooksFor(link, giveUpTurn)).finally(unsubscribe);
    };

    if (this.#phase.state === 'half-open') return proceed();
    return runTask(() => this.#change('half-open'), signal).then(proceed, (error) => {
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

  #hooksFor(link: Link, onLeave?: () => void): Hooks {
    const phase = this.#phase;
    const forget = this.#untilStarted(link);
    this.running++;
    return {
      start: forget,
      record: (fulfilled, outcome) => {
        const { isFailure } = this.#rules;
        const verdict = !fulfilled && isFailure(outcome);
        // A verdict that is ready is recorded at once, ahead of the next call.
        return isThenable(verdict)
          ? verdict.then((failed) => this.#record(phase, failed))
          : this.#record(phase, verdict);
      },
      leave: () => {
        forget();
        this.running--;
        onLeave?.();
      },
    };
  }

  /** Has `link` aborted if the circuit opens before the result is called. */
  #untilStarted(link: Link): () => void {
    const entry = { link, ahead: undefined, behind: undefined };
    this.#unstarted.push(entry);
    return () => this.#forget(entry);
  }

  #forget(entry: Unstarted): void {
    if (entry.link) this.#unstarted.remove(entry);
    entry.link = undefined;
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
        const link = entry.link!;
        this.#forget(entry);
        link.abort(this.#refusal());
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
