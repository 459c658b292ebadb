/** Ends a handler that serves for both outcomes, and so has only the type to tell them apart by. */
export function passOn<T>(outcome: T): T {
  // The tag also finds the errors of another realm.
  const isError =
    outcome instanceof Error || Object.prototype.toString.call(outcome) === '[object Error]';
  if (isError) throw outcome;
  return outcome;
}
