import { linkOf, type AbortSource } from '@erelong/core';

/** Calls `start` with what `admission` gives. Until then, an item of a collection or a queue holds back the next. */
export function inLine<T, R>(
  signal: AbortSource | undefined,
  admission: Promise<T>,
  start: (admitted: T) => Promise<R>,
): Promise<R> {
  const onWait = linkOf(signal)?.onWait;
  const outcome = admission.then(start);
  if (onWait) {
    onWait(1);
    const leave = () => onWait(-1);
    admission.then(leave, leave);
  }
  return outcome;
}
