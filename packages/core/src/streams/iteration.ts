import { INSIDE } from '../abort/abort.js';
import { attempt, isThenable, noop } from '../promises/thenable.js';
import { startTimer } from '../time/timer.js';

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

/** Puts a value back into the channel that it came from. */
export type GiveBack = () => void;

/** Is told how to give back the value that is being taken. */
export type Borrow = (giveBack: GiveBack) => void;

/** What stands behind the `next` of one of our own iterators. */
export interface Lender {
  /** As the public `next`. If the value can be given back, `borrow` is told how at the moment it is taken. */
  next(borrow?: Borrow): Promise<IteratorResult<unknown>>;
  /** See {@link Iteration.ended}. */
  ended(): Promise<unknown> | undefined;
}

/** Hears the answer to each read. */
export interface StepListener {
  onValue(value: unknown, giveBack?: GiveBack): void;
  onEnd(): void;
  onFailure(error: unknown): void;
  /** Gets a value that came after the closing, and has nowhere to go back to. */
  drop(value: unknown): void;
}

interface NodeStream {
  pipe?: unknown;
  on(event: string, listener: () => void): void;
  destroy(): void;
  destroyed?: boolean;
  closed?: boolean;
  _readableState?: { emitClose?: boolean };
  /** A server's request has both of these. */
  method?: string;
  socket?: unknown;
}

/** How long to wait for an answer from an input that may never give one. */
export const SILENCE_MS = 5000;

/** Settles as `closing` does, or resolves if it `isStuck` when the time is up. */
export function bounded(closing: Promise<unknown>, isStuck = () => true): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const cancelTimer = startTimer(SILENCE_MS, () => isStuck() && resolve(undefined));
    void closing.then(resolve, reject).then(cancelTimer);
  });
}

/** Inputs and iterators that were closed for coming late. One that gives nothing must not pass for empty. */
const abandoned = /* @__PURE__ */ new WeakSet<object>();

/** Inputs that a call has begun to read. Closing them is up to that call. */
const begun = /* @__PURE__ */ new WeakSet<object>();

/** Whether a call has begun to read `input`. */
export const isBegun = (input: unknown): boolean => begun.has(input as object);

/** The method that opens `input`, if it has one. */
export function openerOf(input: unknown): (() => AnyIterator) | undefined {
  const iterable = input as Partial<Iterable<unknown> & AsyncIterable<unknown>> | undefined;
  return iterable?.[Symbol.asyncIterator] ?? iterable?.[Symbol.iterator];
}

/** Unlike the stream's own iterator, this one can be closed while a read is pending. */
function iterateWebStream(stream: ReadableStream<unknown>): AnyIterator {
  const reader = stream.getReader();
  const release = () => reader.releaseLock();
  return {
    next() {
      const reading = reader.read();
      reading.then(({ done }) => done && release(), release).catch(noop);
      return reading as Promise<IteratorResult<unknown>>;
    },
    return() {
      const cancelling = reader.cancel();
      release();
      return cancelling as Promise<never>;
    },
  };
}

function destroy(stream: NodeStream): void {
  // As a `for await` does, so that the request can still be answered. Over HTTP/2 this is read-only.
  if (stream.method && stream.socket) Reflect.set(stream, 'socket', null);
  stream.on('error', noop);
  stream.destroy();
}

/** A stream's iterator does not wait for it to let go of what it holds. */
function closeOf(stream: NodeStream): Promise<unknown> | undefined {
  if (!stream._readableState?.emitClose || !stream.destroyed || stream.closed !== false) return;
  return bounded(new Promise<void>((resolve) => stream.on('close', resolve)));
}

/** One pass over a lazy input: a read at a time, and its closing. */
export class Iteration {
  readonly #input: ReadableStream & NodeStream & { readSync?: unknown; closeSync?: () => void };
  readonly #iterator: AnyIterator;
  readonly #lender: Lender | undefined;
  readonly #isWebStream: boolean;
  #listener!: StepListener;
  #state: 'unread' | 'reading' | 'idle' = 'unread';
  #isOver = false;
  /** For a value that has left its channel, and is still on its way here. */
  #giveBack: GiveBack | undefined;
  /** Set while it is closing. */
  #closing: Promise<unknown> | undefined;
  /** The one wait for a pending read, which all who ask share. */
  #lastRead: Promise<unknown> | undefined;

  constructor(input: unknown) {
    const stream = (this.#input = input as ReadableStream & NodeStream);
    this.#isWebStream = typeof stream.getReader === 'function';
    this.#iterator = this.#isWebStream ? iterateWebStream(stream) : openerOf(input)!.call(input);
    this.#lender = (this.#iterator as { next?: { [INSIDE]?: Lender } }).next?.[INSIDE];
  }

  get isReading(): boolean {
    return this.#state === 'reading';
  }

  get wasAbandoned(): boolean {
    return abandoned.has(this.#input) || abandoned.has(this.#iterator);
  }

  /** For an input that has given a value, and so starts afresh for each reader. */
  acquit(): void {
    abandoned.delete(this.#input);
  }

  /** Closes an input that has not been read. */
  async abandon(): Promise<void> {
    const input = this.#input;
    const iterator = this.#iterator;
    // Closing a fresh generator, or a loop over a channel, does nothing to the input that it came from.
    const isOwnPass = Symbol.toStringTag in iterator || this.#lender;
    if (iterator.return) abandoned.add(isOwnPass ? iterator : input);
    await this.close();
    // The generator of a folder from `opendir` would close it only if it had started.
    if (input.readSync) input.closeSync?.();
  }

  read(listener: StepListener): void {
    if (this.#state === 'unread') begun.add(Object(this.#input) as object);
    this.#listener = listener;
    this.#state = 'reading';
    try {
      const step = this.#lender ? this.#lender.next(this.#borrow) : this.#iterator.next();
      if (!isThenable<IteratorResult<unknown>>(step)) return this.#take(step);
      Promise.resolve(step).then(this.#take, this.#fail);
    } catch (error) {
      this.#fail(error);
    }
  }

  readonly #borrow = (giveBack: GiveBack) => (this.#giveBack = giveBack);

  readonly #take = (step: IteratorResult<unknown>): void => {
    const giveBack = this.#giveBack;
    this.#giveBack = undefined;
    this.#state = 'idle';
    try {
      if (this.#isOver) {
        if (giveBack) giveBack();
        else if (!step.done) this.#listener.drop(step.value);
      } else if (step.done) {
        this.#isOver = true;
        this.#listener.onEnd();
      } else this.#listener.onValue(step.value, giveBack);
    } catch (error) {
      this.#fail(error);
    }
  };

  /** An iterator that has thrown is finished, and is not closed. */
  readonly #fail = (error: unknown): void => {
    this.#state = 'idle';
    if (this.#isOver) return;
    this.#isOver = true;
    this.#listener.onFailure(error);
  };

  /** Reads no more. Gives a promise of the closing, unless that stands behind a pending read. */
  close(): Promise<unknown> | undefined {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#giveBack?.();
    this.#giveBack &&= noop;
    const input = this.#input;
    const state = this.#state;
    const close = (): unknown => {
      // A stream's iterator destroys it only between two reads.
      if (state !== 'idle' && input.pipe && typeof input.destroy === 'function') destroy(input);
      const answer = this.#iterator.return?.();
      // A branch of a tee closes only with the other, and a subprocess only as it exits.
      const mayNeverClose = this.#isWebStream || isThenable(input);
      return mayNeverClose ? bounded(Promise.resolve(answer)) : answer;
    };
    // The read may be under way right now, and a generator cannot be closed from inside.
    const mustWait = state === 'reading' && !this.#lender;
    const closing = mustWait ? Promise.resolve().then(close) : attempt(close);
    const forget = () => (this.#closing = undefined);
    this.#closing = closing.then(forget, forget);
    return state === 'reading' ? undefined : closing;
  }

  /** Once it is over: a promise of the real end of the input and of those behind it, if that is still to come. */
  ended(): Promise<unknown> | undefined {
    const input = this.#input;
    const closing = this.#closing;
    if (!closing && !input.pipe) return this.#lender?.ended();
    // A generator closes only once its pending read has been answered.
    if (closing && this.isReading) this.#lastRead ??= bounded(closing, () => this.isReading);
    const own = this.#lastRead ?? closing;
    return Promise.all([own, this.#lender?.ended()]).then(() => this.isReading || closeOf(input));
  }
}
