import { startTimer, type Cancel } from '@erelong/core';

interface Host {
  process?: { emit?(name: string, ...args: unknown[]): boolean };
  dispatchEvent?(event: Event): boolean;
}

/** Fires the runtime's own event, and tells whether somebody took it. */
function tellHost(name: string, promise: object, ...reason: [unknown?]): boolean {
  const host = globalThis as Host;
  if (host.process?.emit) return host.process.emit(name, ...reason, promise);
  if (!host.dispatchEvent) return false;
  const detail = { promise, reason: reason[0] };
  const event = new CustomEvent(name.toLowerCase(), { detail, cancelable: true });
  return !host.dispatchEvent(Object.assign(event, detail));
}

/**
 * Reports rejections that nobody handles. Left to the runtime they would end the process, and
 * programs on Bluebird count on their only being printed.
 */
export class RejectionTracker {
  onUnhandled: ((reason: unknown, promise: object) => unknown) | undefined;
  onHandled: ((promise: object) => unknown) | undefined;

  /** Reports a rejection after this turn. Call what it returns once the promise is handled. */
  track(promise: object, reason: unknown): Cancel {
    let isReported = false;
    const cancel = startTimer(1, () => {
      isReported = true;
      this.onUnhandled?.(reason, promise);
      if (!tellHost('unhandledRejection', promise, reason) && !this.onUnhandled) {
        console.error('Unhandled rejection', reason);
      }
    });
    return () => {
      cancel();
      if (!isReported) return;
      queueMicrotask(() => {
        this.onHandled?.(promise);
        tellHost('rejectionHandled', promise);
      });
    };
  }
}
