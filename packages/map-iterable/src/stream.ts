import { noop, onAbort, Run, type Callback, type Input, type Settings } from '@erelong/core';

type Step = IteratorResult<unknown, undefined>;

/** How results are handed on. */
export interface Delivery {
  /** The most items that may have been read and not yet taken. */
  window: number;
  ordered: boolean;
}

/** The engine's results as an async iterator. Nothing is read until the first `next`. */
export function stream(
  input: Input<unknown>,
  fn: Callback,
  settings: Settings,
  { window, ordered }: Delivery,
  pipelineSignal: AbortSignal | undefined,
): AsyncIterableIterator<unknown> {
  const signals = [settings.signal, pipelineSignal];
  const ready = new Map<number, unknown>();
  const takers: ((step: Step | Promise<Step>) => void)[] = [];
  let run: Run<unknown, unknown, void> | undefined;
  let ended: Promise<void> | undefined;
  let failure: [error: unknown] | undefined;
  let finished = 0;
  let taken = 0;
  let over = false;
  let closed = false;

  function start(): void {
    ended = new Promise((resolve, reject) => (run = new Run(settings, resolve, reject)));
    const unsubscribe = onAbort(pipelineSignal, (reason) => run!.fail(reason));
    if (pipelineSignal?.aborted) run!.fail(pipelineSignal.reason);
    run!.open(input, () => ({
      call: (value, index, context) => fn(value, index, context),
      keep(result, index) {
        ready.set(ordered ? index : finished++, result);
        serve();
      },
      holds: (index) => index >= taken + window,
      end: noop,
    }));
    void ended
      .catch((error: unknown) => (failure = [error]))
      .then(() => {
        unsubscribe?.();
        over = true;
        serve();
      });
  }

  /** The next step, if it is known yet. Results that are due come out ahead of a failure. */
  function take(): Step | Promise<never> | undefined {
    if (closed) return { done: true, value: undefined };
    const aborted = signals.find((signal) => signal?.aborted);
    if (!aborted && ready.has(taken)) {
      const value = ready.get(taken);
      ready.delete(taken++);
      return { done: false, value };
    }
    if (!over) return;
    closed = true;
    ready.clear();
    return failure || aborted ? Promise.reject(failure ? failure[0] : aborted!.reason) : take();
  }

  function serve(): void {
    for (let step; takers.length > 0 && (step = take());) takers.shift()!(step);
  }

  return {
    [Symbol.asyncIterator]() {
      return this;
    },

    next() {
      if (!run && !closed) start();
      const step = takers.length > 0 ? undefined : take();
      const promise = step
        ? Promise.resolve(step)
        : new Promise<Step>((resolve) => takers.push(resolve));
      run?.pump();
      return promise;
    },

    async return(value?: unknown) {
      const running = !over && !closed && run;
      closed = true;
      ready.clear();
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
