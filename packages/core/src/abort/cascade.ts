const DEEPEST = 100;

let depth = 0;
const deferred: (() => void)[] = [];

/**
 * Calls `tell`, which passes something along a chain of links and so may lead here again. Far along,
 * it leaves that to the outermost call: all have heard when that returns, however long the chain is.
 */
export function cascade(tell: () => void): void {
  if (depth === DEEPEST) return void deferred.push(tell);
  depth++;
  try {
    tell();
    while (depth === 1 && deferred.length > 0) deferred.pop()!();
  } finally {
    depth--;
  }
}
