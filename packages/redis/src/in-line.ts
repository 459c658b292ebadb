import { reportLine, type AbortSource } from '@erelong/core';

/** Calls `start` with what `admission` gives. Until then, an item of a collection or a queue holds back the next. */
export function inLine<T, R>(
  signal: AbortSource | undefined,
  admission: Promise<T>,
  start: (admitted: T) => R | Promise<R>,
): Promise<R> {
  const outcome = admission.then(start);
  const reportLeaving = reportLine(signal);
  if (reportLeaving) admission.then(reportLeaving, reportLeaving);
  return outcome;
}
