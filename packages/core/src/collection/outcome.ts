import { isThenable } from '../promises/thenable.js';
import type { Control } from './job.js';
import type { Settings } from './settings.js';

/** What the items of one call have come to, and so how the call settles. */
export class Outcome {
  done = 0;
  failed = 0;
  total: number | undefined;
  failure: { error: unknown } | undefined;
  /** Promises from `onProgress` and from closing the source, which can still fail the call. */
  chores = 0;
  readonly #settings: Settings;
  readonly #control: Control;
  /** Every item's outcome, under `errors: 'collect'`. */
  #collected: PromiseSettledResult<unknown>[] | undefined;

  constructor(settings: Settings, control: Control) {
    this.#settings = settings;
    this.#control = control;
    if (settings.errors === 'collect') this.#collected = [];
  }

  /** Counts an item, and reports the progress. Throws what a hook throws. */
  record(index: number, fulfilled: boolean, outcome: unknown): void {
    if (fulfilled) this.done++;
    else this.failed++;
    if (this.#collected) {
      this.#collected[index] = fulfilled
        ? { status: 'fulfilled', value: outcome }
        : { status: 'rejected', reason: outcome };
    }
    const { onProgress } = this.#settings;
    if (onProgress)
      this.addChore(onProgress({ done: this.done, failed: this.failed, total: this.total }));
  }

  addChore(chore: unknown): void {
    if (!isThenable(chore)) return;
    this.chores++;
    void Promise.resolve(chore)
      .catch((error) => this.#control.fail(error))
      .then(() => {
        this.chores--;
        this.#control.pump();
      });
  }

  /** Throws what the call must reject with, if anything. */
  throwIfFailed(): void {
    const results = this.#collected;
    this.#collected = undefined;
    if (this.failure) throw this.failure.error;
    if (!results || this.failed === 0) return;

    const reasons = results
      .filter((result) => result.status === 'rejected')
      .map(({ reason }): unknown => reason);
    const message = `${this.#settings.helper}: ${this.failed} of ${results.length} items failed`;
    throw Object.assign(new AggregateError(reasons, message), { results });
  }
}
