/** A value, or a promise of one. */
export type Eventually<T> = T | PromiseLike<T>;

/** An error-first callback. */
export type Callback<R = unknown> = (error?: unknown, result?: R, ...more: never[]) => void;

/** A function that takes `Args`, and then an error-first callback. */
export type CallbackStyle<Args extends unknown[], R> = (
  ...args: [...Args, (error: unknown, result?: R) => void]
) => unknown;

/** Any function. */
export type AnyFunction = (...args: never[]) => unknown;

/** `T` with each property awaited. */
export type AwaitedProps<T> = { -readonly [K in keyof T]: Awaited<T[K]> };
