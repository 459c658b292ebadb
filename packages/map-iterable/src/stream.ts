import {
  onAbort,
  reasonOf,
  Run,
  type AbortSource,
  type Callback,
  type Input,
  type Settings,
} from '@erelong/core';
import { ResultBuffer } from './buffer.js';

type Step = IteratorResult<unknown, undefined>;

/** How results are handed on. */
export interface Delivery {
  /** The most items that may have been read and not yet taken. */
  window: number;
  ordered: boolean;
}

/** Gives a function that has `action` called soon, in the async context of this call, not its own. */
function inThisContext(action: () => void): () => void {
  let trigger: (value: void) => void;
  const setTrigger = (resolve: typeof trigger) => (trigger = resolve);
  const arm = () => void new Promise(setTrigger).then(fire);
  function fire(): void {
    arm();
    action();
  }
  arm();
  return () => trigger();
}

/** The engine's results as an async iterator. Nothing is read until the first `next`. */
export function stream(
  input: Input<unknown> | undefined,
  fn: Callback,
  settings: Settings,
  { window, ordered }: Delivery,
  pipelineSignal: AbortSource | undefined,
): AsyncIterableIterator<unknown> {
  const ready = new ResultBuffer<Step>();
  const takers: ((step: Step | Promise<Step>) => void)[] = [];
  /** The run is `over` once it has settled, and the iterator `closed` once it has nothing more to say. */
  let state: 'open' | 'over' | 'closed' = 'open';
  let run: Run<unknown, unknown, void> | undefined;
  let ended: Promise<void> | undefined;
  let failure: { error: unknown } | undefined;
  let finished = 0;

  // Items start in the context of whoever made the stream, whoever asks for its results.
  const readOn = inThisContext(() => {
    if (run) run.pump();
    else if (state === 'open') start();
  });

  function start(): void {
    const signal = settings.signal ?? pipelineSignal;
    ended = new Promise((resolve, reject) => {
      run = new Run<unknown, unknown, void>({ ...settings, signal }, { resolve, reject });
    });
    const unsubscribe = onAbort(pipelineSignal, (reason) => run!.fail(reason));
    if (pipelineSignal?.aborted) run!.fail(reasonOf(pipelineSignal));
    let sourceFailure: { error: unknown } | undefined;
    run!.open(input!, () => ({
      call: (value, index, context) => fn(value, index, context),
      keep(value, index) {
        ready.put(ordered ? index : finished++, { done: false, value });
        serve();
      },
      holds: (index) => index >= ready.taken + window,
      // What was read before the source failed comes out first.
      excuseSource: (error) => (sourceFailure = { error }),
      end() {
        if (sourceFailure && state === 'open') throw sourceFailure.error;
      },
    }));
    input = undefined;
    void ended
      .catch((error: unknown) => (failure = { error }))
      .then(() => {
        unsubscribe?.();
        if (state === 'open') state = 'over';
        serve();
      });
  }

  function close(): void {
    state = 'closed';
    input = undefined;
    ready.clear();
  }

  function abortedSignal(): AbortSource | undefined {
    if (settings.signal?.aborted) return settings.signal;
    if (pipelineSignal?.aborted) return pipelineSignal;
  }

  /** The next step, if it is known yet. Results that are due come out ahead of a failure. */
  function take(): Step | Promise<never> | undefined {
    if (state === 'closed') return { done: true, value: undefined };
    const aborted = abortedSignal();
    const step = aborted ? undefined : ready.take();
    if (step || state === 'open') return step;
    close();
    if (aborted) failure ??= { error: reasonOf(aborted) };
    return failure ? Promise.reject(failure.error) : take();
  }

  function serve(): void {
    while (takers.length > 0) {
      const step = take();
      if (!step) return;
      takers.shift()!(step);
    }
  }

  return {
    [Symbol.asyncIterator]() {
      return this;
    },

    next() {
      readOn();
      const step = takers.length > 0 ? undefined : take();
      return step ? Promise.resolve(step) : new Promise<Step>((resolve) => takers.push(resolve));
    },

    async return(value?: unknown) {
      const running = state === 'open' ? run : undefined;
      close();
      serve();
      if (running) {
        running.stop(0);
        running.pump();
        // Waits for the source to close, and passes on its error if it cannot.
        await ended;
      }
      return { done: true, value };
    },
  };
}
