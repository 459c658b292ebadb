import type { Pass } from '../limiters/pass.js';
import { noop } from '../promises/thenable.js';
import type { Cancel, Limiter } from '../types/shared.js';
import {
  INSIDE,
  isLink,
  notify,
  onAbort,
  reasonOf,
  sourceOf,
  type AbortListener,
  type AbortSource,
} from './abort.js';
import { cascade } from './cascade.js';

/**
 * Ties a task to the task that it was started from. Aborts flow down, from the parent. The real end
 * flows up: work that runs on after its caller has been answered holds the parent until it ends.
 */
export class Link {
  aborted = false;
  declare reason: unknown;
  /** Whether the task itself is over. From then on it only passes on the aborts of its heir. */
  settled = false;
  /** Whether the work that it left running has ended too. */
  ended = false;
  /** What the task was started from, until it has ended. */
  parent: AbortSource | undefined;
  /** What aborts the calls that outlive the task. Default: its parent. */
  heir: AbortSource | undefined;
  /** The owner's listener, which hears first. */
  onAbort: AbortListener | undefined;
  /** The inner call that a failure of the task came through. `retry` aborts it with the attempt. */
  declare blamed?: Link;
  /** For a call of someone's limiter: its calls of the task that have not really ended. They are aborted with it. */
  declare attempts?: Set<Link>;
  /** Is shown each signal that is made for this link, or for one under it. */
  declare onSignal?: (signal: AbortSignal) => void;
  /** Set from a collection or a queue down to its task: hears of each line that the item joins or leaves, and with 0 that it starts over, as for a retry. */
  onWait: ((change: 1 | 0 | -1) => void) | undefined;
  /** While its task is being called: the passes that count that as their start. */
  starting: readonly Pass[] | undefined;
  /** Likewise: has the deadline that made this link stand down, and gives it, to be run further in. */
  declare takeDeadline?: (() => Limiter) | undefined;
  /** Set under a deadline with `grace`: what must also let go of the task when that runs out. */
  declare onGraceEnd?: Set<Cancel>;
  /** How many pieces of work put off the real end. */
  holds = 0;
  /** Those of the helpers that the task has called. */
  #listeners: Set<AbortListener> | undefined;
  #controller: AbortController | undefined;
  #onLastRelease: ((value: void) => void) | undefined;
  #unsubscribe: Cancel | undefined;
  #releaseParent: Cancel | undefined;

  constructor(parent?: AbortSource) {
    if (!parent) return;
    const source = (this.parent = sourceOf(parent));
    if (isLink(source)) {
      if (source.onSignal) this.onSignal = source.onSignal;
      this.onWait = source.onWait;
      source.catchUp();
    }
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
    cascade(() => {
      this.onAbort?.(reason);
      if (this.#controller) this.#abortSignal(this.#controller);
      if (this.#listeners) notify(this.#listeners, this);
      this.attempts?.forEach((attempt) => attempt.abort(reasonOf(this)));
    });
  }

  /** See {@link onAbort}. */
  listen(listener: AbortListener): Cancel {
    const listeners = (this.#listeners ??= new Set()).add(listener);
    if (this.settled && listeners.size === 1) this.#listenToHeir();
    return () => {
      if (listeners.delete(listener) && this.settled)
        cascade(() => listeners.size === 0 && this.#unsubscribe?.());
    };
  }

  /** A settled link hears its heir only while a call listens. This makes up for that, as a call begins. */
  catchUp(): void {
    if (!this.settled) return;
    const heir = this.#findHeir();
    if (heir?.aborted) this.abort(reasonOf(heir));
  }

  /** Skips the tasks that have settled too, so that a chain of follow-ups keeps none of them. */
  #findHeir(): AbortSource | undefined {
    let { heir } = this;
    while (isLink(heir) && heir.settled && heir.heir !== heir) heir = heir.heir;
    return (this.heir = heir);
  }

  #listenToHeir(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
    const heir = this.#findHeir();
    if (!heir || this.aborted || !this.#listeners?.size) return;
    const hear = () => {
      this.catchUp();
      this.#listenToHeir();
    };
    if (heir.aborted) void Promise.resolve().then(hear);
    else this.#unsubscribe = onAbort(heir, hear);
  }

  #abortSignal(controller: AbortController): void {
    const reason = reasonOf(this);
    // React Native's signals have no reason of their own.
    if (!('reason' in controller.signal)) Object.assign(controller.signal, { reason });
    controller.abort(reason);
  }

  /** Its parent, unless someone else's stage has given its task a signal of its own, or none. */
  get above(): AbortSource | undefined {
    return isLink(this.parent) ? this.parent : this.heir;
  }

  /** Marks this call as the one to blame if the task that made it fails. */
  blame(): void {
    const { above } = this;
    if (isLink(above) && !above.ended && !this.aborted) above.blamed = this;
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

  /** Holds the parent no longer, though the task may never end. */
  walkAway(): void {
    this.#releaseParent?.();
    this.#releaseParent = noop;
  }

  /** Calls `action` now, or once nothing holds the task, in the async context of this call. One may wait at a time. */
  whenReleased(action: () => void): void {
    if (this.holds === 0) return action();
    void new Promise((resolve) => (this.#onLastRelease = resolve)).then(() =>
      this.whenReleased(action),
    );
  }

  /** For when the task itself has settled. Calls `onEnd` at its real end, as {@link whenReleased} does. */
  finish(onEnd?: () => void): void {
    if (this.holds > 0) this.detach();
    // One that was told to stop stays so for whatever comes after it.
    this.heir = this.aborted ? this : (this.heir ?? this.parent);
    this.onAbort = undefined;
    this.settled = true;
    this.#listenToHeir();
    if (this.holds > 0) this.whenReleased(this.#end.bind(this, onEnd));
    else this.#end(onEnd);
  }

  #end(onEnd: (() => void) | undefined): void {
    this.walkAway();
    this.parent = this.onWait = undefined;
    this.ended = true;
    onEnd?.();
  }
}

/** The links from `inner` up to its ancestor `outer`, less that, as far as their tasks have not settled. */
export function linksBetween(inner: AbortSource | undefined, outer?: AbortSource): Link[] {
  const links: Link[] = [];
  const end = outer && sourceOf(outer);
  for (let link = inner; link !== end && isLink(link) && !link.settled; link = link.above)
    links.push(link);
  return links;
}

/** Gives a function that calls `release` once. That is also called when the grace of any of `links` runs out. */
export function untilGraceEnds(links: readonly Link[], release: Cancel): Cancel {
  let isHeld = true;
  const once = () => {
    for (const link of links) link.onGraceEnd?.delete(once);
    if (!isHeld) return;
    isHeld = false;
    release();
  };
  for (const link of links) link.onGraceEnd?.add(once);
  return once;
}
