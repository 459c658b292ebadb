import { passOn } from '../../promtie/outcome.js';
import { inNextTurn } from '../../common/turn.js';

/** A handler for either outcome that hands it to `callback`, outside the chain, or else passes it on. */
export default function nodeify<T>(
  callback?: ((error: Error | null, value?: T) => unknown) | null,
  context?: unknown,
): (outcome: T | Error) => T | undefined {
  return (outcome) => {
    if (!callback) return passOn(outcome as T);
    let args: [error: Error | null, value?: T];
    try {
      args = [null, passOn(outcome as T)];
    } catch (error) {
      args = [error as Error];
    }
    inNextTurn(() => callback.apply(context, args));
  };
}
