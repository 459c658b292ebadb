import {
  checkNumber,
  checkOptions,
  Line,
  onAbort,
  reasonOf,
  refuse,
  type AbortSource,
  type Cancel,
  type Linked,
} from '@erelong/core';
import { ChannelClosedError } from './error.js';
import type { Channel, ChannelOptions } from './types.js';

export { ChannelClosedError };
export type { Channel, ChannelOptions };

interface Held<T> extends Linked<Held<T>> {
  value: T;
}

/** A call that waits. A sender's `load` is its value, and a reader's the iterator that it came through. */
interface Party<Load, Answer> extends Linked<Party<Load, Answer>> {
  load: Load;
  resolve: (answer: Answer | Promise<never>) => void;
  unsubscribe: Cancel | undefined;
}

const OVERFLOWS = ['wait', 'drop-oldest', 'drop-newest'];

const closedError = () => new ChannelClosedError('channel: it is closed');

function answer<Load, Answer>(
  line: Line<Party<Load, Answer>>,
  party: Party<Load, Answer>,
  result: Answer | Promise<never>,
): void {
  line.remove(party);
  party.unsubscribe?.();
  party.resolve(result);
}

function wait<Load, Answer>(
  line: Line<Party<Load, Answer>>,
  load: Load,
  signal: AbortSource | undefined,
): Promise<Answer> {
  return new Promise((resolve) => {
    const party: Party<Load, Answer> = {
      load,
      resolve,
      unsubscribe: undefined,
      ahead: undefined,
      behind: undefined,
    };
    line.push(party);
    if (signal)
      party.unsubscribe = onAbort(signal, (reason) => answer(line, party, Promise.reject(reason)));
  });
}

/**
 * Makes a stream that is pushed to and pulled from. By default a sender waits for room, so a slow
 * reader holds back a fast producer; with `overflow`, values are dropped instead.
 *
 * @example
 * const events = channel<Event>({ capacity: 100, overflow: 'drop-oldest' });
 * emitter.on('event', events.trySend);
 * for await (const event of events) await handle(event);
 */
export function channel<T>(options?: ChannelOptions): Channel<T> {
  type Step = IteratorResult<T, undefined>;
  const { capacity: wanted = 0, overflow = 'wait' } = checkOptions('channel', options);
  const capacity = Math.floor(checkNumber('channel', 'capacity', wanted));
  if (!OVERFLOWS.includes(overflow))
    refuse('channel', 'overflow', OVERFLOWS.join(' or '), overflow);

  const held = new Line<Held<T>>();
  const senders = new Line<Party<T, void>>();
  const readers = new Line<Party<object | undefined, Step>>();
  let size = 0;
  let dropped = 0;
  let closing: { error: unknown } | undefined;

  function hold(value: T): void {
    held.push({ value, ahead: undefined, behind: undefined });
    size++;
  }

  function takeOldest(): T {
    const oldest = held.first!;
    held.remove(oldest);
    size--;
    return oldest.value;
  }

  function trySend(value: T): boolean {
    if (closing) throw closedError();
    if (readers.first) answer(readers, readers.first, { done: false, value });
    else if (size < capacity) hold(value);
    else {
      if (overflow !== 'wait') dropped++;
      if (overflow === 'drop-oldest') {
        hold(value);
        takeOldest();
      }
      return false;
    }
    return true;
  }

  function lastWord(): Step | Promise<never> {
    const { error } = closing!;
    return error === undefined ? { done: true, value: undefined } : Promise.reject(error);
  }

  function receive(iterator: object | undefined, signal?: AbortSource): Promise<Step> {
    const sender = senders.first;
    if (sender) {
      hold(sender.load);
      answer(senders, sender, undefined);
    }
    if (size > 0) return Promise.resolve({ done: false, value: takeOldest() });
    return closing ? Promise.resolve(lastWord()) : wait(readers, iterator, signal);
  }

  return {
    trySend,
    send(value, sendOptions) {
      const signal =
        sendOptions === undefined ? undefined : checkOptions('channel', sendOptions).signal;
      if (signal?.aborted) return Promise.reject(reasonOf(signal));
      if (closing) return Promise.reject(closedError());
      return trySend(value) || overflow !== 'wait'
        ? Promise.resolve()
        : wait(senders, value, signal);
    },
    receive(receiveOptions) {
      const { signal } = checkOptions('channel', receiveOptions);
      return signal?.aborted ? Promise.reject(reasonOf(signal)) : receive(undefined, signal);
    },
    close(error) {
      closing ??= { error };
      while (senders.first) answer(senders, senders.first, Promise.reject(closedError()));
      while (readers.first) answer(readers, readers.first, lastWord());
    },
    get dropped() {
      return dropped;
    },
    [Symbol.asyncIterator]() {
      const done = { done: true, value: undefined } as const;
      let hasLeft = false;
      const iterator: AsyncIterableIterator<T> = {
        [Symbol.asyncIterator]: () => iterator,
        next: () => (hasLeft ? Promise.resolve(done) : receive(iterator)),
        // A read that is pending must not take a value that nobody will see.
        return() {
          hasLeft = true;
          for (let reader = readers.first; reader;) {
            const { behind } = reader;
            if (reader.load === iterator) answer(readers, reader, done);
            reader = behind;
          }
          return Promise.resolve(done);
        },
      };
      return iterator;
    },
  };
}
