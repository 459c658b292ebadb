import { isLink, linkOf, unwrap, type AbortSource } from '../abort/abort.js';
import type { Limiter, SignalOptions } from '../types/shared.js';
import { mistakes } from './mistakes.js';
import { refuse } from './validate.js';

/** Options that have been checked. Their `signal` is a link if it came from a task's context. */
export type Checked<O> = Partial<Omit<O, 'signal'>> & { signal?: AbortSource | undefined };

// A bundler puts its mode in place of `process.env.NODE_ENV`, and in production then drops the
// warnings whole. Deno would ask for permission to read it, and a bare browser has no `process`.
export const advise = /* @__PURE__ */ (() => {
  try {
    // eslint-disable-next-line no-restricted-globals
    if (!('Deno' in globalThis) && process.env.NODE_ENV !== 'production') return mistakes;
  } catch {
    return undefined;
  }
})();

/** Refuses options that are not an object, or whose `signal` is not a signal. Reading these makes no signal. */
export function checkOptions<O extends object>(helper: string, options: O | undefined): Checked<O> {
  const checked = unwrap(options ?? {}) as Checked<O>;
  if (typeof checked !== 'object') refuse(helper, 'options', 'an object', checked);
  const { signal } = checked;
  if (signal != null && !isLink(signal) && !signal.addEventListener) {
    refuse(helper, 'signal', 'an AbortSignal', signal);
  }
  linkOf(signal)?.catchUp();
  // A context has members of its own, which are no mistake.
  if (checked === options) advise?.options(helper, checked);
  return checked;
}

/** The options with which one helper passes its caller's signal on to another. */
export function passOn(signal: AbortSource | undefined): SignalOptions {
  return { signal: signal as AbortSignal | undefined };
}

/** Refuses anything that cannot run a task. */
export function checkLimiter(
  helper: string,
  name: string,
  value: unknown,
): asserts value is Limiter {
  if (!(value as Partial<Limiter> | undefined)?.run) refuse(helper, name, 'a Limiter', value);
}
