import { noop, runUnder, type Limit, type Limiter, type Pass } from '@erelong/core';

/** The counts of a policy's own calls, and the stage that keeps them. */
export interface Counter {
  running: number;
  waiting: number;
  stage: Limiter;
}

class Count implements Pass {
  readonly #counter: Counter;
  #hasStarted = false;

  constructor(counter: Counter) {
    this.#counter = counter;
    counter.waiting++;
  }

  start(): void {
    this.#hasStarted = true;
    this.#counter.waiting--;
    this.#counter.running++;
  }

  leave(): void {
    if (this.#hasStarted) this.#counter.running--;
    else this.#counter.waiting--;
  }
}

/** Makes a {@link Counter}, whose stage is a limit that lets everyone in. */
export function createCounter(): Counter {
  const limit: Limit = {
    kind: 'count',
    check: noop,
    enter: (passage) => passage.proceed(new Count(counter)),
  };
  const counter = { running: 0, waiting: 0, stage: { run: runUnder('policy', [limit]) } };
  return counter;
}
