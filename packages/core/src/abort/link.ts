import type { Cancel } from '../types/shared.js';
import {
  INSIDE,
  isLink,
  notify,
  onAbort,
  reasonOf,
  sourceOf,
  unwrap,
  type AbortListener,
  type AbortSource,
} from './abort.js';

/**
 * Ties a task to the task that it was started from. Aborts flow down, from the parent. The real end
 * flows up: work that runs on after its caller has been answered holds the parent until it ends.
 */
export class Link {
  aborted = false;
  declare reason: unknown;
  /** Whether the task has really ended. */
  ended = false;
  /** Whether calls under it wait for a breaker's probe. The nearest link that says so decides. */
  declare patient?: boolean;
  /** What aborts the task, until it has finished. */
  parent: AbortSource | undefined;
  /** The owner's listener, which hears first. */
  onAbort: AbortListener | undefined;
  /** Those of the helpers that the task has called. */
  listeners: Set<AbortListener> | undefined;
  /** The inner call that a failure of the task came through. `retry` aborts it with the attempt. */
  declare blamed?: Link;
  /** Is shown each signal that is made for this link, or for one under it. */
  declare onSignal?: (signal: AbortSignal) => void;
  /** How many pieces of work put off the real end. */
  holds = 0;
  #controller: AbortController | undefined;
  #onLastRelease: ((value: void) => void) | undefined;
  #unsubscribe: Cancel | undefined;
  #releaseParent: Cancel | undefined;

  constructor(parent?: AbortSource) {
    if (!parent) return;
    this.parent = sourceOf(parent);
    if (isLink(this.parent) && this.parent.onSignal) this.onSignal = this.parent.onSignal;
    if (parent.aborted) this.abort(reasonOf(parent));
    else this.#unsubscribe = onAbort(parent, (reason) => this.abort(reason));
  }

  /** A signal costs microseconds to make, so there is none until user code reads it. */
  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      this.onSignal?.(this.#controller.signal);
    }
    if (this.aborted) this.#abortSignal(this.#controller);
    return Object.assign(this.#controller.signal, { [INSIDE]: this });
  }

  /** Tells the task to stop. Without a reason, its signal has the standard `AbortError`. */
  abort(reason?: unknown): void {
    if (this.aborted) return;
    this.aborted = true;
    this.reason = reason;
    this.detach();
    this.onAbort?.(reason);
    if (this.#controller) this.#abortSignal(this.#controller);
    if (this.listeners) notify(this.listeners, this);
  }

  #abortSignal(controller: AbortController): void {
    const reason = reasonOf(this);
    // React Native's signals have no reason of their own.
    if (!('reason' in controller.signal)) Object.assign(controller.signal, { reason });
    controller.abort(reason);
  }

  /** Marks this call as the one to blame if the task that made it fails. */
  blame(): void {
    if (isLink(this.parent) && !this.aborted) this.parent.blamed = this;
  }

  /** Puts off the real end of the task until the result is called, which must happen once. */
  hold(): Cancel {
    this.holds++;
    return () => {
      if (--this.holds === 0) this.#onLastRelease?.();
    };
  }

  /** For when the caller is answered while work goes on: holds the parent until `finish` is through. */
  detach(): void {
    this.#unsubscribe?.();
    if (isLink(this.parent)) this.#releaseParent ??= this.parent.hold();
  }

  /**
   * For when the task itself has settled. Calls `onEnd` at its real end: now, or once nothing holds
   * it, in the async context of this call.
   */
  finish(onEnd?: () => void): void {
    if (this.holds > 0) {
      this.detach();
      void new Promise((resolve) => (this.#onLastRelease = resolve)).then(() => this.finish(onEnd));
      return;
    }
    this.#unsubscribe?.();
    this.#releaseParent?.();
    this.parent = this.onAbort = this.#unsubscribe = this.#releaseParent = undefined;
    this.ended = true;
    onEnd?.();
  }
}

/** Whether a call under `source` is an item of a collection or a queue, on its way through their limiter. */
export function isPatient(source: AbortSource | undefined): boolean {
  for (let link = unwrap(source); isLink(link); link = link.parent) {
    if (link.patient !== undefined) return link.patient;
  }
  return false;
}
