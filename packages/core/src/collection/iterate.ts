import { noop } from '../promises/thenable.js';
import { openerOf } from './input.js';

/** An iterator over any input. */
export interface Iteration {
  next(): IteratorResult<unknown> | PromiseLike<IteratorResult<unknown>>;
  /** Closes it. With `isReading`, a `next` is pending, behind which a stream's own `return` would wait. */
  close(isReading: boolean): unknown;
}

interface NodeStream {
  pipe: unknown;
  destroy(): void;
  /** A server's request has both of these. */
  method?: string;
  socket?: unknown;
}

function iterateWebStream(stream: ReadableStream<unknown>): Iteration {
  const reader = stream.getReader();
  const release = () => reader.releaseLock();
  return {
    next() {
      const reading = reader.read();
      reading.then(({ done }) => done && release(), release).catch(noop);
      return reading as Promise<IteratorResult<unknown>>;
    },
    close() {
      const cancelling = reader.cancel();
      release();
      return cancelling;
    },
  };
}

/** Opens `input`, which is iterable or async iterable. */
export function iterate(input: unknown): Iteration {
  if (typeof (input as ReadableStream).getReader === 'function') {
    return iterateWebStream(input as ReadableStream);
  }
  const iterator = openerOf(input)!.call(input);
  return {
    next: () => iterator.next(),
    close(isReading) {
      const stream = input as NodeStream;
      if (isReading && stream.pipe && typeof stream.destroy === 'function') {
        // As a `for await` does, so that the request can still be answered.
        if (stream.method && stream.socket) stream.socket = null;
        stream.destroy();
      }
      return iterator.return?.();
    },
  };
}
