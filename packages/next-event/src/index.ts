import {
  checkDuration,
  checkFunction,
  checkOptions,
  isThenable,
  onAbort,
  passOn,
  refuse,
  unwrap,
  type Cancel,
  type Context,
  type SignalOptions,
} from '@erelong/core';
import { deadline } from '@erelong/deadline';

export { TimeoutError } from '@erelong/deadline';

type EventName = string | symbol;

type Subscribe = (name: never, listener: () => void) => unknown;

/** An EventEmitter, or an EventTarget. */
export type Listenable =
  | { on: Subscribe; off: Subscribe }
  | { addListener: Subscribe; removeListener: Subscribe }
  | { addEventListener: Subscribe; removeEventListener: Subscribe };

/** The options of {@link nextEvent}. */
export interface NextEventOptions<Args extends unknown[] = unknown[]> extends SignalOptions {
  /** Events for which this gives something falsy are passed over. It may be async. */
  filter?: ((...args: Args) => unknown) | undefined;
  /** Events that reject the call, with their first argument. Default: `['error']`. */
  rejectOn?: readonly EventName[] | undefined;
  /** Rejects with a `TimeoutError` after this many milliseconds. Default: `Infinity`. */
  timeout?: number | undefined;
}

const METHOD_PAIRS = [
  ['on', 'off'],
  ['addListener', 'removeListener'],
  ['on', 'removeListener'],
  ['addEventListener', 'removeEventListener'],
] as const;

function listenerFor(
  target: Listenable,
): (name: EventName, listener: (...args: never) => void) => Cancel {
  const methods = Object(target) as Record<string, (name: EventName, listener: unknown) => void>;
  const [add, remove] =
    METHOD_PAIRS.find((pair) => pair.every((method) => typeof methods[method] === 'function')) ??
    refuse('nextEvent', 'target', 'an EventEmitter or an EventTarget', target);
  return (name, listener) => {
    methods[add]!(name, listener);
    return () => methods[remove]!(name, listener);
  };
}

/**
 * Resolves to the arguments of the next `name` event, and removes its listeners however it ends.
 * Give their types as a tuple, since they cannot be inferred.
 *
 * @example
 * const [socket] = await nextEvent<[Socket]>(server, 'connection', { timeout: 5000 });
 */
export function nextEvent<Args extends unknown[] = unknown[]>(
  target: Listenable,
  name: EventName,
  options?: NextEventOptions<Args>,
): Promise<Args> {
  const listen = listenerFor(target);
  if (typeof name !== 'string' && typeof name !== 'symbol')
    refuse('nextEvent', 'name', 'a string or a symbol', name);
  const {
    filter = () => true,
    rejectOn = ['error'],
    timeout = Infinity,
    signal,
  } = checkOptions('nextEvent', options);
  checkFunction('nextEvent', 'filter', filter);
  checkDuration('nextEvent', 'timeout', timeout);
  const isList: boolean = Array.isArray(rejectOn);
  if (!isList) refuse('nextEvent', 'rejectOn', 'an array', rejectOn);

  const wait = (context: Context) =>
    new Promise<Args>((resolve, reject) => {
      const cancels: (Cancel | undefined)[] = [];
      const stop = () => cancels.splice(0).forEach((cancel) => cancel?.());
      const fail = (error: unknown) => {
        stop();
        reject(error);
      };
      const onEvent = (...args: Args) => {
        const accept = (verdict: unknown) => {
          if (!verdict) return;
          stop();
          resolve(args);
        };
        try {
          const verdict = filter(...args);
          if (isThenable(verdict)) verdict.then(accept, fail);
          else accept(verdict);
        } catch (error) {
          fail(error);
        }
      };

      try {
        cancels.push(onAbort(unwrap(context).signal, fail));
        for (const other of rejectOn) if (other !== name) cancels.push(listen(other, fail));
        cancels.push(listen(name, onEvent));
      } catch (error) {
        fail(error);
      }
    });
  return deadline(wait, timeout, passOn(signal));
}
