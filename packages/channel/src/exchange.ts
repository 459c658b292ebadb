import {
  Line,
  onAbort,
  type AbortSource,
  type Borrow,
  type Cancel,
  type Linked,
  type Step,
} from '@erelong/core';
import { ChannelClosedError } from './error.js';
import { Store, type Held } from './store.js';
import type { ChannelOptions } from './types.js';

/** Someone who waits for a value. */
export interface Receiver extends Linked<Receiver> {
  /** Called once it has left the line, when there is a value or the channel is closed. */
  wake(): void;
}

interface Sender<T> extends Linked<Sender<T>> {
  value: T;
  resolve: (answer?: Promise<never>) => void;
  unsubscribe: Cancel | undefined;
}

const closedError = () => new ChannelClosedError('channel: it is closed');

/** Where the senders and the receivers of a channel meet. */
export class Exchange<T> {
  readonly store = new Store<T>();
  readonly receivers = new Line<Receiver>();
  dropped = 0;
  closing: { error: unknown } | undefined;
  readonly #senders = new Line<Sender<T>>();
  readonly #capacity: number;
  readonly #overflow: ChannelOptions['overflow'];

  constructor(capacity: number, overflow: ChannelOptions['overflow']) {
    this.#capacity = capacity;
    this.#overflow = overflow;
  }

  trySend(value: T): boolean {
    if (this.closing) throw closedError();
    const { store } = this;
    this.#dispatch();
    if (this.receivers.first || store.size < this.#capacity) {
      store.add(value);
      this.#dispatch();
      return true;
    }
    if (this.#overflow !== 'wait') this.dropped++;
    if (this.#overflow === 'drop-oldest') {
      store.add(value);
      store.take();
    }
    return false;
  }

  send(value: T, signal: AbortSource | undefined): Promise<void> {
    if (this.closing) return Promise.reject(closedError());
    if (this.trySend(value) || this.#overflow !== 'wait') return Promise.resolve();
    return new Promise((resolve) => {
      const unsubscribe =
        signal && onAbort(signal, (reason) => this.#answer(sender, Promise.reject(reason)));
      const sender = { value, resolve, unsubscribe, ahead: undefined, behind: undefined };
      this.#senders.push(sender);
    });
  }

  /** The next value, if there is one. */
  take(borrow?: Borrow): Step<T> | undefined {
    const [store, sender] = [this.store, this.#senders.first];
    // Values that were given back may have filled it past its capacity.
    if (sender && store.size <= this.#capacity) {
      store.add(sender.value);
      this.#answer(sender);
    }
    if (store.size === 0) return;
    const held = store.take();
    borrow?.(this.#putBack.bind(this, held));
    return { done: false, value: held.value };
  }

  close(error: unknown): void {
    this.closing ??= { error };
    for (let sender = this.#senders.first; sender; sender = this.#senders.first) {
      this.#answer(sender, Promise.reject(closedError()));
    }
    this.#dispatch();
  }

  #putBack(held: Held<T>): void {
    this.store.putBack(held);
    // Whoever stops may have older values to give back, too.
    if (this.receivers.first) void Promise.resolve().then(() => this.#dispatch());
  }

  #answer(sender: Sender<T>, answer?: Promise<never>): void {
    this.#senders.remove(sender);
    sender.unsubscribe?.();
    sender.resolve(answer);
  }

  #dispatch(): void {
    const { receivers, store } = this;
    for (
      let next = receivers.first;
      next && (store.size > 0 || this.closing);
      next = receivers.first
    ) {
      receivers.remove(next);
      next.wake();
    }
  }
}
