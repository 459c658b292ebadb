/** What {@link upon} resolves to. Testing `error` narrows `value`. */
export type Outcome<T> = [error: null, value: T] | [error: Error, value: undefined];

/**
 * Resolves to `[null, value]` or `[error, undefined]`, and never rejects. The error is passed on
 * unchanged, so use `reflect` where it could be falsy.
 *
 * @example
 * const [error, user] = await upon(loadUser(id));
 */
export function upon<T>(promise: T | PromiseLike<T>): Promise<Outcome<T>> {
  return Promise.resolve(promise).then(
    (value) => [null, value],
    (error: Error) => [error, undefined],
  );
}
