/** A call that has not been made yet. */
export interface Resolver<R> {
  /** Makes the call, anew each time. */
  resolve(): R;
}

/** Makes a {@link Resolver}, with or without `new`. */
export interface ResolverFactory {
  <Args extends unknown[], R>(fn: (...args: Args) => R, ...args: Args): Resolver<R>;
  new <Args extends unknown[], R>(fn: (...args: Args) => R, ...args: Args): Resolver<R>;
}

function PromiseResolver(
  fn: (...args: unknown[]) => unknown,
  ...args: unknown[]
): Resolver<unknown> {
  return { resolve: () => fn(...args) };
}

/** Keeps a function and its arguments for `parallel` or `series` to call. */
export default PromiseResolver as ResolverFactory;
