import {
  attempt,
  copyOf,
  createContext,
  follow,
  isLink,
  isPatient,
  Link,
  makeupOf,
  PassageLink,
  reasonOf,
  runTask,
  runThrough,
  sleep,
  unwrap,
  type AbortSource,
  type Checked,
  type Context,
  type Limiter,
  type Passage,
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
  /** The limits passed on the way, which have yet to hear of the task's real start. */
  passages: readonly Passage<unknown>[];
}

function contextAt({ outer, granted }: Position): Granted {
  return outer ? Object.assign(contextAt(outer), granted) : { signal: undefined };
}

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
    const signal = unwrap(this.#options.signal);
    if (this.#steps.length === 0) return runTask(this.#task, signal);
    return this.#takeStep({ index: 0, outer: undefined, granted: { signal }, passages: [] });
  }

  #takeStep(position: Position): Promise<R> {
    const step = this.#steps[position.index]!;
    const next = (context: Context) => this.#goOn(this.#after(position, unwrap(context)));
    const { signal } = position.granted;
    if (!makeupOf(step)) return this.#takeForeignStep(step, next, signal);
    const options = copyOf(this.#options);
    options.signal = signal;
    return step.run(next, options as RunOptions);
  }

  /** Someone else's stage may drop the signal, or settle without its task. */
  #takeForeignStep(step: Limiter, next: Task<R>, signal: AbortSource | undefined): Promise<R> {
    const call = new Link(signal);
    const patient = isPatient(signal);
    const nextAsBefore = (context: Context) => {
      (unwrap<Granted>(context).signal as Link).patient = patient;
      return next(context);
    };
    const outcome = attempt(() => runThrough(step, nextAsBefore, call, this.#options));
    return follow(call, outcome);
  }

  /** The position once the step at `outer` has let the call through. */
  #after(outer: Position, granted: Granted): Position {
    let { passages } = outer;
    // This also finds our limits inside someone else's stage, such as one that picks from a `keyed`.
    const end = outer.granted.signal;
    for (let link = granted.signal; link !== end && isLink(link); link = link.parent) {
      if (link instanceof PassageLink && link.passage.putOffStart()) {
        passages = passages.length > 0 ? [...passages, link.passage] : [link.passage];
      }
    }
    return { index: outer.index + 1, outer, granted, passages };
  }

  #goOn(position: Position): R | PromiseLike<R> {
    const { signal } = position.granted;
    if (signal?.aborted) throw reasonOf(signal);
    // A rate may have been paused since the call passed it.
    let delay = 0;
    for (const passage of position.passages) delay = Math.max(delay, passage.delay);
    if (delay > 0) return sleep(Math.ceil(delay), signal).then(() => this.#goOn(position));
    return position.index < this.#steps.length
      ? this.#takeStep(position)
      : this.#start(position, 0);
  }

  /** Starts the task, as the real start of each of the passages from `index` on. */
  #start(position: Position, index: number): R | PromiseLike<R> {
    const passage = position.passages[index];
    if (passage) return passage.start(() => this.#start(position, index + 1));
    const task = this.#task;
    return task(createContext(contextAt(position)));
  }
}
