import type { ErrorClass, ErrorList, Operational } from './types/shared.js';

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
    Object.defineProperty(error, 'message', hidden(value));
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

/** Makes `error` an uncaught exception. */
export function throwOutside(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

/** The descriptor of a property that is not listed. */
export const hidden = (value: unknown) => ({ value, writable: true, configurable: true });

/** Marks `error` for `.error()` to catch. */
export function markOperational(error: Error): Error {
  if (Object.isExtensible(error)) Object.defineProperty(error, 'isOperational', hidden(true));
  return error;
}
