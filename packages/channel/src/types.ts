import type { SignalOptions } from '@erelong/core';

/** The options of `channel`. */
export interface ChannelOptions {
  /** How many values it holds that nobody has asked for yet. Default: 0, so a sender waits for a reader. */
  capacity?: number | undefined;
  /** What a send does when there is no room: wait, or drop the oldest value or its own. Default: `'wait'`. */
  overflow?: 'wait' | 'drop-oldest' | 'drop-newest' | undefined;
}

/** A stream that is pushed to. Each value goes to one reader, and a reader that leaves does not close it. */
export interface Channel<T> extends AsyncIterable<T> {
  /** Resolves once `value` has been accepted or dropped. After `close`, rejects with a `ChannelClosedError`. */
  send(this: void, value: T, options?: SignalOptions): Promise<void>;
  /**
   * Sends without waiting, and tells whether there was room. If not, `overflow` drops a value, or
   * under `'wait'` nothing happens. After `close`, throws a `ChannelClosedError`.
   */
  trySend(this: void, value: T): boolean;
  /** The next value, or `done` once the channel is closed and empty. An abort takes no value. */
  receive(this: void, options?: SignalOptions): Promise<IteratorResult<T, undefined>>;
  /** Accepts no more, and rejects waiting senders. Readers get what was accepted, and then `error` if there is one. */
  close(this: void, error?: unknown): void;
  /** How many values it holds. Those of senders that wait for room are not counted. */
  readonly size: number;
  /** Whether `close` has been called. Values may still be left to read. */
  readonly closed: boolean;
  /** How many values `overflow` has dropped. */
  readonly dropped: number;
}
