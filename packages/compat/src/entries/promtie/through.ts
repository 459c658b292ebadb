import { passOn } from '../../promtie/outcome.js';

/** A handler for either outcome. It awaits `fn`, then passes a value on, or throws an Error again. */
export default function through<Seen>(
  fn: (outcome: Seen) => unknown,
): <T extends Seen>(outcome: T) => Promise<T> {
  return async (outcome) => {
    await fn(outcome);
    return passOn(outcome);
  };
}
