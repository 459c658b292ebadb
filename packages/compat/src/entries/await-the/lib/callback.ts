/** Hands an outcome to `fn` if there is one. Otherwise it throws `error`, or returns `result`. */
export default function callback<R, Returned = R>(
  fn: ((error: never, result: R) => Returned) | null | undefined,
  error?: unknown,
  result?: R,
): R | Returned {
  if (fn) return fn(error as never, result as R);
  if (!error) return result as R;
  const isError = typeof (error as Partial<Error>).stack === 'string' || error instanceof Error;
  throw isError ? error : new Error(error as string, { cause: error });
}
