/** An error class that also works without `new`, and as the parent in `util.inherits`. */
export interface ErrorClass<E = Error> {
  new (message?: string): E;
  (message?: string): E;
  readonly prototype: E;
}

/** An error that was reported on purpose, as through a callback. `.error()` catches it. */
export interface Operational extends Error {
  isOperational: true;
}

/** Why `some` or `any` failed: an error that is also a list of errors, in order of rejection. */
export interface ErrorList extends Error, Omit<Error[], 'toString'> {}

/** Makes an {@link ErrorClass}. */
export function defineError<E = Error>(
  name: string,
  defaultMessage: string,
  members?: object,
): ErrorClass<E> {
  function Class(this: unknown, message?: unknown): unknown {
    const error: object =
      this instanceof Class ? this : (Object.create(Class.prototype as object) as object);
    const value = typeof message === 'string' ? message : defaultMessage;
    Object.defineProperty(error, 'message', { value, writable: true, configurable: true });
    Error.captureStackTrace?.(error, new.target ?? Class);
    return error;
  }
  Object.assign(Object.setPrototypeOf(Class.prototype, Error.prototype), { name }, members);
  return Object.defineProperty(Class, 'name', { value: name }) as unknown as ErrorClass<E>;
}

const { join, push, pop, shift, unshift, slice, filter, forEach, some, every, map } =
  Array.prototype as unknown[];
const { indexOf, lastIndexOf, reduce, reduceRight, sort, reverse, values } =
  Array.prototype as unknown[];

export const TimeoutError = defineError('TimeoutError', 'timeout error');
export const CancellationError = defineError('CancellationError', 'cancellation error');
export const OperationalError = defineError<Operational>('OperationalError', 'operational error', {
  isOperational: true,
});
export const AggregateError = defineError<ErrorList>('AggregateError', 'aggregate error', {
  ...{ join, push, pop, shift, unshift, slice, filter, forEach, some, every, map },
  ...{ indexOf, lastIndexOf, reduce, reduceRight, sort, reverse, [Symbol.iterator]: values },
  length: 0,
  isOperational: true,
  toString(this: ErrorList) {
    return `\nAggregateError of:\n${this.map((error) => `    ${String(error)}\n`).join('')}`;
  },
});

/** How Bluebird's messages name a wrong value. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

/** Throws unless `value` is a function. */
export function expectFunction(value: unknown): void {
  if (typeof value !== 'function')
    throw new TypeError(`expecting a function but got ${tagOf(value)}`);
}

/** Throws for what a native promise cannot do. */
export function unsupported(feature: string, alternative: string): never {
  throw new Error(`@erelong/bluebird cannot honour ${feature}. ${alternative}`);
}

/** Makes `error` an uncaught exception. */
export function throwOutside(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}
