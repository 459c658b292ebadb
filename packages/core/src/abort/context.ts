import type { Context } from '../types/shared.js';

/** A {@link Context} whose signal, which costs microseconds to make, exists only once it is read. */
export class TaskContext implements Context {
  #controller: AbortController | undefined;
  #aborted: [reason: unknown] | undefined;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#aborted) this.#controller.abort(...this.#aborted);
    return this.#controller.signal;
  }

  /** Tells the task to stop. Without a reason, the signal's is the standard `AbortError`. */
  abort(reason?: unknown): void {
    this.#aborted ??= [reason];
    this.#controller?.abort(reason);
  }
}
