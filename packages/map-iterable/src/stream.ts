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
  // Finished steps, by their place in the output less `dropped`. A Map here would double the cost.
  let ready: (Step | undefined)[] = [];
  let dropped = 0;
  const takers: ((step: Step | Promise<Step>) => void)[] = [];
  let run: Run<unknown, unknown, void> | undefined;
  let ended: Promise<void> | undefined;
  let failure: [error: unknown] | undefined;
  let finished = 0;
  let taken = 0;
  let over = false;
  let closed = false;

  function start(): void {
    ended = new Promise(
      (resolve, reject) => (run = new Run<unknown, unknown, void>(settings, resolve, reject)),
    );
    const unsubscribe = onAbort(pipelineSignal, (reason) => run!.fail(reason));
    if (pipelineSignal?.aborted) run!.fail(pipelineSignal.reason);
    run!.open(input, () => ({
      call: (value, index, context) => fn(value, index, context),
      keep(value, index) {
        ready[(ordered ? index : finished++) - dropped] = { done: false, value };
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
    const aborted = settings.signal?.aborted
      ? settings.signal
      : pipelineSignal?.aborted && pipelineSignal;
    const step = ready[taken - dropped];
    if (step && !aborted) {
      ready[taken++ - dropped] = undefined;
      if (taken - dropped > 256 + ready.length / 2) {
        ready = ready.slice(taken - dropped);
        dropped = taken;
      }
      return step;
    }
    if (!over) return;
    closed = true;
    ready = [];
    if (aborted) failure ??= [aborted.reason];
    return failure ? Promise.reject(failure[0]) : take();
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
      ready = [];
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
