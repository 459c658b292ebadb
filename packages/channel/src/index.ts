import { checkNumber, checkOptions, reasonOf, refuse } from '@erelong/core';
import { ChannelClosedError } from './error.js';
import { Exchange } from './exchange.js';
import { Loop, receive } from './receivers.js';
import type { Channel, ChannelOptions } from './types.js';

export { ChannelClosedError };
export type { Channel, ChannelOptions };

const OVERFLOWS = ['wait', 'drop-oldest', 'drop-newest'];

/**
 * Makes a stream that is pushed to and pulled from. By default a sender waits for room, so a slow
 * reader holds back a fast producer; with `overflow`, values are dropped instead.
 *
 * @example
 * const events = channel<Event>({ capacity: 100, overflow: 'drop-oldest' });
 * emitter.on('event', (event) => events.closed || events.trySend(event));
 * for await (const event of events) await handle(event);
 */
export function channel<T>(options?: ChannelOptions): Channel<T> {
  const { capacity: wanted = 0, overflow = 'wait' } = checkOptions('channel', options);
  const capacity = Math.floor(checkNumber('channel', 'capacity', wanted));
  if (!OVERFLOWS.includes(overflow))
    refuse('channel', 'overflow', OVERFLOWS.join(' or '), overflow);

  const exchange = new Exchange<T>(capacity, overflow);
  return {
    trySend: (value) => exchange.trySend(value),
    send(value, sendOptions) {
      const signal =
        sendOptions === undefined ? undefined : checkOptions('channel', sendOptions).signal;
      return signal?.aborted ? Promise.reject(reasonOf(signal)) : exchange.send(value, signal);
    },
    receive(receiveOptions) {
      const { signal } = checkOptions('channel', receiveOptions);
      return signal?.aborted ? Promise.reject(reasonOf(signal)) : receive(exchange, signal);
    },
    close: (error) => exchange.close(error),
    get size() {
      return exchange.store.size;
    },
    get closed() {
      return !!exchange.closing;
    },
    get dropped() {
      return exchange.dropped;
    },
    [Symbol.asyncIterator]: () => new Loop(exchange).iterator(),
  };
}
