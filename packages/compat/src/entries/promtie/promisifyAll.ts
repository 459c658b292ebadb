import type { Promisified } from '@erelong/promisify';
import { defineOwn } from '../../common/own.js';
import type { AnyFunction } from '../../common/types.js';
import promisify from './promisify.js';

/** `T` with promises in the place of callbacks. */
export type PromisifiedAll<T> = {
  [K in keyof T]: T[K] extends AnyFunction ? OmitThisParameter<Promisified<T[K]>> : T[K];
};

function fill(
  target: object,
  source: object,
  withData: boolean,
  above: Map<unknown, object>,
): object {
  for (const key in source) {
    let value: unknown = source[key as keyof object];
    if (typeof value === 'function') {
      const method = value as () => unknown;
      const wrapper = promisify<[], unknown>(method, source);
      // A method can be among its own methods.
      value =
        above.get(method) ?? fill(wrapper, method, false, new Map(above).set(method, wrapper));
    } else if (!withData) continue;
    defineOwn(target, key, value);
  }
  return target;
}

/**
 * Promisifies the enumerable methods of `object`, and their own methods in turn. They go on
 * `target`, or else on a new object that also has the other properties.
 */
export default function promisifyAll<T extends object, Target extends object = object>(
  object: T,
  target?: Target,
): PromisifiedAll<T> & Target {
  return fill(target ?? {}, object, !target, new Map()) as PromisifiedAll<T> & Target;
}
