/** A value, or a promise of one. */
export type Resolvable<T> = T | PromiseLike<T>;

/** An iterable of values and promises, or a promise of one. */
export type List<T> = Resolvable<Iterable<Resolvable<T>>>;

/** An item of the iterable `T`, awaited. */
export type ItemOf<T> = T extends Iterable<infer Item> ? Awaited<Item> : never;

/** The tuple, array or object `T` with each of its members awaited. */
export type AwaitedEach<T> = { -readonly [K in keyof T]: Awaited<T[K]> };

/** A handler for a value or an error. Its `this` is whatever the promise is bound to. */
export type Handler<T, R = unknown> = (value: T) => Resolvable<R>;

/** The callback of a collection method. */
export type Visitor<T, R = unknown> = (item: T, index: number, length: number) => Resolvable<R>;

/** Any function. */
export type AnyFunction = (...args: never[]) => unknown;

/** What an error handler is given. As with the native Promise, the handler may declare any type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Reason = any;

/** The function that a promise is constructed with. */
export type Executor<T> = (
  resolve: (value?: Resolvable<T>) => void,
  reject: (reason?: unknown) => void,
) => void;
