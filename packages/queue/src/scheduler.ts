import {
  admit,
  attempt,
  dismiss,
  onAbort,
  PriorityLine,
  runTask,
  sleep,
  TaskContext,
  Throttle,
  type Context,
  type Limiter,
  type Task,
} from '@erelong/core';
import { deadline } from '@erelong/deadline';

/** Rejects everyone in the line of `throttle`. */
export function dismissAll(throttle: Throttle, reason: unknown): void {
  while (throttle.line.first) dismiss(throttle, throttle.line.first, reason);
}

/** Decides when the tasks that a queue has accepted start, and runs them. */
export class Scheduler extends Throttle {
  running = 0;
  /** Tasks that have a slot, but are held up by a pause or the limiter. */
  readonly held = new Set<TaskContext>();
  /** Shared by the tasks accepted since the last `clear`. The next one puts its reason in it. */
  batch: [reason?: unknown] = [];
  #hasRoom = false;
  readonly #limiter: Limiter | undefined;
  readonly #timeout: number;
  readonly #slots: () => number;
  readonly #onChange: () => void;

  /** @param slots How many tasks may run at present: 0 while paused. */
  constructor(
    limiter: Limiter | undefined,
    timeout: number,
    slots: () => number,
    onChange: () => void,
  ) {
    super(0, new PriorityLine());
    this.#limiter = limiter;
    this.#timeout = timeout;
    this.#slots = slots;
    this.#onChange = onChange;
  }

  override dispatch(): void {
    const slots = this.#slots();
    const hasRoom = this.running < slots;
    if (hasRoom !== this.#hasRoom) {
      this.#hasRoom = hasRoom;
      this.#rouse();
    }
    // While one task is held, the rest stay in the line, where priorities count.
    this.limit = this.held.size ? 0 : Math.min(slots, this.#limiter ? this.running + 1 : slots);
    super.dispatch();
    this.#onChange();
  }

  /** Has the held tasks look again at whether they may start. */
  #rouse(): void {
    for (const hold of this.held) hold.abort();
  }

  clear(reason: unknown): void {
    this.batch.push(reason);
    this.batch = [];
    dismissAll(this, reason);
    this.#rouse();
    this.dispatch();
  }

  submit<R>(task: Task<R>, signal: AbortSignal | undefined, priority: number): Promise<R> {
    const { batch } = this;
    const start = () =>
      this.#limiter || batch.length || !this.#hasRoom
        ? this.#hold(task, signal, batch)
        : this.#run(task, signal);
    return admit(this, start, 1, signal, priority);
  }

  /** Waits out pauses and the limiter, keeping the task's slot and its caller's async context. */
  async #hold<R>(task: Task<R>, signal: AbortSignal | undefined, batch: unknown[]): Promise<R> {
    let started = false;
    try {
      for (;;) {
        if (signal?.aborted) throw signal.reason;
        if (batch.length) throw batch[0];
        const hold = new TaskContext();
        const abort = (reason: unknown) => hold.abort(reason);
        const unsubscribe = onAbort(signal, abort);
        this.held.add(hold);
        try {
          if (!this.#hasRoom) await sleep(Infinity, hold.signal);
          return await new Promise<R>((resolve, reject) => {
            const begin = (granted?: Context) => {
              if (hold.signal.aborted) throw hold.signal.reason;
              started = this.held.delete(hold);
              const unlink = onAbort(granted?.signal, abort);
              let work!: Promise<R>;
              resolve(this.#run((context) => (work = attempt(task, context)), hold.signal));
              // The limiter is held until the task really ends, whatever its caller has been told.
              return work.finally(unlink);
            };
            const enter = () => this.#limiter?.run(begin, { signal: hold.signal }) ?? begin();
            runTask(enter, hold, hold.signal).catch(reject);
          });
        } catch (error) {
          if (started || !hold.signal.aborted) throw error;
        } finally {
          this.held.delete(hold);
          unsubscribe?.();
        }
      }
    } finally {
      if (!started) this.release();
    }
  }

  #run<R>(task: Task<R>, signal: AbortSignal | undefined): Promise<R> {
    const work = (context: Context) => {
      this.running++;
      const outcome = attempt(task, context);
      this.dispatch();
      return outcome.finally(this.#finish);
    };
    return this.#timeout < Infinity
      ? deadline(work, this.#timeout, { signal })
      : runTask(work, new TaskContext(), signal);
  }

  readonly #finish = (): void => {
    this.running--;
    this.release();
  };
}
