import { Link, runWithHooks, type Hooks, type Limit, type Task } from '@erelong/core';
import type { Checked, RunOptions } from '@erelong/core';

/** The counts of a policy's own calls. It is a stage that lets everyone in. */
export class Counter implements Limit {
  readonly kind = 'counter';
  running = 0;
  waiting = 0;

  enter<R>(task: Task<R>, { signal }: Checked<RunOptions>): Promise<R> {
    return runWithHooks(task, new Link(signal), new Count(this));
  }
}

/** One call's part in the counts. */
class Count implements Hooks {
  readonly #counter: Counter;
  #state: 'running' | 'waiting' = 'waiting';

  constructor(counter: Counter) {
    this.#counter = counter;
    counter.waiting++;
  }

  starting(isStarting: boolean): void {
    this.leave();
    this.#state = isStarting ? 'running' : 'waiting';
    this.#counter[this.#state]++;
  }

  leave(): void {
    this.#counter[this.#state]--;
  }
}
