import {
  extend,
  inThisContext,
  onAbort,
  Outlet,
  reasonOf,
  Run,
  type AbortSource,
  type Callback,
  type Input,
  type Job,
  type Settings,
  type Source,
  type Step,
} from '@erelong/core';
import { ResultBuffer } from './buffer.js';

/** How results are handed on. */
export interface Delivery {
  /** The most items that may have been read and not yet taken. */
  window: number;
  ordered: boolean;
}

/** The results of a run, as they are asked for. The run hears of an abort, since it may have to drain first. */
export class Mapper extends Outlet<unknown> {
  readonly #run: Run<unknown, unknown, void>;
  /** Resolves once the run has settled, however. */
  readonly #settled: Promise<void>;
  readonly #results = new ResultBuffer<Step<unknown>>();
  readonly #signals: (AbortSource | undefined)[];
  // Items start in the context of whoever made the stream, whoever asks for its results.
  readonly #openSoon = inThisContext(() => this.#start());
  readonly #readOn = inThisContext(() => this.#run.pump());
  /** Whether the run has been refused an item, for lack of room among the results. */
  #isHeldBack = false;
  #wasAsked = false;

  constructor(
    input: Input<unknown>,
    fn: Callback,
    settings: Settings,
    delivery: Delivery,
    pipelineSignal: AbortSource | undefined,
  ) {
    super();
    const signal = settings.signal ?? pipelineSignal;
    this.#signals = [signal, pipelineSignal];
    const createJob = extend(() => this.#createJob(fn, delivery), settings);
    let run!: Run<unknown, unknown, void>;
    this.#settled = new Promise<void>((resolve, reject) => {
      run = new Run(input, { ...settings, signal }, { createJob, resolve, reject });
    }).then(
      () => this.end(),
      (error: unknown) => this.end({ error }),
    );
    this.#run = run;
  }

  #createJob(fn: Callback, { window, ordered }: Delivery): Job<unknown, unknown, void> {
    let finished = 0;
    let sourceFailure: { error: unknown } | undefined;
    return {
      mayRead: (index) =>
        this.isOpen && !(this.#isHeldBack = index >= this.#results.taken + window),
      call: (value, index, context) => fn(value, index, context),
      keep: (value, index) => {
        this.#results.put(ordered ? index : finished++, { done: false, value });
        this.serve();
      },
      // What was read before the source failed comes out first.
      excuseSource: (error) => (sourceFailure = { error }),
      end() {
        if (sourceFailure) throw sourceFailure.error;
      },
    };
  }

  protected override sources(): Source<unknown>[] {
    return [this.#run.source];
  }

  protected override open(): void {
    this.#wasAsked = true;
    this.#openSoon();
  }

  #start(): void {
    const [run, [, pipelineSignal]] = [this.#run, this.#signals];
    const unsubscribe = onAbort(pipelineSignal, (reason) => run.fail(reason));
    void this.#settled.then(unsubscribe);
    if (pipelineSignal?.aborted) run.fail(reasonOf(pipelineSignal));
    run.listen();
    run.source.open();
  }

  protected take(): Step<unknown> | undefined {
    const aborted = this.#signals.find((signal) => signal?.aborted);
    if (aborted) {
      if (!this.isOpen) this.end({ error: reasonOf(aborted) });
      return;
    }
    const step = this.#results.take();
    if (step && this.#isHeldBack) this.#readOn();
    return step;
  }

  protected discard(): void {
    this.#results.clear();
  }

  /** A failure of the run is no concern of a consumer that has left. That of closing the source is. */
  protected override async shut(): Promise<unknown> {
    const { source } = this.#run;
    // It was about to be opened, and only what has been opened is closed.
    if (this.#wasAsked && source.state === 'unopened') source.open();
    const closing = this.#run.stop(0);
    this.#run.pump();
    await this.#settled;
    return closing;
  }
}
