import {
  addMembers,
  attempt,
  copyOf,
  createContext,
  delayOf,
  follow,
  isLink,
  isPatient,
  Link,
  makeupOf,
  now,
  putOffStarts,
  reasonOf,
  runThrough,
  sleep,
  startAll,
  unwrap,
  waitTooLong,
  type AbortSource,
  type Checked,
  type Context,
  type Limiter,
  type Passed,
  type RunOptions,
  type Task,
} from '@erelong/core';

/** What a stage gave the next: its link, and its members. */
interface Granted {
  signal: AbortSource | undefined;
}

/** How far one attempt has come. A stage that calls its task again goes on from the same position. */
interface Position {
  /** The index of the next step. */
  index: number;
  outer: Position | undefined;
  granted: Granted;
  passed: Passed;
  /** When this attempt's `maxWait` runs out, if there is one. */
  giveUpAt: number | undefined;
}

function contextAt({ outer, granted }: Position): Granted {
  return outer ? addMembers(contextAt(outer), granted) : { signal: undefined };
}

const waitLeft = ({ giveUpAt }: Position) =>
  giveUpAt === undefined ? undefined : Math.max(0, giveUpAt - now());

/** One call of a policy, on its way through the steps to its task. */
export class Journey<R> {
  readonly #steps: readonly Limiter[];
  readonly #task: Task<R>;
  readonly #options: Checked<RunOptions>;

  constructor(steps: readonly Limiter[], task: Task<R>, options: Checked<RunOptions>) {
    this.#steps = steps;
    this.#task = task;
    this.#options = options;
  }

  begin(): Promise<R> {
    const granted = { signal: unwrap(this.#options.signal) };
    const giveUpAt = this.#freshLimit();
    return this.#takeStep({ index: 0, outer: undefined, granted, passed: [], giveUpAt });
  }

  #freshLimit(): number | undefined {
    const { maxWait } = this.#options;
    return maxWait === undefined ? undefined : now() + maxWait;
  }

  #takeStep(outer: Position): Promise<R> {
    const step = this.#steps[outer.index]!;
    const { signal } = outer.granted;
    let calls = 0;
    const next = (context: Context) => {
      const granted: Granted = unwrap(context);
      // This also finds our limits inside someone else's stage, such as one that picks from a `keyed`.
      const passed = putOffStarts(outer.passed, granted.signal, signal);
      // Each further call is another attempt.
      const giveUpAt = calls++ === 0 ? outer.giveUpAt : this.#freshLimit();
      return this.#goOn({ index: outer.index + 1, outer, granted, passed, giveUpAt });
    };

    if (!makeupOf(step)) return this.#takeForeignStep(step, next, outer);
    const options = copyOf(this.#options);
    options.signal = signal;
    options.maxWait = waitLeft(outer);
    return step.run(next, options as RunOptions);
  }

  /** Someone else's stage may drop the signal, or settle without its task. */
  #takeForeignStep(step: Limiter, next: Task<R>, position: Position): Promise<R> {
    const call = new Link(position.granted.signal);
    const patient = isPatient(call);
    const nextAsBefore = (context: Context) => {
      (unwrap<Granted>(context).signal as Link).patient = patient;
      return next(context);
    };
    const options = { ...this.#options, maxWait: waitLeft(position) };
    return follow(
      call,
      attempt(() => runThrough(step, nextAsBefore, call, options)),
    );
  }

  #goOn(position: Position): R | PromiseLike<R> {
    const { signal } = position.granted;
    if (signal?.aborted) throw reasonOf(signal);
    const delay = delayOf(position.passed);
    if (delay > 0) {
      if (delay > (waitLeft(position) ?? Infinity)) throw waitTooLong('policy', delay);
      return sleep(delay, signal).then(() => this.#goOn(position));
    }
    if (position.index < this.#steps.length) return this.#takeStep(position);
    this.#tieStages(unwrap(signal));
    const task = this.#task;
    return startAll(position.passed, () => task(createContext(contextAt(position))));
  }

  /** A stage may fail an attempt whose task has succeeded, and a retry above it must still reach the task's signal. */
  #tieStages(innermost: AbortSource | undefined): void {
    const caller = unwrap(this.#options.signal);
    for (let link = innermost; isLink(link) && link.parent !== caller; link = link.parent) {
      link.blame();
    }
  }
}
